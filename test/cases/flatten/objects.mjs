// The rule `objects`.

export default [
  [
    "bare keys",
    "javascript",
    "[{ a: 1, 'b': 2, 0x10: 3 }, { c }]",
    "['a', 1, 'b', 2, '16', 3, 'c', c]",
    { objects: "entries" },
  ],
  [
    "objects that stay",
    "javascript",
    "[[{ a: 1, 'a': 2 }, { [k]: 1 }, { f() {} }, { get g() {} }]]",
    "[{ a: 1, 'a': 2 }, { [k]: 1 }, { f() {} }, { get g() {} }]",
    { objects: "values" },
  ],
  [
    "a map",
    "java",
    'var a = List.of(Map.of("k", List.of(1)), 2);',
    'var a = List.of("k", 1, 2);',
    { objects: "entries" },
  ],
  ["values", "php", "<?php $a = [['a' => ‸1], ['b' => [2]]];", "<?php $a = [1, 2];", { objects: "values" }],
  [
    "keys as elements",
    "ruby",
    `x = [‸{ a: 1, "b c": 2, :d => 3, 'e' => 4 }]`,
    `x = [:a, :"b c", :d, 'e']`,
    { objects: "keys" },
  ],
  ["values", "json", '[{"a": 1, "b": [2, {"c": 3}]}]', "[1, 2, 3]", { objects: "values" }],
  ["keys", "javascript", '[{ a: 1, "b-c": 2 }]', '["a", "b-c"]', { objects: "keys" }],
  ["entries", "javascript", "[new Map([['a', [1]], ['b', 2]])]", "['a', 1, 'b', 2]", { objects: "entries" }],
  ["an object with a spread", "javascript", "[{ a }, { ...b }]", "[a, { ...b }]", { objects: "values" }],
];
