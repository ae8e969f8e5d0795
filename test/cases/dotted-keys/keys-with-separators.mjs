// Keys that contain the separator or brackets, and the rule `keys`.
import { fromPaths, toPaths } from "../../case-parts.mjs";

const quoted = { ...toPaths, keys: "quoted" };

export default [
  [
    "a key with a dot",
    "json",
    '{"hosts": {"shop.example": {"port": 80}}}',
    { text: '{"hosts[\\"shop.example\\"].port": 80}' },
    quoted,
  ],
  [
    "and back",
    "json",
    '{"hosts[\\"shop.example\\"].port": 80}',
    '{"hosts": {"shop.example": {"port": 80}}}',
    fromPaths,
  ],
  ["single quotes, back", "json", `{"a['b.c']": 1}`, '{"a": {"b.c": 1}}', fromPaths],
  ["at the top", "json", '{"a.b": 1, "a": {"b": 2}}', '{"[\\"a.b\\"]": 1, "a.b": 2}', quoted],
  ["an empty key", "json", '{"a": {"": 1}}', '{"a[\\"\\"]": 1}', quoted],
  ["as released", "json", '{"a": {"b.c": 1}}', { text: '{"a.b.c": 1}', notes: "warning noRoundTrip 1:8" }, toPaths],
  [
    "sentences",
    "json",
    '{"Saved. Close now?": "x", "Please wait...": "y", "a.b": "z"}',
    '{"Saved. Close now?": "x", "Please wait...": "y", "a": {"b": "z"}}',
    fromPaths,
  ],
  ["a word and its ellipsis", "json", '{"Saving": "a", "Saving...": "b"}', { untouched: true }, fromPaths],
  ["a sentence under a key", "json", '{"errors.Not found.": "x"}', '{"errors": {"Not found.": "x"}}', fromPaths],
  [
    "a sentence round-trips",
    "json",
    '{"errors": {"Not found.": "x"}}',
    { text: '{"errors.Not found.": "x"}' },
    toPaths,
  ],
  ["an empty key between two", "json", '{"packages..name": "x"}', '{"packages": {"": {"name": "x"}}}', fromPaths],
  ["Spring's brackets", "json", '{"logging.level[org.shop]": 1}', '{"logging": {"level[org.shop]": 1}}', fromPaths],
  ["no key is invented", "json", '{"[0].a": 1, "[1].a": 2}', { leftAlone: true }, fromPaths],
  [
    "a quote and a backslash in a quoted key",
    "json",
    String.raw`{"a": {"b.\"\\\u00e9": 1}}`,
    String.raw`{"a[\"b.\\\"\\\\\u00e9\"]": 1}`,
    quoted,
  ],
  [
    "and unflattening them",
    "json",
    String.raw`{"a[\"b.\\\"\\\\\u00e9\"]": 1}`,
    String.raw`{"a": {"b.\"\\\u00e9": 1}}`,
    fromPaths,
  ],
  [
    "numbers that are keys",
    "json",
    '{"a": {"0": 1}, "b": [2]}',
    String.raw`{"a[\"0\"]": 1, "b.0": 2}`,
    { ...quoted, indexes: "separator" },
  ],
  ["a sentence at the top needs no quotes", "json", '{"Wait...": 1}', { untouched: true }, quoted],
  ["a quoted key is one step", "json", `{"a['b.c'].d": 1}`, `{"a": {"['b.c'].d": 1}}`, { ...fromPaths, depth: 1 }],
  ["a backslash elsewhere", "json", '{"a\\\\b.c\\\\": 1}', '{"a\\\\b": {"c\\\\": 1}}', fromPaths],
  [
    "the key that would not round-trip is named",
    "json",
    '{"ok": {"a": 1},\n"v": {"v1.2": {"b.c": 1}}}',
    {
      text: '{"ok.a": 1,\n"v.v1.2.b.c": 1}',
      warns: /^the way back would differ \(the key "v1.2" on line 2 contains the separator/,
      notes: "warning noRoundTrip 2:7",
    },
    toPaths,
  ],
  [
    "one that begins with a space",
    "json",
    '{"a": {" b": 1}}',
    { text: '{"a. b": 1}', warns: /the key " b" on line 1 would be/, notes: "warning noRoundTrip 1:8" },
    toPaths,
  ],
];
