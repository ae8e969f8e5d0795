// A key that is both a value and a parent, and the rule `clashes`.
import { fromPaths } from "../../case-parts.mjs";

const keepClashes = { ...fromPaths, clashes: "keep" };

export default [
  [
    "every clash is named",
    "json",
    '{"a": 1, "a.b": 2, "c": 1, "c.d": 2}',
    { error: "key", says: /"a"[^]*"c"/, line: 1, column: 10 },
    fromPaths,
  ],
  [
    "clashing keys stay flat",
    "json",
    '{"u.in": 1, "u.in.hint": 2, "u.out": 3}',
    { text: '{"u": {"in": 1, "in.hint": 2, "out": 3}}', kept: 1 },
    { ...fromPaths, clashes: "keep" },
  ],
  [
    "the same key twice is still an error",
    "json",
    '{"a.b": 1, "a": {"b": 2}}',
    { error: "key" },
    { ...fromPaths, clashes: "keep" },
  ],
  [
    "the longer key may come first",
    "yaml",
    "u.in.hint: 2\nu.in: 1\nu.in.hint.more: 3\n",
    { text: "u:\n  in.hint: 2\n  in: 1\n  in.hint.more: 3\n", kept: 2 },
    keepClashes,
  ],
  [
    "a clash at an index",
    "json",
    '{"u.a[0]": 1, "u.a[0].b": 2}',
    { text: '{"u": {"a": [1], "a[0].b": 2}}', kept: 1 },
    keepClashes,
  ],
  [
    "a clash with a nested value",
    "json",
    '{"u": {"a": 1}, "u.a.b": 2}',
    { text: '{"u": {"a": 1, "a.b": 2}}', kept: 1 },
    keepClashes,
  ],
  ["only clashes", "json", '{"a": 1, "a.b": 2}', { untouched: true, kept: 1 }, keepClashes],
  [
    "two values beside a clash",
    "json",
    '{"a.b": 1, "a.b.c": 2, "a": {"b": 3}}',
    { error: "key", says: /Two values/, line: 1, column: 30 },
    keepClashes,
  ],
  [
    "clashes further in are named too",
    "json",
    '{"a": 1, "a.b": 2, "a.b.c": 3}',
    { error: "key", column: 10, line: 1 },
    fromPaths,
  ],
  [
    "ten clashes and a count",
    "yaml",
    Array.from({ length: 12 }, (_, n) => `k${n}: 1\nk${n}.x: 2\n`).join(""),
    { error: "key", says: /^12 keys .*"k9" and 2 more\./, line: 2, column: 1 },
    fromPaths,
  ],
];
