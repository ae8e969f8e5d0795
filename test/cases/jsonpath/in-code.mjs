// Where code shows only a part of a value. A path takes what is written, and says what it cannot look into.
import { gatherAt, table } from "../../case-parts.mjs";

const SPREADS = [
  ["javascript", "x = [[1], ...r, [2]];"],
  ["python", "x = [[1], *r, [2]]"],
  ["ruby", "x = [[1], *r, [2]]"],
  ["php", "$x= [[1], ...$r, [2]];"],
];
const quiet = (text) => ({ text, notes: "" });
const passedOver = (text, column) => ({ text, notes: `note passedOver 1:${column}` });
const refusedAt = (column, says) => ({ error: "no-array", line: 1, column, says });

export default [
  ...SPREADS.flatMap(([language, text]) => [
    ["an index before a spread", language, text, quiet("[1]\n"), gatherAt("[0]")],
    ["a slice before a spread", language, text, quiet("[1]\n"), gatherAt("[:1]")],
    ["an index from the end, after a spread", language, text, quiet("[2]\n"), gatherAt("[-1]")],
    ["no index past a spread", language, text, refusedAt(5, /cannot look into.*spread/), { path: "[2]" }],
    ["no index from the end past a spread", language, text, refusedAt(5, /spread/), gatherAt("[-3]")],
    ["no slice over a spread", language, text, refusedAt(5, /spread/), gatherAt("[1:]")],
  ]),
  ["no length with a spread", "ruby", "x = [[1, *r], [2, 3]]", "[2, 3]\n", gatherAt("[?length(@) == 2]")],
  [
    "records with a spread, and with a shorthand",
    "javascript",
    "v = [{ ...base, pos: [1, 2] }, { pos }, { f() {}, pos }];",
    quiet("[1, 2, pos, pos]\n"),
    gatherAt("[*].pos"),
  ],
  ["a text that is one such object", "javascript", "{ ...base, pos: [1] }", quiet("[1]\n"), gatherAt("pos")],
  ["a shorthand property exists", "javascript", "v = [{ a, n: 1 }, { n: 2 }];", "[1]\n", gatherAt("[?@.a].n")],
  [
    "two dots go past a method, and not into it",
    "typescript",
    "_ = { f() { return { g: [[0]] }; }, a: { g: [[1], [2]] } };",
    "_ = { f() { return { g: [[0]] }; }, a: { g: [1, 2] } };",
    { path: "..g" },
  ],
  [
    "a cursor beside a method means the outermost literal",
    "javascript",
    "_ = { f() {}, a: { g: [[‸1], [2]] } };",
    "_ = { f() {}, a: { g: [1, 2] } };",
    { path: "a.g" },
  ],
  [
    "a wildcard says what it leaves out",
    "javascript",
    "v = { a: [1], [k]: [2], b: [3] };",
    passedOver("[1, 3]\n", 15),
    gatherAt("*"),
  ],
  ["keys that are no strings", "python", "x = {1: [1], k: [2], 'a': [3]}", quiet("[1, 2, 3]\n"), gatherAt("*")],
  ["such keys count", "python", "x = [{1: 0, 2: 0}, {1: 0}]", "[{1: 0, 2: 0}]\n", gatherAt("[?length(@) == 2]")],
  ["a tuple as a key", "python", "x = {('a', 'b'): [1], 'b': [2]}", passedOver("[2]\n", 6), gatherAt("*")],
  ["a part of such a key is no key", "python", "x = {('a', 'b'): [1], 'b': [2]}", quiet("[2]\n"), gatherAt("b")],
  [
    "an edit says which record it could not read",
    "ruby",
    "_ = [{ a: [[1]], **rest }, { a: [[2]] }]",
    { text: "_ = [{ a: [[1]], **rest }, { a: [2] }]", notes: "note passedOver 1:6; note exported 1:1" },
    { path: "[*].a" },
  ],
  ["so does a filter", "ruby", "x = [{ a: 1, **rest }, { a: 1 }]", passedOver("[1]\n", 6), gatherAt("[?@.a == 1].a")],
  [
    "and two columns, once",
    "javascript",
    "v = [{ t: [{ k: 1, ...r }, { k: 2 }] }];",
    passedOver("t[?@.k>0].k,t[?@.k>1].k\n2,2\n", 12),
    { ...table, columns: ["t[?@.k>0].k", "t[?@.k>1].k"] },
  ],
  ["why nothing matches", "php", "$x = ['a' => [[1]], A::class => 2];", refusedAt(6, /computed key/), { path: "a" }],
  ["a map", "javascript", "v = new Map([['a', [1]]]);", refusedAt(5, /a map is not/), gatherAt("a")],
];
