// The rule `repeats`, and the duplicates that a set drops by itself.
import { skipping } from "../../case-parts.mjs";

const dropRepeats = { repeats: "drop" };

export default [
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
  ["calls are not duplicates", "javascript", "x = [[f()], [f()]]", "x = [f(), f()]", { repeats: "drop" }],
  [
    "decimals differ exactly",
    "json",
    "[[0.1, 0.10000000000000001], [0.10, 1e-1]]",
    "[0.1, 0.10000000000000001]",
    { repeats: "drop" },
  ],
  ["True is 1", "python", "[[1, True], [1.0, '1', None, None]]", "[1, '1', None]", { repeats: "drop" }],
  ["a long is not an int", "java", "List.of(List.of(1, 1L, 0x1))", "List.of(1, 1L)", { repeats: "drop" }],
  ["a leading zero is octal in YAML 1.1", "yaml", "[[0644], [644], [0644], [420]]", "[0644, 644, 420]", dropRepeats],
  ["one digit after zeros is the same in both", "yaml", "[[007], [7], [0x7]]", "[007]", dropRepeats],
  [
    "numbers that are strings in YAML 1.1",
    "yaml",
    "[[0o17, 089, 1e3], [15, 89, 1000.0]]",
    "[0o17, 089, 1e3, 15, 89, 1000.0]",
    dropRepeats,
  ],
  ["a word that YAML 1.1 reads as false", "yaml", '[["NO"], [NO, no, NO]]', '["NO", NO, no]', dropRepeats],
  [
    "a time and a date",
    "yaml",
    "[['12:30', '2001-01-01'], [12:30, 2001-01-01]]",
    "['12:30', '2001-01-01', 12:30, 2001-01-01]",
    dropRepeats,
  ],
  [
    "what both versions agree on is dropped",
    "yaml",
    "[[a, 1.0, true, ~], ['a', 1.00, True, null]]",
    "[a, 1.0, true, ~]",
    dropRepeats,
  ],
  [
    "neighbours in a set",
    "java",
    "class A { Object a = Set.of(1, «List.of(1), List.of(2)»); }",
    "class A { Object a = Set.of(1, 2); }",
  ],
  ["equal tuples in a set", "python", "x = [{(1,2), (1, 2)}]", skipping(1)],
  [
    "a later neighbour in a set that throws",
    "java",
    "Object a = Set.of(«List.of(1), List.of(2)», 2);",
    "Object a = Set.of(1, 2);",
  ],
  ["a set keeps its order", "javascript", "new Set([«[1], [2]», 1, «[2], [3]»])", "new Set([1, 2, 1, 3])"],
  ["sets in another order", "python", "x = [{frozenset({1, 2}), frozenset({2, 1})}]", skipping(1)],
  [
    "names in a set",
    "javascript",
    "[new Set([a, b]), ‸1]",
    { text: "[a, b, 1]", notes: "warning setMayHaveDuplicates 1:2" },
  ],
  [
    "names in a set's tuples",
    "python",
    "[{(a, 1), (b, 1)}, ‸1]",
    { text: "[a, 1, b, 1, 1]", notes: "warning setMayHaveDuplicates 1:2" },
  ],
  ["names in a set in a set", "python", "{frozenset({a, b}), ‸1}", "{a, b, 1}"],
  [
    "an anchor is never dropped",
    "yaml",
    "- [1, &a 1, *a]\n",
    { text: "- 1\n- &a 1\n- *a\n", kept: 2 },
    { repeats: "drop" },
  ],
  ["repeats by value", "yaml", "[[a, 'a', 10, 0xA, +10], [10.0, ~, null]]", "[a, 10, 10.0, ~]", { repeats: "drop" }],
];
