// Flattening in PHP: what is a literal there, and what keeps the result valid.
import { noTarget } from "../../case-parts.mjs";

export default [
  ["both spellings", "php", "$a = «array([1, $b], array(3), ['id' => 4])»;", "$a = array(1, $b, 3, ['id' => 4]);"],
  ["an array in a call is named", "php", "«[f(array(1)), f(2)]»", { untouched: true, kept: 1 }],
  ["keys are not a list", "php", '«["a" => [[1]]]»', '["a" => [1]]'],
  ["a cursor", "php", "<p>It's [</p><?php $a = [[‸1], array(2)];", "<p>It's [</p><?php $a = [1, 2];"],
  noTarget("a pattern", "php", "<?php [[‸$a], [$b]] = $m;"),
  ["under a key", "php", "<?php $a = ['k' => [[‸1], [2]]];", "<?php $a = ['k' => [1, 2]];"],
  noTarget("a loop's pattern, and the page", "php", "<?php foreach ($m as $k => [[‸$a]]) {} ?> [[‸1]]"),
  [
    "var_export has keys",
    "php",
    "[0 => [0 => 1], 1 => [0 => 2]]",
    { error: "no-array", says: /has keys/, fixes: [{ objects: "values" }], line: 1, column: 1 },
  ],
  [
    "var_export to its values",
    "php",
    "array (\n  0 => \n  array (\n    0 => 1,\n  ),\n  1 => \n  array (\n    0 => 2,\n  ),\n)",
    "array (\n  1,\n  2,\n)",
    { objects: "values" },
  ],
  [
    "an array inside one with keys is still the target",
    "php",
    "['a' => [[‸1], [2]]]",
    "['a' => [1, 2]]",
    { objects: "values" },
  ],
  ["keys for only some", "php", "['a' => ['b' => ‸1], 2]", { text: "['a' => [1], 2]" }, { objects: "values" }],
  [
    "keys make an object",
    "php",
    "<?php $a = [‸'a' => [1], 'b' => [2]];",
    { error: "no-array", says: /an object and not an array/, line: 1, column: 13 },
  ],
  ["a null in any letter case", "php", "«[[Null], [1]]»", "[1]", { nulls: "drop" }],
];
