// Flattening in Swift: what is a literal there, and what keeps the result valid.
import { noTarget, typeFollows, typeWarns } from "../../case-parts.mjs";

export default [
  typeFollows("swift", "let a: [[Int]] = [[‸1], [2]]", "let a: [Int] = [1, 2]"),
  ["dictionaries", "swift", 'let a = [‸[["a": 1]], [["b": 2]]]', 'let a = [["a": 1], ["b": 2]]'],
  typeFollows("swift", "let a = [[‸1], [2]] as [[Double]]", "let a = [1, 2] as [Double]"),
  typeFollows("swift", "let a: [Set<Int>] = [[‸1, 1], [2]]", "let a: [Int] = [1, 2]"),
  typeWarns("a labelled argument", "swift", "f(rows: [[‸1], [2]])", "f(rows: [1, 2])", "warning usedInPlace 1:9"),
  typeWarns(
    "in a string's code",
    "swift",
    'let a = [[‸1]]; print("a \\(a)")',
    'let a = [1]; print("a \\(a)")',
    "warning uses 1:27; note exported 1:5",
  ),
  noTarget("types", "swift", "var a = [[‸Int]](); func f(a: [[‸Int]]) -> [[‸(Int, Int)]] {}"),
  ["a converting row", "swift", 'let a: [Any] = [Array<Double>([‸1]), "x"]', { text: /Double/ }],
  [
    "a macro on the next line",
    "swift",
    "let a: [[Int]] = [[‸1], [2]]\n#expect(f(a) == 1)\n",
    { text: "let a: [Int] = [1, 2]\n#expect(f(a) == 1)\n", notes: "warning uses 2:11; note exported 1:5" },
  ],
  ["a member that needs its row", "swift", "let a = [Array<Color>([‸.red])]", { leftAlone: true }],
  ["a row of the declared type", "swift", "let a: [[Double]] = [Array<Double>([‸1])]", "let a: [Double] = [1]"],
];
