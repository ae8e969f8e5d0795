// The order of columns, and the rule `columns`.
import { issues, table } from "../../case-parts.mjs";

const uneven =
  '[{"id": 1, "who": null, "tags": ["a"], "z": 1}, {"id": 2, "who": {"n": "Ann"}, "tags": ["b", "c"], "z": 2}]';

export default [
  ["two members in one column", "json", '[{"a.b": 1, "a": {"b": 2}}]', { error: "key" }, table],
  [
    "many matches in one cell",
    "json",
    issues,
    'n,labels[*].name\n1,"bug, ui"\n2,\n',
    { ...table, columns: ["n", "labels[*].name"], join: ", " },
  ],
  [
    "a column by a filter",
    "json",
    '[{"tags": [{"k": "env", "v": "p"}, {"k": "name", "v": "web"}]}]',
    "tags[?@.k=='name'].v\nweb\n",
    { ...table, columns: ["tags[?@.k=='name'].v"] },
  ],
  [
    "a column at any depth",
    "json",
    '[{"user": {"at": {"id": 7}}}]',
    "user.at.id\n7\n",
    { ...table, columns: ["user..id"] },
  ],
  [
    "a wildcard without join",
    "json",
    issues,
    "n,labels[0].name,labels[1].name\n1,bug,ui\n2,,\n",
    { ...table, columns: ["n", "labels[*].name"] },
  ],
  [
    "a filter with two matches",
    "json",
    '[{"v": [1, 5, 6]}, {"v": [7, 2]}]',
    "v[0],v[1],v[2]\n,5,6\n7,,\n",
    { ...table, columns: ["v[?@ > 4]"] },
  ],
  ["the last of each record", "json", '[{"v": [1, 2]}, {"v": [3]}]', "v[-1]\n2\n3\n", { ...table, columns: ["v[-1]"] }],
  [
    "a bad filter is no column's name",
    "json",
    issues,
    { error: "option" },
    { ...table, columns: ["labels[?@.name = 1]"] },
  ],
  [
    "no header, so columns go by index",
    "json",
    '[["a", ["x"], "z"], ["b", ["x", "y"], "w"]]',
    "a,x,,z\nb,x,y,w\n",
    table,
  ],
  ["without columns, as released", "json", uneven, "id,who,tags[0],z,who.n,tags[1]\n1,,a,1,,\n2,,b,2,Ann,c\n", table],
  [
    "all columns, grouped",
    "json",
    uneven,
    "id,who.n,tags[0],tags[1],z\n1,,a,,1\n2,Ann,b,c,2\n",
    { ...table, columns: ["*"] },
  ],
  ["chosen columns", "json", uneven, "tags[0],tags[1],id\na,,1\nb,c,2\n", { ...table, columns: ["tags", "id"] }],
  [
    "a column that no record has",
    "json",
    '[{"a": 1}]',
    { text: "a,b\n1,\n", warns: /\bb\b/, notes: "warning noSuchColumn" },
    { ...table, columns: ["a", "b"] },
  ],
  [
    "the others stand where the star does",
    "json",
    uneven,
    "z,id,tags[0],tags[1],who.n\n1,1,a,,\n2,2,b,c,Ann\n",
    { ...table, columns: ["z", "*", "who"] },
  ],
  [
    "a column by its name or by a JSONPath",
    "json",
    '[{"a": [{"x": 1, "y": 2}, {"x": 3}]}]',
    "a/0/y,a/0/x,a/1/x\n2,1,3\n",
    { ...table, separator: "/", indexes: "separator", columns: ["a/0/y", "a[*].x"] },
  ],
  [
    "a value among objects keeps its column",
    "json",
    '[{"a": 0}, {"a": {"b": 1}}, {"c": []}]',
    "a,a.b,c\n0,,\n,1,\n,,[]\n",
    { ...table, columns: ["*"] },
  ],
  [
    "the columns of what is exploded",
    "json",
    '[{"i": [{"n": 1, "m": 2}]}]',
    "i.m\n2\n",
    { ...table, explode: "i", columns: ["i[*].m"] },
  ],
  [
    "only chosen columns count toward the limit",
    "json",
    `[{"a": [${"0,".repeat(20_000)}0], "b": 1}]`,
    "b\n1\n",
    { ...table, columns: ["b"] },
  ],
  [
    "a chosen header with no records",
    "json",
    "[]",
    { text: "a\n", notes: "warning noSuchColumn" },
    { ...table, columns: ["a"] },
  ],
];
