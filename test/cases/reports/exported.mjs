// A name that is not local to a function may be used in other files, whatever its language says.
const unsearched = (name, language, text, file, place) => [
  name,
  language,
  text,
  { notes: `warning exported ${place}` },
  { file },
];

export default [
  unsearched("a name with no use here", "dart", "const levels = [[‸1], [2]];\n", "levels.dart", "1:7"),
  unsearched("a script's global", "javascript", "const MAP = [[‸1], [2]];\n", "map.js", "1:7"),
  unsearched(
    "a field",
    "kotlin",
    "class Board(private val n: Int) {\n  val grid = listOf(listOf(‸1))\n}\n",
    "Board.kt",
    "2:7",
  ),
  unsearched("a private field", "java", "@Data class A { private int[][] g = {{‸1}}; }", "A.java", "1:33"),
  unsearched("a convention proves nothing", "python", "_GRID = [[‸1], [2]]\n", "consts.py", "1:1"),
  [
    "beside a use, it is a note",
    "python",
    "GRID = [[‸1], [2]]\ndraw(GRID)\n",
    { notes: "warning uses 2:6; note exported 1:1", warns: /^1 use of GRID may/ },
    { file: "main.py" },
  ],
  ["so it is with no file", "python", "GRID = [[‸1], [2]]\n", { notes: "note exported 1:1" }],
  ["a local name with no use", "python", "def f():\n    g = [[‸1], [2]]\n", { notes: "" }, { file: "a.py" }],
  [
    "a local name's uses",
    "javascript",
    "function f() {\n  const g = [[‸1], [2]];\n  draw(g);\n}\nfunction h(g) { return g; }\n",
    { notes: "warning uses 3:8" },
    { file: "a.js" },
  ],
  [
    "a field's uses",
    "javascript",
    "class B { constructor() { this.cells = [[‸1], [2]]; } }\nconst first = (b) => b.cells[0];\n",
    { notes: "warning uses 2:24; note exported 1:32" },
  ],
  ["an example cannot be imported", "markdown", "```js\nconst g = [[‸1]];\n```\n", { notes: "" }, { file: "a.md" }],
  [
    "a public property",
    "csharp",
    "class A { public int[,] M { get; } = { { ‸1 } }; }",
    { text: "class A { public int[] M { get; } = { 1 }; }", notes: "note exported 1:25" },
  ],
];
