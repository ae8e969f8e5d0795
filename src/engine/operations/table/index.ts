import type { TextOperation } from "../operation";
import type * as Run from "./run";

const loaded = (): typeof Run => require("./run") as typeof Run;

export const TO_TABLE: TextOperation = {
  name: "toTable",
  help: {
    group: "Tables",
    summary: "Print an array of records, or JSON Lines, as CSV.",
    example: { input: '[{"id": 1, "at": {"x": 2}}]', output: "id,at.x\n1,2" },
  },
  command: { id: "flatten.toTable", title: "Flatten Records to Table" },
  noun: "array",
  rules: [
    "depth",
    "keepInnermost",
    "collections",
    "separator",
    "indexes",
    "keys",
    "children",
    "delimiter",
    "explode",
    "formulas",
    "join",
    "rows",
    "columns",
  ],
  makes: "newText",
  naming: { suffix: "", alone: "table" },
  done: "Table",
  questions: () => [loaded().whichRecords, loaded().whatToExplode],
  run: (request, others) => loaded().toTable(request, others),
};
