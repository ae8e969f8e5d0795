import type { EditOperation } from "../operation";
import type * as Run from "./run";

const loaded = (): typeof Run => require("./run") as typeof Run;

export const FLATTEN_OBJECT: EditOperation = {
  name: "toPaths",
  help: {
    group: "Dotted Keys",
    summary: "Flatten objects to dotted keys.",
    example: { input: '{"a": {"b": 1}}', output: '{"a.b": 1}' },
  },
  command: { id: "flatten.toPaths", title: "Flatten Object to Dotted Keys" },
  preview: { id: "flatten.previewToPaths", title: "Preview Object as Dotted Keys" },
  noun: "object",
  makes: "edits",
  rules: ["depth", "layout", "separator", "indexes", "keys"],
  done: "Flattened",
  needless: "Already flat",
  run: (request) => loaded().toPaths(request),
};

export const UNFLATTEN_OBJECT: EditOperation = {
  name: "fromPaths",
  help: {
    group: "Dotted Keys",
    summary: "Unflatten dotted keys to nested objects.",
    example: { input: '{"a.b": 1}', output: '{"a": {"b": 1}}' },
  },
  command: { id: "flatten.fromPaths", title: "Unflatten Dotted Keys to Object" },
  preview: { id: "flatten.previewFromPaths", title: "Preview Dotted Keys as Object" },
  noun: "object",
  makes: "edits",
  rules: ["depth", "layout", "separator", "indexes", "keys", "innerPaths", "clashes"],
  done: "Unflattened",
  needless: "No dotted keys",
  run: (request) => loaded().fromPaths(request),
};
