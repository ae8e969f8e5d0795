// The rule `children`.

const kids = { children: "kids" };
const indented = (value) => JSON.stringify(value, null, 2);

export default [
  [
    "a tree",
    "php",
    "$a = [‸['t' => 1, 'kids' => [['t' => 2]]]];",
    "$a = [['t' => 1], ['t' => 2]];",
    { children: "kids" },
  ],
  [
    "a tree",
    "json",
    '[{"id": 1, "kids": [{"id": 2, "kids": []}, {"id": 3}]}, {"id": 4}]',
    { text: '[{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}]', kept: 0 },
    kids,
  ],
  [
    "one level of it",
    "json",
    '[{"id": 1, "kids": [{"id": 2, "kids": [{"id": 3}]}]}]',
    '[{"id": 1}, {"id": 2, "kids": [{"id": 3}]}]',
    { ...kids, depth: 1 },
  ],
  [
    "in code",
    "javascript",
    "x = [{ children: [{ to: ‸B }], to: A }, { to: C, children: load() }];",
    { text: "x = [{ to: A }, { to: B }, { to: C, children: load() }];", kept: 1 },
    { children: "children" },
  ],
  ["compact", "json", '[{"a":1,"kids":[{"kids":[2]}],"b":3}]', '[{"a":1,"b":3},{},2]', kids],
  [
    "indented",
    "json",
    indented([{ a: 1, kids: [{ kids: [{ c: [3] }], b: 2 }] }, { kids: null }]),
    indented([{ a: 1 }, { b: 2 }, { c: [3] }, { kids: null }]),
    kids,
  ],
  [
    "comments",
    "jsonc",
    '[\n  {\n    "a": 1, // a\n    // the kids\n    "kids": [\n      2 // two\n    ],\n    "b": 3 // b\n  },\n  4\n]',
    '[\n  {\n    "a": 1, // a\n    "b": 3 // b\n  },\n  // the kids\n  2, // two\n  4\n]',
    kids,
  ],
  [
    "a comment before the last member",
    "python",
    "[{'a': 1,  # a\n  'kids': [2]}]",
    { loosely: "[{'a': 1 # a\n}, 2]", text: /# a\n/ },
    kids,
  ],
  [
    "a trailing comma stays",
    "javascript",
    "[\n  {\n    a: 1,\n    kids: [2],\n  },\n]",
    "[\n  {\n    a: 1,\n  },\n  2,\n]",
    kids,
  ],
  ["the key twice", "json", '[{"kids": [1], "kids": [2]}]', { untouched: true, kept: 1 }, kids],
  ["with objects that open", "json", '[{"kids": [{"id": 2}], "id": 1}]', "[1, 2]", { ...kids, objects: "values" }],
  [
    "in blocks",
    "yaml",
    "- id: 1 # one\n  kids:\n    - kids:\n        - id: 3\n      id: 2 # two\n  run: |\n    x\n- id: 4\n",
    "- id: 1 # one\n  run: |\n    x\n- id: 2 # two\n- id: 3\n- id: 4\n",
    kids,
  ],
  ["only children", "yaml", "- kids: [{kids: [1], a: 2}]\n", "- {}\n- {a: 2}\n- 1\n", kids],
  ["a broken object around the array", "json", '{"a":[[‸1],[2]] "b": x y}', '{"a":[1,2] "b": x y}', kids],
];
