// A target inside a comment, a string or a macro, which the result must not end.
import { onePerLine } from "../../case-parts.mjs";

export default [
  [
    "in a comment and a string",
    "javascript",
    '// «[[1],[2]]»\nx = "«[[1],[2]]»";',
    '// [1,2]\nx = "[1,2]";',
    { layout: "onePerLine" },
  ],
  ["in a string of another language", "c", 'puts("«[[1],[2]]»");', 'puts("[1,2]");', { layout: "onePerLine" }],
  [
    "in an f-string",
    "python",
    "f'{[[‸1],[2]]}'",
    { text: "f'{[1,2]}'", notes: "warning usedInPlace 1:4" },
    { layout: "onePerLine" },
  ],
  ["in a line comment", "rust", "// «[[1, 2], [3]]»\nfn a() {}", "// [1, 2, 3]\nfn a() {}", onePerLine],
  [
    "in a macro",
    "c",
    "#define M «{{1}, {2}}»\n",
    { text: "#define M {1, 2}\n", notes: "warning usedInPlace 1:11" },
    onePerLine,
  ],
  ["in a string", "javascript", 'x = "«[{a: 1}]»";', "x = \"['a']\";", { objects: "keys" }],
  [
    "a quote that would end a string",
    "javascript",
    'x = "«[\'[\\"a\\"]\']»"',
    { error: "syntax", says: /ends the string/, line: 1, column: 7 },
    { strings: "json" },
  ],
  ["paths in a string", "javascript", 'x = "«{a: {b: 1}}»"', "x = \"{'a.b': 1}\"", { call: "toPaths" }],
  ["a comment", "javascript", "// [[‸1]]", { error: "no-array", says: /in a comment/, line: 1, column: 6 }],
  ["a selection in a comment", "yaml", "a: 1 # «[[1], [2]]»\n", "a: 1 # [1, 2]\n", { layout: "onePerLine" }],
];
