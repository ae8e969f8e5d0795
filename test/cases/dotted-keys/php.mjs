// Dotted keys in PHP's arrays.
import { fromPaths, toPaths } from "../../case-parts.mjs";

const nested =
  "<?php\nreturn [\n    // Sizes\n    'size' => [\n        'file' => 'Too big.',\n        'text' => 'Too long.',\n    ],\n];\n";
const flat = "<?php\nreturn [\n    // Sizes\n    'size.file' => 'Too big.',\n    'size.text' => 'Too long.',\n];\n";
const returned = /takes this value/;

export default [
  ["a language file", "php", nested, { text: flat, warns: returned, notes: "warning usedInPlace 2:8" }, toPaths],
  [
    "and back",
    "php",
    "<?php return ['a.b' => 1, 'a.c' => 2];",
    { text: "<?php return ['a' => ['b' => 1, 'c' => 2]];", notes: "warning usedInPlace 1:14" },
    fromPaths,
  ],
  [
    "the older spelling",
    "php",
    "<?php $a = array('a.b' => 1);",
    "<?php $a = array('a' => array('b' => 1));",
    fromPaths,
  ],
  ["a list among keys", "php", "<?php $a = ['a' => [1, 2]];", "<?php $a = ['a[0]' => 1, 'a[1]' => 2];", toPaths],
  ["keys for only some", "php", "<?php $a = ['a' => ['x', 'b' => 1]];", { leftAlone: true }, toPaths],
  [
    "a key keeps its value in new quotes",
    "php",
    `$a = ["k\\"" => ['$x\\'' => 1]];`,
    `$a = ["k\\".\\$x'" => 1];`,
    toPaths,
  ],
  [
    "a heading stays above its section",
    "php",
    "$a = [\n\n  /* Mail */\n\n  // Port\n  'm.port' => 1,\n\n];",
    "$a = [\n\n  /* Mail */\n\n  'm' => [\n    // Port\n    'port' => 1,\n  ],\n\n];",
    fromPaths,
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
  ["a new list in the older spelling", "php", "$a = array ('a[0]'=>1);", "$a = array ('a'=>array (1));", fromPaths],
];
