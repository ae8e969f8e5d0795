// The rules `rows` and `children` in a table.
import { table } from "../../case-parts.mjs";

const zipped = { ...table, rows: "zipped" };

export default [
  [
    "an array for each column",
    "json",
    '{"time": ["01:00", "02:00"], "temp": [3.5, 4.0]}',
    "time,temp\n01:00,3.5\n02:00,4.0\n",
    zipped,
  ],
  [
    "what is no array is in each row",
    "json",
    '{"lat": 5, "hourly": {"t": [1, 2], "at": [{"x": 3}, {"x": 4}]}}',
    "lat,hourly.t,hourly.at.x\n5,1,3\n5,2,4\n",
    zipped,
  ],
  [
    "arrays of unequal length",
    "json",
    '{"a": [1, 2], "b": [3], "c": []}',
    { text: "a,b,c\n1,3,\n2,,\n", notes: "warning unequalLengths 1:1" },
    zipped,
  ],
  ["pages of columns", "jsonl", '{"a": [1], "b": [2]}\n{"a": [3], "b": [4]}', "a,b\n1,2\n3,4\n", zipped],
  ["only an object is zipped", "json", "[[1], [2]]", { error: "no-array", line: 1, column: 2 }, zipped],
  [
    "translations as rows",
    "php",
    "<?php return ['a' => ['b' => 'Can\\'t', 'c' => \"5\\$\"]];",
    "key,value\na.b,Can't\na.c,5$\n",
    { ...table, rows: "paths" },
  ],
  [
    "a row for each member",
    "json",
    '{"u1": {"name": "Ann"}, "u2": {"name": "Bo"}}',
    "key,name\nu1,Ann\nu2,Bo\n",
    { ...table, rows: "members" },
  ],
  [
    "a row for each path",
    "yaml",
    "menu:\n  open: Open\n  close: Close\ntitle: Hi\n",
    "key,value\nmenu.open,Open\nmenu.close,Close\ntitle,Hi\n",
    { ...table, rows: "paths" },
  ],
  [
    "a tree",
    "json",
    '[{"t": "A", "kids": [{"t": "A1"}]}, {"t": "B"}]',
    "_level,t\n0,A\n1,A1\n0,B\n",
    { ...table, children: "kids" },
  ],
  [
    "properties that are not records",
    "json",
    '{"a": 1, "b": [2], "c": null}',
    "key,value,value[0]\na,1,\nb,,2\nc,,\n",
    { ...table, rows: "members" },
  ],
  [
    "properties of a name in code",
    "javascript",
    "x = { u1: { n: ‸1 } }",
    "key,n\nu1,1\n",
    { ...table, rows: "members" },
  ],
  ["a property named key", "json", '{"a": {"key": 1}}', { error: "key", column: 8 }, { ...table, rows: "members" }],
  [
    "properties need an object",
    "json",
    "[1]",
    { error: "no-array", says: /needs an object/, line: 1, column: 2 },
    { ...table, rows: "members" },
  ],
  [
    "dotted keys of several documents",
    "jsonl",
    '{"a": [1], "b": {}}\n{"a": [null]}',
    "key,value\na[0],1\nb,{}\na[0],\n",
    { ...table, rows: "paths" },
  ],
  [
    "dotted keys have no limit",
    "json",
    `{"a": [${"0,".repeat(20_000)}7]}`,
    { text: /\na\[20000\],7\n$/ },
    { ...table, rows: "paths" },
  ],
  [
    "a tree with one root",
    "yaml",
    "t: A\nkids:\n  - kids: null\n    t: B\nz: 1\n",
    "_level,t,z\n0,A,1\n1,B,\n",
    { ...table, children: "kids" },
  ],
  [
    "a tree with no children",
    "json",
    '[{"t": 1}]',
    { text: "_level,t\n0,1\n", notes: "warning nothingExploded" },
    { ...table, children: "kids" },
  ],
];
