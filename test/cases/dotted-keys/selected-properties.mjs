// Only some properties of an object.
import { fromPaths, toPaths } from "../../case-parts.mjs";

export default [
  [
    "selected members",
    "json",
    '{"id": 1, «"Mail": {"Smtp": {"Port": 25}}», "Log": {"Level": 2}}',
    '{"id": 1, "Mail:Smtp:Port": 25, "Log": {"Level": 2}}',
    { ...toPaths, separator: ":" },
  ],
  [
    "selected members, back",
    "json",
    '{«"a.b": 1, "a.c": 2», "keep.me": 3}',
    '{"a": {"b": 1, "c": 2}, "keep.me": 3}',
    fromPaths,
  ],
  ["that would meet another", "json", '{«"a.b": 1», "a": {"c": 2}}', { error: "key" }, fromPaths],
  [
    "selected lines",
    "jsonc",
    '{\n  "x.y": 0,\n«  "a.b": 1, // b\n  "a.c": 2, // c\n»  "z.z": 3\n}',
    '{\n  "x.y": 0,\n  "a": {\n    "b": 1, // b\n    "c": 2 // c\n  },\n  "z.z": 3\n}',
    fromPaths,
  ],
  ["a path that would meet another", "json", '{«"a": {"b": 1}», "a.b": 2}', { error: "key" }, toPaths],
  ["only the selected property", "json", '{«"a.b": 1», "c.d": 2}', '{"a": {"b": 1}, "c.d": 2}', fromPaths],
];
