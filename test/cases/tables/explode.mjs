// The rule `explode`.
import { issues, table } from "../../case-parts.mjs";

const orders = '[{"id": 1, "items": [{"n": "a"}, {"n": "b"}]}, {"id": 2, "items": []}]';

export default [
  ["a row for each item", "json", orders, "id,items.n\n1,a\n1,b\n2,\n", { ...table, explode: "items" }],
  [
    "exploded further in",
    "json",
    '[{"o": {"i": [1, [2]]}, "z": 0}, {"z": 1}]',
    "o.i,o.i[0],z\n1,,0\n,2,0\n,,1\n",
    { ...table, explode: "o.i" },
  ],
  [
    "an element that meets its record",
    "json",
    '[{"i": [{"n": 1}], "i.n": 2}]',
    { error: "key" },
    { ...table, explode: "i" },
  ],
  [
    "nothing to explode",
    "json",
    '[{"a": 1}]',
    { text: "a\n1\n", warns: /no record has an array at b/, notes: "warning nothingExploded" },
    { ...table, explode: "b" },
  ],
  ["a record is no array inside itself", "json", "[]", { error: "option" }, { ...table, explode: "$" }],
  [
    "a wildcard over what is exploded",
    "json",
    issues,
    "n,labels.name\n1,bug\n1,ui\n2,\n",
    { ...table, columns: ["n", "labels[*].name"], explode: "labels", join: ";" },
  ],
  [
    "a filter in each exploded row",
    "json",
    '{"r": [{"t": [{"k": 1, "v": "a"}]}, {"t": [{"k": 0}, {"k": 1, "v": "b"}]}]}',
    "r[].t[?@.k==1].v\na\nb\n",
    { ...table, explode: "r[]", columns: ["r[].t[?@.k==1].v"] },
  ],
  [
    "explode through an object's values",
    "json",
    '[{"a": {"x": {"items": [1, 2]}, "y": {"items": [3]}}}]',
    "a.*,a.items\nx,1\nx,2\ny,3\n",
    { ...table, explode: "a.*.items" },
  ],
  [
    "explode at any depth",
    "json",
    '[{"id": 1, "a": [{"items": [1, 2]}, {"items": [3]}]}]',
    "id,a.items\n1,1\n1,2\n1,3\n",
    { ...table, explode: "..items" },
  ],
  [
    "explode what a filter picks",
    "json",
    '[{"id": 1, "v": [1, 5, 6]}]',
    "id,v\n1,5\n1,6\n",
    { ...table, explode: "v[?@ > 4]" },
  ],
  [
    "explode the value of a property",
    "json",
    '{"a": [1, 2]}',
    "key,value\na,1\na,2\n",
    { ...table, rows: "members", explode: "value" },
  ],
  [
    "a record with nothing to explode gets only a note",
    "json",
    '[{"v": [1]},\n{"error": "x"}]',
    { loosely: "v,error 1, ,x", notes: "note valuesWithoutMatch 2:1" },
    { ...table, explode: "v" },
  ],
  [
    "a record with nothing to explode",
    "json",
    '[{"id": 1, "v": [1]},\n{"id": 2}]',
    { text: "id,v\n1,1\n2,\n", notes: "note valuesWithoutMatch 2:1" },
    { ...table, explode: "v" },
  ],
  [
    "a list inside a list",
    "json",
    '[{"id": 1, "boxes": [{"no": "A", "items": [{"k": "x"}, {"k": "y"}]}, {"no": "B", "items": []}]}]',
    "id,boxes.no,boxes.items.k\n1,A,x\n1,A,y\n1,B,\n",
    { ...table, explode: "boxes[*].items" },
  ],
  [
    "columns after a list keep their place",
    "json",
    '[{"b": [{"i": [1, 2], "n": "x"}], "z": 0}]',
    "b.i,b.n,z\n1,x,0\n2,x,0\n",
    { ...table, explode: "b[*].i" },
  ],
];
