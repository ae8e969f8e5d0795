// Flattening in Swift: what is a literal there, and what keeps the result valid.
import { noTarget, typeFollows } from "../../case-parts.mjs";

export default [
  typeFollows("swift", "let a: [[Int]] = [[‸1], [2]]", "let a: [Int] = [1, 2]"),
  ["dictionaries", "swift", 'let a = [‸[["a": 1]], [["b": 2]]]', 'let a = [["a": 1], ["b": 2]]'],
  typeFollows("swift", "let a = [[‸1], [2]] as [[Double]]", "let a = [1, 2] as [Double]"),
  typeFollows("swift", "let a: [Set<Int>] = [[‸1, 1], [2]]", "let a: [Int] = [1, 2]"),
  noTarget("types", "swift", "var a = [[‸Int]](); func f(a: [[‸Int]]) -> [[‸(Int, Int)]] {}"),
  ["a converting row", "swift", 'let a: [Any] = [Array<Double>([‸1]), "x"]', { text: /Double/ }],
  ["a member that needs its row", "swift", "let a = [Array<Color>([‸.red])]", { leftAlone: true }],
  ["a row of the declared type", "swift", "let a: [[Double]] = [Array<Double>([‸1])]", "let a: [Double] = [1]"],
];
