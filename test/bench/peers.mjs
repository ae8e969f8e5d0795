import { createScanner } from "jsonc-parser";
import lodash from "lodash";
import * as lossless from "lossless-json";
import assert from "node:assert/strict";
import { flatten } from "../../dist/index.js";
import inputs from "./inputs.cjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

const lossy = (flattenValue, { indent, repeats, language }) => {
  const one = (text) => {
    const elements = flattenValue(JSON.parse(text));
    return JSON.stringify(repeats ? [...new Set(elements)] : elements, null, indent);
  };
  return language === "jsonl" ? (text) => text.split("\n").map(one).join("\n") : one;
};

const INPUTS = [
  ["world-atlas's arcs, indented", () => inputs.arcs(2), { indent: 2 }],
  ["world-atlas's arcs, compact", () => inputs.arcs()],
  ["pages of world-countries, indented", () => inputs.countries(2), { indent: 2 }],
  ["pages of world-countries, compact", () => inputs.countries()],
  ["indented pages of small records", () => inputs.pages(10), { indent: 2 }],
  ["the same, each with a short array", () => inputs.taggedPages(10), { indent: 2 }],
  ["compact rows of 8 integers", () => inputs.rows(10)],
  ["compact rings of 10 coordinate pairs", () => inputs.rings(10)],
  ["compact rows of 8 strings", () => inputs.wordRows(10)],
  ["rows of integers, dropping duplicates", () => inputs.rows(10), { repeats: "drop" }],
  ["rows of strings, dropping duplicates", () => inputs.wordRows(10), { repeats: "drop" }],
  ["200,000 JSON lines of `[[1],[2]]`", () => inputs.tinyLines(2), { language: "jsonl" }],
  ['200,000 JSON lines of `[["a"],["b"]]`', () => inputs.wordLines(2.8), { language: "jsonl" }],
];

function scanOnly(text) {
  const END_OF_TEXT = 17;
  const scanner = createScanner(text, true);
  while (scanner.scan() !== END_OF_TEXT);
}

/** BENCH_ONLY narrows the inputs to those whose name it matches. */
export async function compareWithPeers() {
  const rows = [];
  for (const [name, make, form = {}] of INPUTS.filter(([each]) => each.match(process.env.BENCH_ONLY ?? ""))) {
    const text = Buffer.from(make()).toString();
    const { indent, ...options } = form;
    const jobs = {
      ours: () => flatten(text, options).text,
      flat: () => lossy((value) => value.flat(Infinity), form)(text),
      lodash: () => lossy(lodash.flattenDeep, form)(text),
    };
    const expected = jobs.flat();
    for (const [tool, job] of Object.entries(jobs))
      assert.ok(job() === expected, `${tool} gives another text for ${name}`);
    // V8 puts off joining a string's parts until it is read, so every job's text is read.
    const timed = Object.entries(jobs).map(([tool, job]) => [tool, () => job().lastIndexOf(",")]);
    const time = await medians({ ...Object.fromEntries(timed), scanner: () => scanOnly(text) }, 11);
    const isOneValue = Object.keys(options).length === 0;
    const exact = () => lossless.stringify(lodash.flattenDeep(lossless.parse(text)), null, indent).lastIndexOf(",");
    rows.push({
      Input: name,
      MB: (Buffer.byteLength(text) / 1e6).toFixed(1),
      Ours: ms(time.ours),
      "Against `flat()`": ratio(time.flat, time.ours),
      "Against `flattenDeep`": ratio(time.lodash, time.ours),
      "Against lossless-json": isOneValue ? ratio((await medians({ exact }, 3)).exact, time.ours) : "",
      "Against the scanner": ratio(time.scanner, time.ours),
    });
  }
  printTable("Speed (above 1× is faster)", rows);
}
