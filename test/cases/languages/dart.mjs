// Flattening in Dart: what is a literal there, and what keeps the result valid.
import { noTarget, typeFollows } from "../../case-parts.mjs";

export default [
  [
    "a bracket in an interpolation at the start of a row",
    "dart",
    'var a = [["${"]"}"], [1]];',
    'var a = ["${"]"}", 1];',
  ],
  typeFollows("dart", "List<List<int>> a = <List<int>>[[‸1], <int>[2]];", "List<int> a = <int>[1, 2];"),
  ["a collection's if", "dart", "var a = [[‸1, if (b) 2], [3]];", "var a = [1, if (b) 2, 3];"],
  typeFollows("dart", "const a = [<double>[‸1], const <double>[2]];", "const a = <double>[1, 2];"),
  typeFollows("dart", "Set<Set<int>> s = {{‸1}, {1, 2}};", "Set<int> s = {1, 2};"),
  noTarget("a pattern and a block", "dart", "void f() { var [[‸a], [b]] = m; {‸ g(); } }"),
  ["constants stay constant", "dart", "final a = [const [‸Foo()], const [Foo()]];", { text: /const/ }],
  ["a set that would be a map", "dart", "final a = [<Set<int>>[‸{}]];", { leftAlone: true }],
  ["a double in a branch", "dart", "final a = [<double?>[‸c ? 1 : 2]];", "final a = <double?>[c ? 1 : 2];"],
  ["a double further in", "dart", "final a = [<List<double>>[[‸1]]];", { leftAlone: true }, { depth: 1 }],
  ["constants that stay so", "dart", "const a = [const [‸Foo()], [Foo()]];", "const a = [Foo(), Foo()];"],
  ["constant numbers", "dart", "final a = [const [‸1], const [const Foo()]];", "final a = [1, const Foo()];"],
];
