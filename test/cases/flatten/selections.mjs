// Which array a cursor or a selection means, in any language.
import { noArray } from "../../case-parts.mjs";

export default [
  ["cursor climbs", "json", '{"a": [[1, ‸2], [3]], "b": [[4]]}', '{"a": [1, 2, 3], "b": [[4]]}'],
  ["cursor stops at an object", "json", '[[{"a": [[‸1], [2]]}]]', '[[{"a": [1, 2]}]]'],
  ["cursor at a bracket", "javascript", "f(‸[[1], [2]]);", { text: "f([1, 2]);", notes: "warning usedInPlace 1:3" }],
  ["exact inner selection", "json", "[[0], «[1, [2]]»]", "[[0], [1, 2]]"],
  ["neighbours", "json", "[«[1, 2], [3]», [4]]", "[1, 2, 3, [4]]"],
  ["a statement", "javascript", "«const a = [[1], [2]];»\nconst b = [[3]];", "const a = [1, 2];\nconst b = [[3]];"],
  ["arrays in an object", "json", '{"a": [[1], [2]], "b": {"c": [[3]]}}', '{"a": [1, 2], "b": {"c": [3]}}'],
  ["empty neighbours", "json", "[«[], []», 1]", "[1]"],
  ["several cursors", "javascript", "a = [[‸1], [‸2]]; b = [[3]]; c = [[‸4]];", "a = [1, 2]; b = [[3]]; c = [4];"],
  ["a selection that cuts a neighbour", "json", "[[[0]], «[[1]], [[»2]]]", "[[[0]], [1], [[2]]]"],
  ["a selection within a scalar", "json", "[[1«23»4], [5]]", "[1234, 5]"],
  ["a target inside another", "json", "«[[0], [[‸1]]]»", "[0, 1]"],
  ["all the neighbours", "json", "[«[], []»]", "[]"],
  ["neighbours that meet", "json", "[«[], []», «[], [1]», [2]]", "[1, [2]]"],
  ["empty neighbours at the end", "json", "[0, «[], []»]", "[0]"],
  ["empty neighbours on their own lines", "json", "[\n  0,\n«  [],\n  [],\n»  1\n]", "[\n  0,\n  1\n]"],
  [
    "neighbours before a line comment",
    "jsonc",
    "[\n  «[1],\n  [2 // two\n  ]»,\n  [3]\n]",
    "[\n  1,\n  2, // two\n  [3]\n]",
  ],
  ["a cursor in a pair", "javascript", "new Map([[‸1, 2]])", noArray],
  [
    "a value in a pair",
    "javascript",
    'Object.fromEntries([["a", [[1]]]])',
    { text: 'Object.fromEntries([["a", [1]]])', notes: "warning usedInPlace 1:27" },
  ],
  [
    "pairs selected exactly",
    "javascript",
    "new Map(«[[1, 2]]»)",
    { text: "new Map([1, 2])", notes: "warning usedInPlace 1:9" },
  ],
  ["the climb stops at a function", "javascript", "[[() => [[‸1]]]]", { text: "[[() => [1]]]", notes: "" }],
  ["the climb stops at a kept kind", "python", "[[([‸1], 2)]]", "[[(1, 2)]]", { iterables: ["array"] }],
  ["the climb passes an open object", "json", '[[{"a": [‸1]}]]', "[1]", { objects: "values" }],
  ["the climb stops at a value that goes", "json", '[[{"a": [[‸1]]}]]', '[[{"a": [1]}]]', { objects: "keys" }],
];
