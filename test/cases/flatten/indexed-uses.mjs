// The rule `indexedUses`.
const inC = (body) => `int f(int y, int x) {\n  int g[2][3] = {{‸1, 2, 3}, {4, 5, 6}};\n  ${body}\n}`;
const flatC = (body) => `int f(int y, int x) {\n  int g[6] = {1, 2, 3, 4, 5, 6};\n  ${body}\n}`;
const inJs = (body) => `function f(y, x) {\n  const g = [[‸1, 2, 3], [4, 5, 6]];\n  ${body}\n}`;
const flatJs = (body) => `function f(y, x) {\n  const g = [1, 2, 3, 4, 5, 6];\n  ${body}\n}`;
const update = { indexedUses: "update" };

const followsInC = (name, before, after) => [name, "c", inC(before), { text: flatC(after), notes: "" }];
const staysIn = (language, nested, flat) => (name, body, fixes, rules) => [
  name,
  language,
  nested(body),
  { text: flat(body), warns: /uses? of g/, fixes },
  rules,
];
const staysInC = staysIn("c", inC, flatC);
const staysInJs = staysIn("javascript", inJs, flatJs);
const follows = (name, language, before, use, rules) => [name, language, before, { text: use }, rules];
const stays = (name, language, before, use, rules) => [
  name,
  language,
  before,
  { text: use, warns: /uses? of g/, fixes: [] },
  rules,
];

