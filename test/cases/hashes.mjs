// Keyed data in PHP and Ruby, and keys that clash.
const toPaths = { call: "toPaths" };
const back = { call: "fromPaths" };
const nested =
  "<?php\nreturn [\n    // Sizes\n    'size' => [\n        'file' => 'Too big.',\n        'text' => 'Too long.',\n    ],\n];\n";
const flat = "<?php\nreturn [\n    // Sizes\n    'size.file' => 'Too big.',\n    'size.text' => 'Too long.',\n];\n";
const returned = /^other files may use the value that is returned$/;
const keeping = { ...back, clashes: "keep" };
const table = { call: "toTable" };

export default [
  ["a language file", "php", nested, { text: flat, warns: returned }, toPaths],
  [
    "and back",
    "php",
    "<?php return ['a.b' => 1, 'a.c' => 2];",
    { text: "<?php return ['a' => ['b' => 1, 'c' => 2]];", warns: returned },
    back,
  ],
  ["the older spelling", "php", "<?php $a = array('a.b' => 1);", "<?php $a = array('a' => array('b' => 1));", back],
  ["a list among keys", "php", "<?php $a = ['a' => [1, 2]];", "<?php $a = ['a[0]' => 1, 'a[1]' => 2];", toPaths],
  ["keys for only some", "php", "<?php $a = ['a' => ['x', 'b' => 1]];", { leftAlone: true }, toPaths],
  ["values", "php", "<?php $a = [['a' => ‸1], ['b' => [2]]];", "<?php $a = [1, 2];", { objects: "values" }],
  ["records", "php", "<?php $a = [['id' => 1, 'at' => ['x' => 2]]];", "id,at.x\n1,2\n", { call: "toTable" }],

  ["symbols", "ruby", "h = { a: { b: 1 }, c: 2 }", 'h = { "a.b": 1, c: 2 }', toPaths],
  ["strings", "ruby", "h = { 'a' => { 'b' => 1 } }", "h = { 'a.b' => 1 }", toPaths],
  ["symbols back", "ruby", 'h = { "a.b": 1 }', "h = { a: { b: 1 } }", back],
  [
    "a string under a symbol",
    "ruby",
    "h = { a: { 'b' => 1 } }",
    { text: "h = { :'a.b' => 1 }", warns: /symbol was joined with a string/ },
    toPaths,
  ],
  [
    "what the console prints",
    "ruby",
    '[{:id=>1, "n"=>nil}, {:id=>2, "n"=>"Bo"}]',
    "id,n\n1,\n2,Bo\n",
    { call: "toTable" },
  ],

  ["every clash is named", "json", '{"a": 1, "a.b": 2, "c": 1, "c.d": 2}', { error: "key", says: /"a"[^]*"c"/ }, back],
  [
    "clashing keys stay flat",
    "json",
    '{"u.in": 1, "u.in.hint": 2, "u.out": 3}',
    { text: '{"u": {"in": 1, "in.hint": 2, "out": 3}}', kept: 1 },
    { ...back, clashes: "keep" },
  ],
  [
    "the same key twice is still refused",
    "json",
    '{"a.b": 1, "a": {"b": 2}}',
    { error: "key" },
    { ...back, clashes: "keep" },
  ],
  [
    "the longer key may come first",
    "yaml",
    "u.in.hint: 2\nu.in: 1\nu.in.hint.more: 3\n",
    { text: "u:\n  in.hint: 2\n  in: 1\n  in.hint.more: 3\n", kept: 2 },
    keeping,
  ],
  [
    "a clash at an index",
    "json",
    '{"u.a[0]": 1, "u.a[0].b": 2}',
    { text: '{"u": {"a": [1], "a[0].b": 2}}', kept: 1 },
    keeping,
  ],
  [
    "a clash with a nested value",
    "json",
    '{"u": {"a": 1}, "u.a.b": 2}',
    { text: '{"u": {"a": 1, "a.b": 2}}', kept: 1 },
    keeping,
  ],
  ["only clashes", "json", '{"a": 1, "a.b": 2}', { untouched: true, kept: 1 }, keeping],
  [
    "two values beside a clash",
    "json",
    '{"a.b": 1, "a.b.c": 2, "a": {"b": 3}}',
    { error: "key", says: /two values/ },
    keeping,
  ],
  [
    "clashes further in are named too",
    "json",
    '{"a": 1, "a.b": 2, "a.b.c": 3}',
    { error: "key", column: 10, says: /^2 keys .*: "a", "a.b"\./ },
    back,
  ],
  [
    "ten clashes and a count",
    "yaml",
    Array.from({ length: 12 }, (_, n) => `k${n}: 1\nk${n}.x: 2\n`).join(""),
    { error: "key", says: /^12 keys .*"k9" and 2 more\./ },
    back,
  ],
  [
    "the key that would not round-trip is named",
    "json",
    '{"ok": {"a": 1},\n"v": {"v1.2": {"b.c": 1}}}',
    { warns: /^the way back would differ \(the key "v1.2" on line 2 contains the separator/ },
    toPaths,
  ],
  ["one that begins with a space", "json", '{"a": {" b": 1}}', { warns: /the key " b" on line 1 would be/ }, toPaths],

  [
    "a key keeps its value in new quotes",
    "php",
    `$a = ["k\\"" => ['$x\\'' => 1]];`,
    `$a = ["k\\".\\$x'" => 1];`,
    toPaths,
  ],
  ["an integer key", "php", "$a = ['e' => [404 => 'No']];", "$a = ['e.404' => 'No'];", toPaths],
  [
    "a computed key",
    "php",
    "$a = ['a' => [A::B => 1], 'b' => [\"$k\" => 1], 'c' => [0x1 => 1]];",
    { untouched: true, kept: 3 },
    toPaths,
  ],
  ["a spread", "php", "$a = ['a' => [...$x, 1], 'b' => ['k' => 1, ...$y]];", { untouched: true, kept: 2 }, toPaths],
  [
    "an arrow function is a value",
    "php",
    "$a = ['a' => ['f' => fn($x) => [$x]]];",
    "$a = ['a.f' => fn($x) => [$x]];",
    toPaths,
  ],
  ["a new list in the older spelling", "php", "$a = array ('a[0]'=>1);", "$a = array ('a'=>array (1));", back],
  [
    "a tree",
    "php",
    "$a = [‸['t' => 1, 'kids' => [['t' => 2]]]];",
    "$a = [['t' => 1], ['t' => 2]];",
    { children: "kids" },
  ],
  [
    "translations as rows",
    "php",
    "<?php return ['a' => ['b' => 'Can\\'t', 'c' => \"5\\$\"]];",
    "key,value\na.b,Can't\na.c,5$\n",
    { ...table, rows: "paths" },
  ],
  [
    "a string with its own escapes is split",
    "php",
    "$a = [‸'\\'\\d'];",
    "$a = ['\\'', '\\\\', 'd'];",
    { strings: "characters" },
  ],
  ["older symbols", "ruby", "h = {:a=>{:b=>[1]}}", 'h = {:"a.b[0]"=>1}', toPaths],
  ["and back", "ruby", 'h = {:"a.b c"=>1, "x.y?": 2}', 'h = {:a=>{:"b c"=>1}, x: {y?: 2}}', back],
  ["a list under a symbol", "ruby", "h = { if: [1] }", 'h = { "if[0]": 1 }', toPaths],
  ["a key that would become code", "ruby", `h = { "a" => { '#{b}' => 1 } }`, 'h = { "a.\\#{b}" => 1 }', toPaths],
  ["a symbol and a string would merge", "ruby", `h = { "a.b": 1, 'a.c' => 2 }`, { warns: /symbol was joined/ }, back],
  [
    "keys as elements",
    "ruby",
    `x = [‸{ a: 1, "b c": 2, :d => 3, 'e' => 4 }]`,
    `x = [:a, :"b c", :d, 'e']`,
    { objects: "keys" },
  ],
  [
    "what is left alone",
    "ruby",
    'h = { a: { **x }, b: { y: }, c: { "#{k}": 1 }, d: [*z] }',
    { untouched: true, kept: 4 },
    toPaths,
  ],
  ["a block is not a hash", "ruby", "xs.each { |‸x| p a: { b: 1 } }\nf = -> { 1 }", { error: "no-array" }, toPaths],
  [
    "a time from the Rails console",
    "ruby",
    '=> [{"id"=>1, "at"=>Tue, 02 Jan 2024 10:00:00 UTC +00:00}]',
    'id,at\n1,"Tue, 02 Jan 2024 10:00:00 UTC +00:00"\n',
    table,
  ],
];
