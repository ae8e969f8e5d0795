// Unwrap Inner Array.

const unwrap = { call: "unwrap" };

export default [
  ["one inner array", "json", "[[1, 2], [‸3, [4]], [5]]", "[[1, 2], 3, [4], [5]]", unwrap],
  [
    "one spread",
    "javascript",
    "export const p = [...[‸'a', 'b'], ['c', { on: true }]];",
    { text: "export const p = ['a', 'b', ['c', { on: true }]];", notes: "" },
    unwrap,
  ],
  ["one inner block", "yaml", "- - ‸1\n  - 2\n- - 3\n", "- 1\n- 2\n- - 3\n", unwrap],
  ["nothing to unwrap into", "json", "[‸1, [2]]", { error: "no-array" }, unwrap],
  ["selected inner arrays", "json", "[«[1], [2, [3]]», [4]]", "[1, 2, [3], [4]]", unwrap],
  ["one selected inner array", "json", "[[1], «[2]»]", "[[1], 2]", unwrap],
  ["two cursors at two levels", "json", "[[‸1, [‸2, [3]]], [4]]", "[1, 2, [3], [4]]", unwrap],
  [
    "a cursor deep inside another's array",
    "json",
    "[[‸1, [[‸2]]]]",
    { text: "[1, [[2]]]", notes: "note insideUnwrapped 1:7" },
    unwrap,
  ],
  ["a spread's own arrays stay", "javascript", "v = [...[‸1, [2], ...[3]]];", "v = [1, [2], ...[3]];", unwrap],
  [
    "an inner array deep down",
    "python",
    "v = [[1, (‸2, 3)], [4]]\nuse(v)\n",
    { text: "v = [[1, 2, 3], [4]]\nuse(v)\n", notes: "warning uses 2:5; note exported 1:1" },
    unwrap,
  ],
  [
    "an object's value has no array around it",
    "json",
    '[{"a": [‸1]}]',
    { error: "no-array", line: 1, column: 9 },
    unwrap,
  ],
  ["inner arrays by path", "json", '{"a": [[1], [2, [3]]]}', '{"a": [1, 2, [3]]}', { ...unwrap, path: "a[*]" }],
  [
    "rows of an inner array",
    "javascript",
    "v = [\n  ...[\n    ‸1, // one\n    2,\n  ],\n  3,\n];",
    "v = [\n  1, // one\n  2,\n  3,\n];",
    unwrap,
  ],
  [
    "a spread among arguments",
    "javascript",
    "Math.max(0, ...[‸a, b]);",
    { text: "Math.max(0, a, b);", notes: "" },
    { call: "unwrap" },
  ],
  ["a star among arguments", "python", "f(*(‸a, b), x=1)", "f(a, b, x=1)", { call: "unwrap" }],
  ["not after a keyword argument", "python", "f(x=1, *[‸a])", { error: "no-array" }, { call: "unwrap" }],
];
