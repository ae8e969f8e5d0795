// Flattening in C#: what is a literal there, and what keeps the result valid.
import { leftWhole, noTarget, skipping, typeFollows, typeWarns } from "../../case-parts.mjs";

export default [
  ["a rectangle", "csharp", "var a = «new int[,] {{1, 2}, {3, 4}}»;", "var a = new int[] {1, 2, 3, 4};"],
  ["a rank follows", "csharp", "«new int[,,] {{{1}}, {{2}}}»", "new int[,] {{1}, {2}}", { depth: 1 }],
  [
    "arrays in type arguments",
    "csharp",
    "«new D<int, int[]>[][] { new D<int, int[]>[] { d } }»",
    "new D<int, int[]>[] { d }",
  ],
  ["a raw string", "csharp", 'var x = «[["""a"], """], [..b]]»', 'var x = ["""a"], """, ..b]'],
  typeFollows("csharp", "int[,] m = { { ‸1, 2 }, { 3, 4 } };", "int[] m = { 1, 2, 3, 4 };"),
  typeFollows("csharp", "List<List<int>> a = [[‸1], [2]];", "List<int> a = [1, 2];"),
  typeFollows("csharp", "var a = new int[2, 1] { { ‸1 }, { 2 } };", "var a = new int[2] { 1, 2 };"),
  typeFollows(
    "csharp",
    "List<List<int>> a = new() { new() { ‸1 }, new List<int>() { 2 } };",
    "List<int> a = new() { 1, 2 };",
  ),
  typeWarns(
    "a public property",
    "csharp",
    "class A { public int[,] M { get; } = { { ‸1 } }; }",
    "class A { public int[] M { get; } = { 1 }; }",
    "note exported 1:25",
  ),
  typeWarns(
    "in an attribute",
    "csharp",
    "[Data(new[] { new[] { ‸1 } })] void F() {}",
    "[Data(new[] { 1 })] void F() {}",
    "warning usedInPlace 1:7",
  ),
  noTarget("a dictionary", "csharp", "var d = new Dictionary<int, int> { { ‸1, 2 } };"),
  leftWhole("arguments of Add", "csharp", "var d = new List<int[]> { { ‸1, 2 } };", 1),
  noTarget("a pattern", "csharp", "var y = x switch { [[‸1], [2]] => 1 } + (x is [[‸1]]);"),
  [
    "a type that the rows gave",
    "csharp",
    'var a = «new[] { new object[] {1}, new object[] {"a"} }»;',
    { loosely: 'var a = new object[] { 1, "a" };' },
  ],
  [
    "an array of tuples",
    "csharp",
    "var a = «new (int, int)[][] { new[] {(1, 2)} }»;",
    { text: "var a = new (int, int)[] { (1, 2) };", kept: 1 },
  ],
  [
    "a type from two levels down",
    "csharp",
    "var a = «new[] { new[] { new long[] {1} } }»;",
    "var a = new long[] { 1 };",
  ],
  ["a row whose type is its literal's", "csharp", "«new object[] { new long[] {1L} }»", "new object[] { 1L }"],
  ["a rectangular row that converts stays whole", "csharp", "«new object[] { new long[,] {{1}} }»", skipping(1)],
  ["an inferred row that converts", "csharp", "var a = «new object[] { new[] {1, 2.5} }»;", skipping(1)],
  ["a double stays one", "csharp", 'class A { object[] a = [new double[] { ‸1 }, "x"]; }', { text: /double/ }],
  ["a double that shows it", "csharp", 'object[] a = [new double[] { ‸1.5 }, "x"];', 'object[] a = [1.5, "x"];'],
  ["a list without its type", "csharp", 'List<object> a = new() { new double[] { ‸1 }, "x" };', { leftAlone: true }],
];
