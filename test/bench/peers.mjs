import { createScanner } from "jsonc-parser";
import lodash from "lodash";
import * as lossless from "lossless-json";
import assert from "node:assert/strict";
import { flatten } from "../../dist/index.js";
import { loadBaseline } from "./baseline.mjs";
import inputs from "./inputs.cjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

const SHAPES = [
  ["compact rows of 8 integers", inputs.rows],
  ["compact rings of 10 coordinate pairs", inputs.rings],
  ["indented pages of 20 small records", inputs.pages, 2],
];

function scanOnly(text) {
  const END_OF_TEXT = 17;
  const scanner = createScanner(text, true);
  while (scanner.scan() !== END_OF_TEXT);
}

export async function compareWithPeers() {
  const baseline = loadBaseline();
  const rows = [];
  for (const [shape, make, indent] of SHAPES) {
    const text = Buffer.from(make(10)).toString();
    const jobs = {
      ours: () => flatten(text).text,
      ...(baseline && { baseline: () => baseline.flatten(text).text }),
      flat: () => JSON.stringify(JSON.parse(text).flat(Infinity), null, indent),
      lodash: () => JSON.stringify(lodash.flattenDeep(JSON.parse(text)), null, indent),
      lossless: () => lossless.stringify(lodash.flattenDeep(lossless.parse(text)), null, indent),
    };
    const expected = jobs.flat();
    for (const [name, job] of Object.entries(jobs))
      assert.ok(job() === expected, `${name} gives another text for ${shape}`);
    // V8 puts off joining a string's parts until it is read, so every job's text is read.
    const timed = Object.entries(jobs).map(([name, job]) => [name, () => job().lastIndexOf(",")]);
    const time = await medians({ ...Object.fromEntries(timed), scanner: () => scanOnly(text) }, 15);
    rows.push({
      "10 MB of JSON": shape,
      Ours: ms(time.ours),
      "Against the faster lossy one-liner": ratio(Math.min(time.flat, time.lodash), time.ours),
      ...(baseline && { "Against the baseline": ratio(time.baseline, time.ours) }),
      "Against lossless-json": ratio(time.lossless, time.ours),
      "Against jsonc-parser's scanner alone": ratio(time.scanner, time.ours),
    });
  }
  printTable("Speed (above 1× is faster)", rows);
}
