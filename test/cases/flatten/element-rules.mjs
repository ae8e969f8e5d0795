// The rules `nulls`, `elementType` and `onMismatch`.

const integersOnly = { elementType: "integer", onMismatch: "drop" };

export default [
  [
    "integers by spelling",
    "javascript",
    "[0XE, -1, 10n, (2), 1e3, 1.0, NaN, /x/, () => 1, {}]",
    "[0XE, -1, 10n, (2)]",
    integersOnly,
  ],
  [
    "what depth kept is not dropped",
    "json",
    "[1, [[2]]]",
    { error: "type", line: 1, column: 6 },
    { ...integersOnly, depth: 1 },
  ],
  [
    "what keepInnermost kept is not dropped",
    "json",
    "[1, [2]]",
    { error: "type" },
    { ...integersOnly, keepInnermost: 1 },
  ],
  [
    "another language's null",
    "python",
    "[[1, null]]",
    { text: "[1, null]", notes: "note notNull 1:6" },
    { nulls: "drop" },
  ],
  ["drop nulls", "javascript", "[null, [1, undefined], [[null]], 0]", "[1, 0]", { nulls: "drop" }],
  ["nulls as errors", "json", "[1, [null]]", { error: "null", line: 1, column: 6 }, { nulls: "error" }],
  ["integers", "json", "[1, [-2, null]]", "[1, -2, null]", { elementType: "integer" }],
  ["not an integer", "json", '[3, "2"]', { error: "type", line: 1, column: 5 }, { elementType: "integer" }],
  ["drop other types", "json", '[1, ["a", 4.5], 6]', "[1, 6]", { elementType: "integer", onMismatch: "drop" }],
  [
    "unknown is never dropped",
    "javascript",
    "[1, [n]]",
    { error: "type" },
    { elementType: "integer", onMismatch: "drop" },
  ],
  [
    "a dropped element's comment",
    "jsonc",
    "[1, [null /* why */], 2]",
    { loosely: "[1, /* why */ 2]" },
    { nulls: "drop" },
  ],
];
