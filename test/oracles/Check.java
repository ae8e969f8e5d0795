import java.lang.reflect.Array;
import java.util.*;

class Check {
    static int count = 0;

    static List<Object> elements(Object value) {
        if (value instanceof List<?> list) return new ArrayList<>(list);
        if (!value.getClass().isArray()) return null;
        List<Object> elements = new ArrayList<>();
        for (int index = 0; index < Array.getLength(value); index++) elements.add(Array.get(value, index));
        return elements;
    }

    static List<Object> flat(Object container, int depth, boolean splits) {
        List<Object> result = new ArrayList<>();
        for (Object item : elements(container)) {
            if (depth > 0 && elements(item) != null) result.addAll(flat(item, depth - 1, splits));
            else if (depth > 0 && splits && item instanceof String text) text.codePoints().forEach(point -> result.add(Character.toString(point)));
            else result.add(item);
        }
        return result;
    }

    static String shown(Object value) {
        List<Object> elements = elements(value);
        return elements == null ? value.getClass() + " " + value : elements.stream().map(Check::shown).toList().toString();
    }

    static void same(int sample, Object original, Object flattened, int depth, boolean splits) {
        String expected = shown(flat(original, depth, splits));
        if (!expected.equals(shown(flattened))) throw new AssertionError("Sample " + sample + " gives " + shown(flattened) + ", not " + expected);
        count++;
    }

    public static void main(String[] arguments) {
        Samples.all();
        System.out.println("javac agrees on " + count + " literals");
    }
}
