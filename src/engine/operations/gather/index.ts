import { ELEMENT_RULES } from "../flatten";
import type { TextOperation } from "../operation";
import type * as Run from "./run";

const loaded = (): typeof Run => require("./run") as typeof Run;

export const GATHER: TextOperation = {
  name: "gather",
  help: {
    group: "Arrays",
    summary: "Join all top-level values, or all matches of --path, into one array.",
    example: { input: '{"items": [1]} {"items": [2]}', flags: "--path items", output: "[1, 2]" },
  },
  command: { id: "flatten.gather", title: "Gather Into One Array" },
  noun: "array",
  rules: ELEMENT_RULES,
  makes: "newText",
  naming: { suffix: ".gathered", alone: "gathered" },
  done: "Gathered",
  questions: () => [loaded().whichField],
  run: (request, others) => loaded().gather(request, others),
};
