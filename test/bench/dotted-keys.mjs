import * as flat from "flat";
import assert from "node:assert/strict";
import * as library from "../../dist/index.js";
import inputs from "./inputs.cjs";
import { measureFresh } from "./scaling.mjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

export async function compareDottedKeys() {
  const nested = Buffer.from(inputs.translations(10)).toString();
  const paths = Buffer.from(library.toPaths(nested).text).toString();
  const rows = [];
  for (const [call, text, peer] of [
    ["toPaths", nested, flat.flatten],
    ["fromPaths", paths, flat.unflatten],
  ]) {
    const ours = () => library[call](text).text;
    const theirs = () => JSON.stringify(peer(JSON.parse(text)), null, 2);
    assert.ok(ours() === theirs(), `${call} gives another text`);
    const time = await medians({ ours: () => ours().lastIndexOf(","), theirs: () => theirs().lastIndexOf(",") }, 9);
    const { memory, size } = measureFresh(text, { call });
    rows.push({
      "10 MB of translations": `\`${call}\``,
      Ours: ms(time.ours),
      "Against `JSON.parse`, `flat` and `JSON.stringify`": ratio(time.theirs, time.ours),
      "Peak memory to input and result": ratio(memory, size + Buffer.byteLength(ours())),
    });
  }
  printTable("Dotted keys", rows);
}
