// Flattening in Go: what is a literal there, and what keeps the result valid.
import { leftWhole, noTarget, skipping, typeFollows } from "../../case-parts.mjs";

export default [
  ["slices", "go", "m := «[][]int{{1, 2}, {3}}»", "m := []int{1, 2, 3}"],
  ["structs in slices", "go", "m := «[][]Point{{{1, 2}}, {{3, 4}}}»", "m := []Point{{1, 2}, {3, 4}}"],
  ["a length follows", "go", "«[2][2]int{{1, 2}, {3, 4}}»", "[4]int{1, 2, 3, 4}"],
  ["a row that zeros fill", "go", "«[1][2]int{{1}}»", { untouched: true, kept: 1 }],
  ["braces that lose their type", "go", "«[]any{[]*P{{1}}, []int64{1}}»", "[]any{&P{1}, []int64{1}}"],
  ["a comma before a line break", "go", "«[][]int{{\n\t1,\n}, {\n\t2,\n}}»", "[]int{\n\t1,\n\t2,\n}"],
  ["JSON in a comment", "go", "// «[[1], [2]]»", "// [1, 2]"],
  typeFollows("go", "var m [][]int = [][]int{{‸1}, {2}}", "var m []int = []int{1, 2}"),
  ["a whole line selected", "go", "«\tm := [][]int{{1}, {2}}\n»", "\tm := []int{1, 2}\n"],
  typeFollows("go", "var (\n\ta [][1]int = [][1]int{{‸1}}\n)", "var (\n\ta []int = []int{1}\n)"),
  noTarget("a body", "go", "func f() [][]int { {‸ g() } }"),
  leftWhole("structs", "go", "p := []P{{‸1, 2}, {3, 4}}", 2),
  ["missing rows", "go", "m := «[3][2]int{{1, 2}}»", "m := [6]int{1, 2}"],
  ["a row that converts", "go", "m := «[]any{[]time.Duration{1}, 2}»", skipping(1)],
  [
    "a comment in a type",
    "go",
    "t := «[][]struct{ n int /* a */ }{{{1}}, {{2}}}»",
    "t := []struct{ n int /* a */ }{{1}, {2}}",
  ],
  ["a short row", "go", "m := «[2][2]int{{1}, {3, 4}}»", skipping(2)],
  ["a size that is a name", "go", "m := «[N][2]int{{1, 2}}»", "m := [N * 2]int{1, 2}"],
  ["missing slices hold nothing", "go", "m := «[3][]int{{1}, {2}}»", "m := [2]int{1, 2}"],
  ["rows of the target's own type", "go", "m := «[][]Span{{1}, []Span{2}}»", "m := []Span{1, 2}"],
  ["a typed nil", "go", "m := «[]any{[]*T{nil}, []int{1}}»", { text: "m := []any{[]*T{nil}, 1}", kept: 1 }],
  ["a channel's type", "go", "m := «[][]chan<- int{{f}, {g}}»", "m := []chan<- int{f, g}"],
];
