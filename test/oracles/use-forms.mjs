// Programs in which a literal is given to something, for the oracle in uses.mjs. Each is one line.
import { join } from "node:path";
import { complaintsOf, write } from "./scratch.mjs";

const TSC = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");

// `@` is the literal, and `USE` a statement. `g` is the name in a use, and each home says what stands for it.
const TYPESCRIPT = {
  language: "typescript",
  literals: ["[[1, 2], [3]]", "[[1], []]", "[[1], [2]] as number[][]", "Array.of([1], [2])"],
  homes: [
    ["const g = @; USE"],
    ["const g: number[][] = @; USE"],
    ["let g: number[][]; g = @; USE"],
    ["let g = [[0]]; g = @; USE"],
    ["const g = flag ? @ : [[0]]; USE"],
    ["const g: number[][] = maybe ?? @; USE"],
    ["const o = { g: @, other: 1 }; o.other; USE", "o.g"],
    ["const o: { g: number[][] } = { g: @ }; USE", "o.g"],
    ["function f(): number[][] { return @; } USE", "f()"],
    ["function f() { return @; } USE", "f()"],
    ["const f = () => @; USE", "f()"],
    ["const f: () => number[][] = () => @; USE", "f()"],
    ["function f(g = @) { USE }"],
    ["function f(g: number[][] = @) { USE } f([[1]]);"],
    ["class A { g = @; f() { USE } }", "this.g"],
    ["class A { static g = @; } USE", "A.g"],
    ["class A { g = @; } USE", "new A().g"],
    ["class A { g: number[][]; constructor() { this.g = @; USE } }", "this.g"],
    ["take(@);"],
    ["[@].forEach(take);"],
    ["const all: number[][][] = []; all[0] = @; USE", "all[0]"],
    ["for (const row of @) row.length;"],
    ["const [[first]] = @;"],
    ["const all = new Map([[1, @]]); USE", "all.get(1)!"],
  ],
  uses: [
    "",
    "/* g */ 'g';",
    "thing.g;",
    "g[0][0];",
    "take(g);",
    "for (const row of g) row.length;",
    "`${g[0].length}`;",
    "(() => g[0][0])();",
  ],
  shadow: "{ const g = 1; g + 1; }",
  program: (lines) => `${lines.map((line, index) => `namespace N${index} { ${line} }`).join("\n")}
    declare const flag: boolean, maybe: number[][] | undefined, thing: { g: 1 }; declare function take(rows: number[][]): void;`,
  compile: (text) =>
    complaintsOf(process.execPath, TSC, "--strict", "--noEmit", "--target", "es2022", write("uses.ts", text)),
  errorLine: /^uses\.ts\((\d+),/gm,
};

const JAVA = {
  language: "java",
  around: ["class N { ", " }"],
  literals: ["new int[][]{{1, 2}, {3}}", "new int[][]{new int[]{1}, {}}"],
  homes: [
    ["void f() { int[][] g = @; USE }"],
    ["void f() { var g = @; USE }"],
    ["void f() { int[][] g; g = @; USE }"],
    ["void f(int[][] g) { g = @; USE }"],
    ["void f() { int[][] g = flag ? @ : null; USE }"],
    ["void f() { Object o = @; }"],
    ["private int[][] g = @; void f() { USE }"],
    ["private int[][] g = @; void f() { USE }", "this.g"],
    ["private int[][] g = @; class B { void f() { USE } }"],
    ["static class B { int[][] g = @; } void f(B b) { USE }", "b.g"],
    ["static class B { static int[][] g = @; } void f() { USE }", "B.g"],
    ["int[][] g; void f() { this.g = @; USE }"],
    ["int[][] h() { return @; } void f() { USE }", "h()"],
    ["void f() { java.util.function.Supplier<int[][]> h = () -> @; USE }", "h.get()"],
    ["void f() { take(@); }"],
    ["void f(int[][][] all) { all[0] = @; USE }", "all[0]"],
    ["void f() { for (int[] row : @) {} }"],
    ["void f() { int n = @[0][0]; }"],
  ],
  uses: [
    "",
    '/* g */ "g".length();',
    "int a = Thing.g;",
    "int a = g[0][0];",
    "take(g);",
    "for (int[] row : g) {}",
    "Runnable r = () -> take(null); int a = g[0].length;",
  ],
  shadow: "new Object() { int g = 1; int h() { return g; } };",
  program: (lines) => `${lines.map((line, index) => `class N${index} extends Base { ${line} }`).join("\n")}
    class Base { boolean flag; void take(int[][] rows) {} } class Thing { static int g; }`,
  compile: (text) => complaintsOf("javac", "-Xmaxerrs", "99999", "-d", ".", write("Uses.java", text)),
  errorLine: /Uses\.java:(\d+): error/g,
};

// Go has no namespaces, so `_N` becomes each program's number.
const GO = {
  language: "go",
  literals: ["[][]int{{1, 2}, {3}}", "[][]int{[]int{1}, {}}"],
  homes: [
    ["func f_N() { g := @; _ = g; USE }"],
    ["func f_N() { var g [][]int = @; _ = g; USE }"],
    ["func f_N() { var g [][]int; g = @; _ = g; USE }"],
    ["var g_N = @; func f_N() { USE }", "g_N"],
    ["var g_N [][]int = @; func f_N() { USE }", "g_N"],
    ["var (g_N = @); func f_N() { USE }", "g_N"],
    ["var n_N, g_N = 1, @; func f_N() { USE }", "g_N"],
    ["var g_N, h_N [][]int = @, nil; func f_N() { USE }", "g_N"],
    ["func f_N() { g, n := @, 1; _, _ = g, n; USE }"],
    ["func f_N() { n, g := 1, @; _, _ = g, n; USE }"],
    ["func f_N() { if g := @; len(g) > 0 { USE } }"],
    ['var t_N = []Case{{"a", @}}; func f_N() { USE }', "t_N[0].rows"],
    ['var t_N = []Case{{name: "a", rows: @}}; func f_N() { USE }', "t_N[0].rows"],
    ["var t_N = []struct{ rows [][]int }{{@}}; func f_N() { USE }", "t_N[0].rows"],
    ['var t_N = map[string][][]int{"a": @}; func f_N() { USE }', 't_N["a"]'],
    ['func f_N() { for _, c := range []Case{{"a", @}} { _ = c; USE } }', "c.rows"],
    ["func f_N(c *Case) { c.rows = @; USE }", "c.rows"],
    ["func h_N() [][]int { return @ }; func f_N() { USE }", "h_N()"],
    ["func h_N() (error, [][]int) { return nil, @ }"],
    ["func f_N(c chan [][]int) { c <- @ }"],
    ["func f_N() { take(@) }"],
    ["func f_N() { defer take(@) }"],
  ],
  uses: ["", '/* g */ _ = "g"', "_ = thing.g", "_ = g[0][0]", "take(g)", "for _, r := range g { _ = len(r) }"],
  shadow: "{ g := 1; _ = g }",
  program: (lines) => `package p; ${lines.map((line, index) => line.replaceAll("_N", index)).join("\n")}
    type Case struct { name string; rows [][]int }; var thing struct{ g int }; func take(rows [][]int) {}`,
  compile: (text) => complaintsOf("go", "build", "-gcflags=-e", write("uses.go", text)),
  errorLine: /uses\.go:(\d+):/g,
};

const RUST = {
  language: "rust",
  literals: ["vec![vec![1, 2], vec![3]]", "vec![vec![1], vec![]]"],
  homes: [
    ["fn f() { let g = @; USE }"],
    ["fn f() { let mut g: Vec<Vec<i32>> = @; USE }"],
    ["fn f() { let g: Vec<Vec<i32>>; g = @; USE }"],
    ["fn f() { let (n, g) = (1, @); USE }"],
    ["fn f() { let g = if FLAG { @ } else { vec![vec![0]] }; USE }"],
    ["fn f() { let g = match 1 { 0 => @, _ => vec![vec![0]] }; USE }"],
    ["fn f() { let all = [@, vec![vec![0]]]; USE }", "all[0]"],
    ['fn f() { let cases = vec![("a", @), ("b", vec![vec![0]])]; USE }', "cases[0].1"],
    ["fn f() { let c = Case { rows: @ }; USE }", "c.rows"],
    ["fn f(c: &mut Case) { c.rows = @; USE }", "c.rows"],
    ["fn h() -> Vec<Vec<i32>> { @ } fn f() { USE }", "h()"],
    ["fn h() -> Vec<Vec<i32>> { if FLAG { return @; } vec![] }"],
    ["fn f() { let h = || @; USE }", "h()"],
    ["fn f() { take(&@); }"],
    ["fn f() { assert_eq!(vec![vec![0]], @); }"],
    ["cases! { one: 0, @, 5, }"],
    ["fn f() { for row in @ { row.len(); } }"],
    ["fn f() { @; }"],
  ],
  uses: [
    "",
    '/* g */ "g";',
    "THING.g;",
    "g[0][0];",
    "take(&g);",
    'println!("{}", g[0].len());',
    "for r in &g { r.len(); }",
  ],
  shadow: "{ let g = 1; g + 1; }",
  program: (lines) => `${lines.map((line, index) => `mod n${index} { use super::*; ${line} }`).join("\n")}
    pub struct Case { rows: Vec<Vec<i32>> } pub struct Thing { g: i32 } const THING: Thing = Thing { g: 1 };
    const FLAG: bool = true; fn take(rows: &Vec<Vec<i32>>) {}
    macro_rules! cases { ($name:ident: $a:expr, $rows:expr, $b:expr,) => { fn $name() { take(&$rows) } } } use cases;`,
  compile: (text) =>
    complaintsOf(
      "rustc",
      "--edition=2021",
      "--crate-type=lib",
      "--emit=metadata",
      "-Awarnings",
      write("uses.rs", text),
    ),
  errorLine: /^error.*\n *--> .*uses\.rs:(\d+):/gm,
};

const CPP = {
  language: "cpp",
  literals: ["vector<vector<int>>{{1, 2}, {3}}", "vector<vector<int>>{{1}, {}}"],
  homes: [
    ["void f() { auto g = @; USE }"],
    ["void f() { vector<vector<int>> g = @; USE }"],
    ["void f() { vector<vector<int>> g; g = @; USE }"],
    ["void f() { vector<vector<int>> g(@); USE }"],
    ["void f() { vector<vector<int>> a = {{0}}, g = @; USE }"],
    ["namespace { const auto g = @; } void f() { USE }"],
    ["namespace a { const auto g = @; } void f() { USE }", "a::g"],
    ["struct A { vector<vector<int>> g = @; void f() { USE } };", "this->g"],
    ["struct A { vector<vector<int>> g = @; }; void f(A a) { USE }", "a.g"],
    ["struct A { vector<vector<int>> g; A() : g(@) {} };"],
    ["void f() { Case cases[] = {{1, @}}; USE }", "cases[0].rows"],
    ["void f() { Case c{.n = 1, .rows = @}; USE }", "c.rows"],
    ["void f() { auto [n, g] = pair{1, @}; USE }"],
    ["vector<vector<int>> h() { return @; } void f() { USE }", "h()"],
    ["void f() { auto h = [] { return @; }; USE }", "h()"],
    ["void f() { take(@); }"],
    ["void f() { CHECK(vector<vector<int>>() == @); }"],
    ["void f() { for (auto row : @) row.size(); }"],
  ],
  uses: ["", '/* g */ "g";', "thing.g;", "g[0][0];", "take(g);", "for (auto r : g) r.size();"],
  shadow: "{ int g = 1; g + 1; }",
  header: `#include <vector>
    #define CHECK(...) (__VA_ARGS__)
    using namespace std; struct Case { int n; vector<vector<int>> rows; }; struct { int g; } thing;
    void take(const vector<vector<int>>& rows);`,
  program: (lines) => lines.map((line, index) => `namespace n${index} { ${line} }`).join("\n"),
  compile: (text) =>
    complaintsOf(
      "g++",
      "-std=c++20",
      "-fsyntax-only",
      "-w",
      "-include",
      write("uses.h", CPP.header),
      write("uses.cpp", text),
    ),
  errorLine: /uses\.cpp:(\d+):\d+: +(?:error|required from here)/g,
};

const CSHARP = {
  language: "csharp",
  around: ["class N { ", " }"],
  literals: ["new int[][] { new[] {1, 2}, new[] {3} }", "new[] { new[] {1}, new[] {2} }"],
  homes: [
    ["void F() { var g = @; USE }"],
    ["void F() { int[][] g = @; USE }"],
    ["void F() { int[][] g; g = @; USE }"],
    ["void F() { int[][] a = null, g = @; USE }"],
    ["void F() { var g = flag ? @ : new int[0][]; USE }"],
    ["int[][] g = @; void F() { USE }", "this.g"],
    ["int[][] g { get; } = @; void F() { USE }"],
    ["int[][] g => @; void F() { USE }"],
    ["int[][] H() => @; void F() { USE }", "H()"],
    ["int[][] H() { return @; } void F() { USE }", "H()"],
    ["System.Collections.Generic.IEnumerable<int[][]> H() { yield return @; }"],
    ["void F() { var c = new Case { Rows = @ }; USE }", "c.Rows"],
    ["void F() { var cases = new Data<int[][]> { @ }; USE }", "cases[0]"],
    ['void F() { var cases = new Table { { "a", @ } }; USE }', 'cases["a"]'],
    ["void F() { var t = System.Tuple.Create(1, @); USE }", "t.Item2"],
    ["void F() { Take(rows: @); }"],
    ["void F() { foreach (int[] row in @) {} }"],
  ],
  uses: ["", '/* g */ "g".Trim();', "int x = Thing.g;", "int x = g[0][0];", "Take(g);", 'var s = $"{g[0].Length}";'],
  shadow: "System.Func<int, int> h = n => n;",
  program: (lines) => `${lines.map((line, index) => `class N${index} : Base { ${line} }`).join("\n")}
    class Base { protected bool flag; protected void Take(int[][] rows) {} } class Thing { public static int g; }
    class Case { public int[][] Rows; } class Data<T> : System.Collections.Generic.List<T> {}
    class Table : System.Collections.Generic.Dictionary<string, int[][]> {}`,
  compile: (text) => complaintsOf("mcs", "-target:library", "-warn:0", write("Uses.cs", text)),
  errorLine: /Uses\.cs\((\d+),\d+\): error/g,
};

const KOTLIN = {
  language: "kotlin",
  around: ["class N { ", " }"],
  literals: ["listOf(listOf(1, 2), listOf(3))", "listOf(listOf(1), listOf())"],
  homes: [
    ["fun f() { val g = @; USE }"],
    ["fun f() { val g: List<List<Int>> = @; USE }"],
    ["fun f() { val g: List<List<Int>>; g = @; USE }"],
    ["fun f() { val (n, g) = 1 to @; USE }"],
    ["fun f() { val g = if (flag) @ else listOf(listOf(0)); USE }"],
    ["fun f() { val g = when { flag -> @; else -> listOf(listOf(0)) }; USE }"],
    ["val g = @; fun f() { USE }", "this.g"],
    ["val g by lazy { @ }; fun f() { USE }"],
    ["object O { val g = @ }; fun f() { USE }", "O.g"],
    ["fun h() = @; fun f() { USE }", "h()"],
    ["fun h(): List<List<Int>> { return @ }; fun f() { USE }", "h()"],
    ["fun f(g: List<List<Int>> = @) { USE }; fun k() = f(listOf(listOf(0)))"],
    ['fun f() { val cases = listOf(Case("a", @)); USE }', "cases[0].rows"],
    ['fun f() { val cases = mapOf("a" to @); USE }', 'cases["a"]!!'],
    ["fun f() { take(rows = @) }"],
    ["fun f() { for (row in @) row.size }"],
  ],
  uses: ["", '/* g */ "g"', "Thing.g", "g[0][0]", "take(g)", '"${g[0].size}"', "for (r in g) r.size"],
  shadow: "run { val g = 1; g + 1 }",
  program: (lines) => `${lines.map((line, index) => `class N${index} { ${line} }`).join("\n")}
    val flag = true; fun take(rows: List<List<Int>>) {} object Thing { val g = 1 }
    class Case(val name: String, val rows: List<List<Int>>)`,
  compile: (text) => complaintsOf("kotlinc", "-nowarn", "-d", "uses", write("Uses.kt", text)),
  errorLine: /Uses\.kt:(\d+):\d+: error/g,
};

export const USE_FORMS = [TYPESCRIPT, JAVA, GO, RUST, CPP, CSHARP, KOTLIN];