export default [
  followsInC("a row and a column", "return g[y][x];", "return g[y * 3 + x];"),
  followsInC("parentheses where they are needed", "return g[y + 1][x & 1];", "return g[(y + 1) * 3 + (x & 1)];"),
  followsInC("numbers are worked out", "g[1][2] = g[0][x & 1] + g[y][0];", "g[5] = g[x & 1] + g[y * 3];"),
  followsInC("a use inside a use", "return g[g[0][0]][x];", "return g[g[0] * 3 + x];"),
  followsInC("the file's own spacing", "return g[y][x+1];", "return g[y*3+x+1];"),
  followsInC(
    "what only looks like a declaration",
    "h(x * g[0][1], y ? g[1][1] : (int) g[1][0]);",
    "h(x * g[1], y ? g[4] : (int) g[3]);",
  ),
  follows(
    "the width keeps its name",
    "c",
    "#define W 2\nint g[2][W] = {{‸1, 2}, {3, 4}}; int v = g[y][x];",
    /g\[y \* W \+ x\];/,
  ),
  follows(
    "a macro is no single operand",
    "c",
    "#define Y a + 1\nint g[1][2] = {{‸1, 2}}; int v = g[Y][x];",
    /g\[\(Y\) \* 2 \+ x\];/,
  ),
  [
    "an index that may be a fraction",
    "cpp",
    "int f(double y, int x) { vector<vector<int>> g = {{‸1, 2}, {3, 4}}; return g[y][x]; }",
    { text: /g\[y\]\[x\]/, warns: /1 use of g/ },
  ],
  follows(
    "indexes that are whole numbers",
    "cpp",
    "int f(int y, int x, double z) { vector<vector<int>> g = {{‸1, 2}, {3, 4}}; return g[y][x]; }",
    /g\[y \* 2 \+ x\]/,
  ),
  follows(
    "three levels",
    "java",
    "int[][][] g = {{{‸1, 2}, {3, 4}}}; int v = g[z][y][x];",
    /g\[z \* 4 \+ y \* 2 \+ x\];/,
  ),
  follows("one of them", "java", "int[][][] g = {{{‸1, 2}, {3, 4}}}; int v = g[z][y][x];", /g\[z \* 2 \+ y\]\[x\];/, {
    depth: 1,
  }),
  follows(
    "a field",
    "java",
    "class A { static int[][] G = {{‸1, 2}}; int v = A.G[i][j] + this.G[0][1]; }",
    /A.G\[i \* 2 \+ j\] \+ this.G\[1\]/,
  ),
  follows(
    "a rectangular array",
    "csharp",
    "int F() { int[,] g = {{‸1, 2}, {3, 4}}; return g[i, j]; }",
    /return g\[i \* 2 \+ j\];/,
  ),
  follows(
    "a cast binds tightly",
    "rust",
    "fn f() { let g = [[‸1, 2]]; g[y as usize][1]; }",
    /g\[y as usize \* 2 \+ 1\]/,
  ),
  follows(
    "counting from 1",
    "lua",
    "local g = {{‸1, 2}, {3, 4}}\nf(g[2][1], g[y][x])",
    /f\(g\[3\], g\[\(y - 1\) \* 2 \+ x\]\)/,
    update,
  ),
  follows("as gofmt writes it", "go", "func f() { g := [][]int{{‸1, 2}}; h(g[y][x]) }", /g\[y\*2\+x\]/, update),
  follows(
    "numbers in PHP",
    "php",
    "<?php function f() { $g = [[‸1, 2], [3, 4]]; return $g[1][0]; }",
    /return \$g\[2\];/,
  ),
  ["numbers in JavaScript", "javascript", inJs("return g[1][0];"), { text: flatJs("return g[3];"), notes: "" }],
  [
    "on request, the others keep their warning",
    "javascript",
    inJs("use(g, g[y][x]);"),
    { text: flatJs("use(g, g[y * 3 + x]);"), notes: "warning uses 3:7", fixes: [] },
    update,
  ],

  staysInJs("past a row's end, JavaScript gives undefined", "return g[y][x];", [update]),
  staysInJs("a number out of range", "return g[0][3];", []),
  staysInJs("a row is assigned again", "g[0] = []; return g[1][1];", [], update),
  staysInJs("a parameter of that name", "return g[1][1] + xs.map((g) => g[0][0]);", [], update),
  staysInC("all uses or none", "use(g[y]); return g[y][x];", [update]),
  staysInC("an order that is not fixed", "return g[y++][y];", [update]),
  staysInC("a comment among the indexes", "return g[y /* row */][x];", []),
  staysInC("a later declarator", "{ int a, g[2][3]; } return g[1][1];", []),
  staysInC("turned off", "return g[y][x];", [], { indexedUses: "keep" }),
  stays(
    "another variable of that name",
    "c",
    "int g[2][2] = {{‸1, 2}, {3, 4}};\nint f(int g[5][5]) { return g[1][1]; }",
    /return g\[1\]\[1\]/,
  ),
  stays("outside its block", "c", "void f() { { int g[1][2] = {{‸1, 2}}; } g[0][1] = 1; }", /g\[0\]\[1\]/),
  stays(
    "another object's field",
    "java",
    "class A { int[][] g = {{‸1, 2}}; int f(B o) { return o.g[0][1]; } }",
    /o\.g\[0\]\[1\]/,
  ),
  stays("rows of different lengths", "java", "int f() { int[][] g = {{‸1}, {2, 3}}; return g[i][0]; }", /g\[i\]\[0\]/),
  stays(
    "dropped elements move the rest",
    "java",
    "int f() { int[][] g = {{‸1, 1}, {2, 3}}; return g[i][0]; }",
    /g\[i\]\[0\]/,
    { repeats: "drop" },
  ),
  stays("a spread in a row", "javascript", "const g = [[‸1, ...a], [3, 4]]; g[1][0];", /g\[1\]\[0\]/),
  stays("a type that was not updated", "typescript", "const g: Grid = [[‸1, 2]]; g[0][1];", /g\[0\]\[1\]/),
  stays("a table that cannot be written to", "kotlin", "val g = listOf(intArrayOf(‸1, 2))\ng[0][1] = 2", /g\[0\]\[1\]/),
  stays("an element that is removed", "python", "g = [[‸1, 2]]\ndel g[0][1]", /g\[0\]\[1\]/),
  stays("a slice", "python", "g = [[‸1, 2]]\nf(g[0][:1])", /g\[0\]\[:1\]/),
];
