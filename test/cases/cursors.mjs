// A cursor is enough, and the declared type follows.
const follows = (language, before, after) => ["the type follows", language, before, after, { declaredTypes: "update" }];
const never = (name, language, text) => [name, language, text, { untouched: true }];

export default [
  follows("c", "int m[2][3] = {{‸1, 2, 3}, {4, 5, 6}};", "int m[6] = {1, 2, 3, 4, 5, 6};"),
  follows("c", "static const char m[][2] = {{‸1, 2}, {3, 4}};", "static const char m[] = {1, 2, 3, 4};"),
  never("blocks", "c", "void f() { {‸ g(); } { h(); } }"),
  never("structs", "c", "struct P a[] = {{‸1, 2}, {3, 4}};"),
  follows("cpp", "std::vector<std::vector<int>> v = {{‸1}, {2}};", "std::vector<int> v = {1, 2};"),
  never("a map", "cpp", "std::map<int, int> m = {{‸1, 2}, {3, 4}};"),
  follows("csharp", "int[,] m = { { ‸1, 2 }, { 3, 4 } };", "int[] m = { 1, 2, 3, 4 };"),
  follows("csharp", "List<List<int>> a = [[‸1], [2]];", "List<int> a = [1, 2];"),
  follows("go", "var m [][]int = [][]int{{‸1}, {2}}", "var m []int = []int{1, 2}"),
  follows("rust", "let m: [[i32; 2]; 2] = [[‸1, 2], [3, 4]];", "let m: [i32; 4] = [1, 2, 3, 4];"),
  follows("rust", "let m: Vec<Vec<u8>> = vec![vec![‸1], vec![2]];", "let m: Vec<u8> = vec![1, 2];"),
  never("a pattern", "rust", "let [[‸a], [b]] = m;"),
  ["a cursor", "php", "<p>It's [</p><?php $a = [[‸1], array(2)];", "<p>It's [</p><?php $a = [1, 2];"],
  never("a pattern", "php", "<?php [[‸$a], [$b]] = $m;"),
  ["a cursor", "ruby", "a = [[‸1], [:b]].freeze", "a = [1, :b].freeze"],
  ["a cursor", "toml", "[[bin]]\na = [[‸1], [2]]\n", "[[bin]]\na = [1, 2]\n"],
  never("a header", "toml", "[[‸bin]]\na = 1\n"),

  follows("kotlin", "val a: List<List<Int>> = listOf(listOf(‸1), listOf(2))", "val a: List<Int> = listOf(1, 2)"),
  follows("swift", "let a: [[Int]] = [[‸1], [2]]", "let a: [Int] = [1, 2]"),
  ["dictionaries", "swift", 'let a = [‸[["a": 1]], [["b": 2]]]', 'let a = [["a": 1], ["b": 2]]'],
  follows("dart", "List<List<int>> a = <List<int>>[[‸1], <int>[2]];", "List<int> a = <int>[1, 2];"),
  ["a collection's if", "dart", "var a = [[‸1, if (b) 2], [3]];", "var a = [1, if (b) 2, 3];"],
  ["tables with keys stay", "lua", "t = {{‸1, 2}, -- }\n  {x = 3}}", "t = {1, 2, -- }\n  {x = 3}}"],
  ["a call's many results", "lua", "t = {{‸f()}, {2}}", { kept: 1 }],

  ["a whole line selected", "go", "«\tm := [][]int{{1}, {2}}\n»", "\tm := []int{1, 2}\n"],
  ["a fence", "markdown", "```rust\nlet a = [[‸1], [2]];\n```\n", "```rust\nlet a = [1, 2];\n```\n"],
];
