// Pages in which a path finds nothing, or that are errors.
import { amongPages, gatherAt, missed } from "../../case-parts.mjs";

export default [
  [
    "pages under a key",
    "json",
    '{"pages": [{"items": [1]},\n{"message": "slow down"},\n{"items": [3]}]}',
    missed("[1, 3]"),
    gatherAt("pages[*].items"),
  ],
  [
    "a longer path",
    "json",
    '[{"items": [{"id": 1}]},\n{"message": "slow down"}]',
    missed("[1]"),
    gatherAt("[*].items[*].id"),
  ],
  [
    "a null and an error",
    "json",
    '[{"items": [{"id": 1}]},\n{"items": null, "error": "timeout"}]',
    missed('[{"id": 1}, null]'),
    gatherAt("[*].items"),
  ],
  ["a line with a null", "jsonl", '{"items": [1]}\n{"items": null}', missed("[1, null]"), gatherAt("items")],
  [
    "an optional field",
    "json",
    '[{"id": 1, "tags": ["a"]},\n{"id": 2}]',
    { loosely: '["a"]', notes: "note valuesWithoutMatch 2:1" },
    gatherAt("[*].tags"),
  ],
  ["an empty page", "json", '[{"items": [1]}, {"items": []}]', { loosely: "[1]", notes: "" }, gatherAt("[*].items")],
  [
    "a miss that follows a match inside another value of `..`",
    "json",
    '{"a": [{"b": [{"a": [{"b": [{"c": 1}]}], "c": 2},\n{"x": 3}]}]}',
    { text: "[1, 2]\n", notes: "warning pagesWithoutMatch 2:1" },
    { ...gatherAt("..a[*].b[*].c"), layout: "oneLine" },
  ],
  [
    "a page is reported once, and not for each of its records",
    "json",
    '[{"r": [{"id": 1}]},\n{"r": [{}, {}]}]',
    { loosely: "[1]", notes: "note valuesWithoutMatch 2:1" },
    gatherAt("[*].r[*].id"),
  ],
  [
    "an object among pages",
    "jsonl",
    '[{"id": 1}]\n{"message": "slow down"}\n[{"id": 3}]\n',
    amongPages('[{"id": 1}, {"message": "slow down"}, {"id": 3}]'),
    gatherAt(),
  ],
  [
    "a page that failed",
    "jsonl",
    '{"items": [1]}\n{"message": "slow down"}\n{"items": [3]}\n',
    { loosely: "[1, 3]", warns: /line 2/, notes: "warning pagesWithoutMatch 2:1" },
    { call: "gather", path: "items" },
  ],
];
