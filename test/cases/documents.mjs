// Paths, repeats, and objects to paths and back.
const to = { call: "toPaths" };
const from = { call: "fromPaths" };
const map = (first, second) =>
  `{"features": [{"shape": {"points": ${first}}, "tags": [["a"]]}, {"shape": null}, {"shape": {"points": ${second}}}]}`;
const nested =
  '{\n  "menu": {\n    // shown first\n    "open": "Open",\n    "id": 9007199254740993\n  },\n  "n": 1.0\n}\n';
const flat = '{\n  // shown first\n  "menu.open": "Open",\n  "menu.id": 9007199254740993,\n  "n": 1.0\n}\n';

export default [
  [
    "a field of every record",
    "json",
    map("[[[1, 2]], [[3, 4]]]", "[[[5, 6]]]"),
    map("[[1, 2], [3, 4]]", "[[5, 6]]"),
    { path: "features[*].shape.points", keepInnermost: 1 },
  ],
  ["a field at any depth", "json", map("[[1], [2]]", "[[3]]"), map("[1, 2]", "[3]"), { path: "$..points" }],
  ["one record", "json", map("[[1], [2]]", "[[3]]"), map("[[1], [2]]", "[3]"), { path: "features[2].shape.points" }],
  [
    "a key with a dot and an escape",
    "json",
    '{"a.\\u00e9": [[1]], "b": [[2]]}',
    '{"a.\\u00e9": [1], "b": [[2]]}',
    { path: '["a.é"]' },
  ],
  [
    "each line",
    "jsonl",
    '{"v": [[1]], "w": [[2]]}\n{"v": [[3]]}\n',
    '{"v": [1], "w": [[2]]}\n{"v": [3]}\n',
    { path: "v" },
  ],
  ["no match", "json", '{"a": [[1]]}', { error: "no-array" }, { path: "b" }],
  ["a bad path", "json", '{"a": [[1]]}', { error: "option", says: /path/ }, { path: "a[" }],

  [
    "repeats",
    "json",
    '[[1, "a"], [1.0, "\\u0061", "1"], [2]]',
    { text: '[1, "a", "1", 2]', dropped: 2 },
    { repeats: "drop" },
  ],
  [
    "large integers differ",
    "json",
    "[[9007199254740992], [9007199254740993]]",
    "[9007199254740992, 9007199254740993]",
    { repeats: "drop" },
  ],
  ["calls are no repeats", "javascript", "x = [[f()], [f()]]", "x = [f(), f()]", { repeats: "drop" }],

  ["paths", "json", '{"a": {"b": 1, "c": [2, {"d": 3}]}}', '{"a.b": 1, "a.c[0]": 2, "a.c[1].d": 3}', to],
  ["lines and comments", "jsonc", nested, flat, to],
  ["empties stay", "json", '{"a": {"b": {}, "c": []}}', '{"a.b": {}, "a.c": []}', to],
  ["another notation", "json", '{"a": {"b": [1]}}', '{"a__b__0": 1}', { ...to, separator: "__", indexes: "separator" }],
  ["arrays as values", "json", '{"a": {"b": [1, {"c": 2}]}}', '{"a.b": [1, {"c": 2}]}', { ...to, indexes: "keep" }],
  ["one level", "json", '{"a": {"b": {"c": 1}}}', '{"a.b": {"c": 1}}', { ...to, depth: 1 }],
  ["records", "json", '[{"a": {"b": 1}}, {"a": {"b": 2}}]', '[{"a.b": 1}, {"a.b": 2}]', to],
  ["a cursor stops at an array", "json", '[{"a": {"b": ‸1}}, {"a": {"b": 2}}]', '[{"a.b": 1}, {"a": {"b": 2}}]', to],
  ["escapes stay", "json", '{"\\u00e9": {"__proto__": 1}}', '{"\\u00e9.__proto__": 1}', to],
  [
    "bare keys",
    "typescript",
    "x = { a: { b: ‸'s', c: { ...d } }, e: f() };",
    "x = { 'a.b': 's', 'a.c': { ...d }, e: f() };",
    to,
  ],
  ["a dict", "python", "x = {'a': {'b': ‸None}}", "x = {'a.b': None}", to],
  ["two members with one path", "json", '{"a.b": 1, "a": {"b": 2}}', { error: "key", column: 18 }, to],

  ["back", "json", '{"a.b": 1, "a.c[0]": 2, "a.c[1].d": 3}', '{"a": {"b": 1, "c": [2, {"d": 3}]}}', from],
  [
    "back, with lines",
    "json",
    JSON.stringify({ "a.b": 1, c: 2, "a.d[0]": 3 }, null, 2),
    JSON.stringify({ a: { b: 1, d: [3] }, c: 2 }, null, 2),
    from,
  ],
  ["back, with comments", "jsonc", flat, nested, from],
  ["numbers stay keys", "json", '{"codes.0": "a", "codes.404": "b"}', '{"codes": {"0": "a", "404": "b"}}', from],
  [
    "numbers as indexes",
    "json",
    '{"a.0": 1, "a.1": 2, "b.8004": 3}',
    '{"a": [1, 2], "b": {"8004": 3}}',
    { ...from, indexes: "separator" },
  ],
  ["a value and a parent", "json", '{"a": 1, "a.b": 2}', { error: "key", column: 10 }, from],
  ["a gap", "json", '{"a[0]": 1, "a[2]": 2}', { error: "key" }, from],
  ["a prototype", "javascript", "x = { '__proto__.a': ‸1 }", { error: "key" }, from],
];
