// Flattening in TOML: what is a literal there, and what keeps the result valid.
import { noTarget } from "../../case-parts.mjs";

export default [
  ["comments", "toml", "x = «[\n  [1, 2], # it's [a\n  [3],\n]»", "x = [\n  1, 2, # it's [a\n  3,\n]"],
  ["TOML is not an array", "toml", "[[bin]]\nname = 'a'\n", { error: "no-array" }],
  ["a cursor", "toml", "[[bin]]\na = [[‸1], [2]]\n", "[[bin]]\na = [1, 2]\n"],
  noTarget("a header", "toml", "[[‸bin]]\na = 1\n"),
  noTarget("a header alone", "toml", "[[‸bin]]"),
  ["in an inline table", "toml", "a = { b = [[‸1], [2]] }", "a = { b = [1, 2] }"],
  ["a table's header is not console output", "toml", "[[‸p]]\na = 1", { error: "no-array", line: 1, column: 3 }],
];
