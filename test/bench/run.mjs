// `npm run bench` runs every part. `npm run bench -- peers` runs only the parts named.
import { cpus } from "node:os";
import { join } from "node:path";
import { runInVSCode } from "../host/in-vscode.mjs";
import { compareCodeWithData } from "./code.mjs";
import { compareCursors } from "./cursors.mjs";
import { measureFastPaths } from "./fast-paths.mjs";
import { compareDottedKeys } from "./dotted-keys.mjs";
import { compareWithPeers } from "./peers.mjs";
import { compareRecords } from "./records.mjs";
import { measureScaling, measureShapes } from "./scaling.mjs";
import { measureStart } from "./start.mjs";
import { measureSteps } from "./steps.mjs";
import { ms, printTable, ratio } from "./timing.cjs";
import { compareYaml } from "./yaml.mjs";

async function measureEditor() {
  const { typical, large, failure } = await runInVSCode(join(import.meta.dirname, "editor.cjs"));
  if (failure) throw new Error(failure);
  printTable(
    "Our own time for a literal in a 5,000-line file",
    Object.entries(typical).map(([language, { first, later }]) => ({
      Language: language,
      "First use": ms(first),
      "After an edit": ms(later),
    })),
  );
  printTable(
    "10 MB of rows in the editor",
    [
      ["The bare edit", large.bare],
      ["Flatten Array", large.command],
      ["Flatten Array, up to the edit", large.own],
    ].map(([name, { time, stall }]) => ({
      Work: name,
      Time: ms(time),
      "To the bare edit": ratio(time, large.bare.time),
      "Longest hold on the extension host": ms(stall),
    })),
  );
}

const PARTS = {
  peers: compareWithPeers,
  code: compareCodeWithData,
  cursors: compareCursors,
  "dotted-keys": compareDottedKeys,
  yaml: compareYaml,
  records: compareRecords,
  start: measureStart,
  scaling: measureScaling,
  shapes: measureShapes,
  steps: measureSteps,
  "fast-paths": measureFastPaths,
  editor: measureEditor,
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
