import java.util.*;

class Board {
    void setUp() {
        var masks = new long[][]{{0x01L, 0x02L}, {9_007_199_254_740_993L}};

        var pieces = List.of(
            List.of("king", "queen"), // one of each
            Arrays.asList("rook", "bishop", "knight")
        );
    }
}
