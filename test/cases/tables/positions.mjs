// A row for each innermost array, and the tables that would otherwise be too wide.
import { table } from "../../case-parts.mjs";

const positions = { ...table, explode: "c", keepInnermost: 1 };
const many = (count, element) => `[${Array(count).fill(element)}]`;

export default [
  [
    "at any depth",
    "json",
    '[{"id": 1, "c": [[[1, 2], [3, 4]]]}, {"id": 2, "c": [[[[5, 6]]]]}]',
    "id,c[0],c[1]\n1,1,2\n1,3,4\n2,5,6\n",
    positions,
  ],
  [
    "a point, and no position",
    "json",
    '[{"id": 1, "c": [1, 2]}, {"id": 2, "c": []}]',
    "id,c[0],c[1]\n1,1,2\n2,,\n",
    positions,
  ],
  ["records still get rows", "json", '[{"c": [{"x": 1}, {"x": 2}]}]', "c.x\n1\n2\n", positions],
  [
    "a thousand numbered columns",
    "json",
    `[{"id": 1, "c": ${many(500, "[1,2]")}}]`,
    { notes: "note numberedColumns 1:2", fixes: [{ explode: "c", keepInnermost: 1 }] },
    table,
  ],
  ["fewer get no note", "json", `[{"id": 1, "c": ${many(999, 1)}}]`, { notes: "" }, table],
  [
    "parallel arrays past the limit",
    "json",
    `{"t": ${many(9000, 1)}, "v": ${many(9000, 2)}}`,
    { error: "limit", fixes: [{ rows: "zipped" }, { explode: "t" }, { indexes: "keep" }] },
    table,
  ],
];
