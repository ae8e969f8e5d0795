// No value changes in silence, and an edit says what it affects.
const update = { declaredTypes: "update" };
const perLine = { layout: "onePerLine" };

const stays = (kept) => ({ untouched: true, kept });
const unknown = { error: "syntax", says: /is not known/ };
const noTarget = (says) => ({ error: "no-array", says });
const only = (elementType) => ({ elementType, onMismatch: "drop" });

export default [
  ["in a line comment", "rust", "// «[[1, 2], [3]]»\nfn a() {}", "// [1, 2, 3]\nfn a() {}", perLine],
  ["in a macro", "c", "#define M «{{1}, {2}}»\n", { text: "#define M {1, 2}\n", warns: /the value of M/ }, perLine],
  ["in a string", "javascript", 'x = "«[{a: 1}]»";', "x = \"['a']\";", { objects: "keys" }],

  [
    "neighbours in a set",
    "java",
    "class A { Object a = Set.of(1, «List.of(1), List.of(2)»); }",
    "class A { Object a = Set.of(1, 2); }",
  ],
  ["equal tuples in a set", "python", "x = [{(1,2), (1, 2)}]", stays(1)],
  ["a short row", "c", "int m[2][3] = «{{1}, {4, 5, 6}}»;", stays(2)],
  ["missing rows", "go", "m := «[3][2]int{{1, 2}}»", "m := [6]int{1, 2}"],
  ["a row that converts", "go", "m := «[]any{[]time.Duration{1}, 2}»", stays(1)],
  [
    "a type that the rows gave",
    "csharp",
    'var a = «new[] { new object[] {1}, new object[] {"a"} }»;',
    { loosely: 'var a = new object[] { 1, "a" };' },
  ],
  [
    "a boxed type",
    "java",
    "class A { Object a = List.<long[]>of(new long[]{‸1L, 2L}); }",
    "class A { Object a = List.<Long>of(1L, 2L); }",
  ],

  ["a return type", "typescript", "function f(): number[][] { return [[‸1], [2]]; }", { warns: /type/ }, update],
  [
    "a Python return type",
    "python",
    "def f() -> list[list[int]]:\n    return [[‸1], [2]]\n",
    { warns: /type/ },
    update,
  ],
  ["one branch", "typescript", "const a: number[][] = c ? [[‸1], [2]] : [];", { warns: /type/ }, update],
  ["a typed object", "typescript", "const a: Options = { b: { c: ‸1 } };", { warns: /type/ }, { call: "toPaths" }],
  [
    "no false alarm",
    "typescript",
    "const a: number[][] = [[‸1], [2]];",
    { text: "const a: number[] = [1, 2];" },
    update,
  ],

  [
    "a use that still compiles",
    "javascript",
    "const g = [[‸1, 2], [3]];\nfor (let i = 0; i < g.length; i++) draw(i);",
    { warns: /1 use of g/ },
  ],
  [
    "uses",
    "java",
    "class A { int[][] g = {{‸1}, {2}}; int f() { return g[1][0] + g[0][0]; } }",
    { warns: /2 uses of g/ },
    update,
  ],
  [
    "words that are not a use",
    "python",
    "g = [[‸1], [2]]  # g\nprint('g', o.g)\n",
    { text: "g = [1, 2]  # g\nprint('g', o.g)\n" },
  ],

  ["a language's short name", "py", "x = [(1, 2), (3,)]", "x = [1, 2, 3]"],
  ["another language's comment", "elixir", "«[[1, #one\n], [2]]»", unknown, { layout: "oneLine" }],
  ["another language's maps", "groovy", "«[[a: 1], [b: 2]]»", unknown],
  [
    "another language's plain data",
    "julia",
    'x = «[[1, "a"], [b]]»',
    { text: 'x = [1, "a", b]', warns: /the value of x.*cannot check/ },
  ],
  ["a language by its name", "csharp", "var a = 1;", { error: "option", says: /C#/ }, { path: "a" }],
  ["a long run of marks", "python", `x = [[${"* ".repeat(3000)}a], [1]]`, { error: "syntax" }],

  ["ragged lists", "plaintext", "[list([4]) list([5, 6])]", "[4, 5, 6]"],
  ["ragged arrays", "plaintext", "[array([1, 2]) array([3])]", "[1, 2, 3]"],
  [
    "an array of lists",
    "plaintext",
    "array([list([4]), list([5, 6])], dtype=object)",
    "array([4, 5, 6], dtype=object)",
  ],

  ["an argument", "typescript", "f({ rows: [[‸1], [2]] });", { warns: /\bf\b/ }, update],
  ["an assignment", "typescript", "let k: number[][];\nk = [[‸1], [2]];", { warns: /./ }, update],
  ["a map's pairs", "javascript", "m = new Map([[‸'a', 1]]);", { error: "no-array", says: /list of pairs/ }],
  [
    "digits in groups",
    "cpp",
    "«{{0xFFFF'FFFF, 0b10'10}, {1}}»",
    "{0xFFFF'FFFF, 0b10'10, 1}",
    { elementType: "integer", onMismatch: "drop" },
  ],
  ["shifts", "cpp", "«{{1<<2, nullptr, 8>>1}, {2}}»", "{1<<2, 8>>1, 2}", { nulls: "drop" }],
  ["a shift is not a heredoc", "ruby", "«[[1<<BITS, :do], [3]]»", "[1<<BITS, :do, 3]"],
  [
    "a macro of several lines",
    "c",
    "#define T «{ \\\n  {1, 2}, \\\n  {3, 4} \\\n}»\n",
    { text: "#define T { \\\n  1, 2, \\\n  3, 4 \\\n}\n", warns: /the value of T/ },
  ],
  [
    "a comment in a type",
    "go",
    "t := «[][]struct{ n int /* a */ }{{{1}}, {{2}}}»",
    "t := []struct{ n int /* a */ }{{1}, {2}}",
  ],
  ["the Output panel", "Log", "out: [[1 ‸2]\n [3 4]]", { loosely: "out: [1, 2, 3, 4]" }],

  [
    "a use is any other occurrence of the name",
    "typescript",
    "const g = [[‸1], [2]]; function f(g) { return g; } use(g.length, o.g, { g: 1 }, { g });",
    {
      uses: "const g = [1, 2]; function f(«g») { return «g»; } use(«g».length, o.g, { «g»: 1 }, { «g» });",
      warns: /^5 uses of g/,
    },
  ],
  [
    "a field's uses",
    "python",
    "class A:\n  def f(self):\n    self.g = [[‸1]]\n  def h(self, g):\n    return self.g, g",
    {
      uses: "class A:\n  def f(self):\n    self.g = [1]\n  def h(self, «g»):\n    return self.«g», «g»",
      warns: /^3 uses of g/,
    },
  ],
  [
    "a use inside another target",
    "javascript",
    "a = [[‸1]]; b = [[‸2], [a]];",
    { uses: "a = [1]; b = [2, «a»];", warns: /^1 use of a/ },
  ],
  [
    "another member's uses",
    "javascript",
    "const o = { a: [[‸1]], b: 2 }; o.b;",
    { text: "const o = { a: [1], b: 2 }; o.b;", warns: /^1 use of o/ },
  ],
  ["a function's callers", "javascript", "function f() { return [[‸1]]; } f()[0];", { warns: /^1 use of f/ }],
  ["an export", "typescript", "export const g = [[‸1]];", { warns: /^other files may use g$/ }],
  ["a public field", "java", "class A { public int[][] g = {{‸1}}; }", { warns: /^other files may use g$/ }, update],
  ["an argument with no types", "javascript", "f([[‸1]]);", { text: "f([1]);", warns: /the call to f/ }],
  ["a loop", "java", "for (int[] r : new int[][]{{‸1}}) {}", { warns: /around it/ }],
  [
    "an object's uses",
    "javascript",
    "const o = { a: { b: ‸1 } }; o.a.b;",
    { warns: /^1 use of o/ },
    { call: "toPaths" },
  ],

  [
    "a size that is a name",
    "c",
    "int m[2][N] = «{{1, 2}, {3, 4}}»;",
    { text: "int m[2][N] = {1, 2, 3, 4};", warns: /size/ },
  ],
  ["ragged rows under a name", "c", "int m[2][N] = «{{1}, {3, 4}}»;", stays(2)],
  ["part of an initialiser", "c", "int m[2][2][3] = {«{{1}, {2}}»};", stays(2)],
  ["a compound literal", "c", "f((int[2][3])«{{1}, {2}}»);", stays(2)],
  ["structs that are cut short", "c", "struct P a[] = «{{1, 2}, {3}}»;", stays(2)],
  [
    "vectors have their own length",
    "cpp",
    "vector<vector<int>> v = «{{1}, {2, 3}}»;",
    "vector<int> v = {1, 2, 3};",
    { declaredTypes: "update" },
  ],
  ["short arrays in a vector", "cpp", "vector<std::array<int, 3>> v = «{{1}, {2}}»;", stays(2)],
  ["a short row", "go", "m := «[2][2]int{{1}, {3, 4}}»", stays(2)],
  ["a size that is a name", "go", "m := «[N][2]int{{1, 2}}»", { text: "m := [2]int{1, 2}", warns: /size/ }],
  ["missing slices hold nothing", "go", "m := «[3][]int{{1}, {2}}»", "m := [2]int{1, 2}"],
  ["rows of the target's own type", "go", "m := «[][]Span{{1}, []Span{2}}»", "m := []Span{1, 2}"],
  ["a typed nil", "go", "m := «[]any{[]*T{nil}, []int{1}}»", { text: "m := []any{[]*T{nil}, 1}", kept: 1 }],
  ["a channel's type", "go", "m := «[][]chan<- int{{f}, {g}}»", "m := []chan<- int{f, g}"],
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
  ["an inferred row that converts", "csharp", "var a = «new object[] { new[] {1, 2.5} }»;", stays(1)],
  [
    "a box that narrows",
    "java",
    "Object a = List.of(new Byte[]{‸1}, new Integer[]{2});",
    { text: "Object a = List.of(new Byte[]{1}, 2);", kept: 1, warns: /mix rows/ },
  ],
  [
    "a later neighbour in a set that throws",
    "java",
    "Object a = Set.of(«List.of(1), List.of(2)», 2);",
    "Object a = Set.of(1, 2);",
  ],
  ["a set keeps its order", "javascript", "new Set([«[1], [2]», 1, «[2], [3]»])", "new Set([1, 2, 1, 3])"],
  ["sets in another order", "python", "x = [{frozenset({1, 2}), frozenset({2, 1})}]", stays(1)],

  [
    "a quote that would end a string",
    "javascript",
    'x = "«[\'[\\"a\\"]\']»"',
    { error: "syntax", says: /ends the string/ },
    { strings: "json" },
  ],
  ["paths in a string", "javascript", 'x = "«{a: {b: 1}}»"', "x = \"{'a.b': 1}\"", { call: "toPaths" }],
  ["a comment in an unknown language", "julia", "# «[[1], [2]]»", "# [1, 2]", perLine],
  ["a comprehension in an unknown language", "haskell", "«[[x | x <- xs, y <- ys], [1]]»", unknown],
  ["a key in an array", "typescript", "x = [[‸a: 1], [b]]", { error: "syntax", column: 8 }],
  ["an assignment in a list", "python", "x = [[‸x = 1], [2]]", { error: "syntax", column: 9 }],
  ["a keyword argument in a list", "python", "y = [[‸f(x=1)], [2]]", "y = [f(x=1), 2]"],
  ["spreads in parentheses", "python", `x = [[${"*(".repeat(3000)}a${")".repeat(3000)}], [1]]`, { error: "limit" }],
  ["suffixes", "rust", "«[[1_000i64, 0xFF_u8, 1f32, 0xE]]»", "[1_000i64, 0xFF_u8, 0xE]", only("integer")],
  ["a range is not a number", "rust", "«[[1..2]]»", { error: "type" }, only("number")],
  ["a heredoc", "ruby", "«[[<<EOS], [3]]»", { error: "syntax" }],

  ["a pattern", "javascript", "const [[‸a]] = b", noTarget(/pattern/)],
  ["a comment", "javascript", "// [[‸1]]", noTarget(/in a comment/)],
  ["an unpacked tuple", "python", "a, b = (1, ‸2)", noTarget(/unpacked/)],
  [
    "print_r",
    "plaintext",
    "Array\n(\n    [‸0] => Array\n        (\n            [0] => 1\n        )\n)",
    { error: "syntax", says: /print_r/ },
  ],
  ["var_dump", "php", "array(1) {\n  [‸0]=>\n  int(1)\n}", { error: "syntax", says: /var_dump/ }],
  ["a list of R's", "plaintext", "[[1]]\n[1] 1 2\n\n[[2]]\n[1] 3", { error: "syntax", says: /R prints/ }],
  [
    "ragged rows one level down",
    "plaintext",
    "[[list([1, 2]) list([3])]\n [None (4, 5)]]",
    { text: "[list([1, 2]), list([3]),\n None, (4, 5)]", kept: 3 },
    { depth: 1 },
  ],
];
