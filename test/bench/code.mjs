import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { flatten } from "../../dist/index.js";
import inputs from "./inputs.cjs";
import { measureFresh } from "./scaling.mjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

function cursorAfter(text, anchor) {
  assert.ok(text.includes(anchor));
  const start = text.indexOf(anchor) + anchor.length;
  return [{ start, end: start }];
}

function lodashCase() {
  const code = readFileSync(createRequire(import.meta.url).resolve("lodash/lodash.js"), "utf8");
  return { code, json: inputs.rows(code.length / 1e6) };
}

const CASES = [
  ["30,000 rows of a Java `int[][]`", inputs.javaTable, "java", "= {"],
  ["30,000 JavaScript rows with names", inputs.scriptTable, "javascript", "= ["],
  [
    "one cursor deep in lodash.js",
    lodashCase,
    "javascript",
    "realNames[createHybrid(undefined, WRAP_BIND_KEY_FLAG).name] = [",
  ],
];

export async function compareCodeWithData() {
  const rows = [];
  for (const [name, make, language, anchor] of CASES) {
    const [code, json] = Object.values(make()).map((text) => Buffer.from(text).toString());
    const options = { language, selections: cursorAfter(code, anchor) };
    const jobs = {
      code: () => flatten(code, options).text.lastIndexOf(","),
      json: () => flatten(json).text.lastIndexOf(","),
    };
    const time = await medians(jobs, 41);
    const { memory, size } = measureFresh(code, options);
    rows.push({
      Input: name,
      Ours: ms(time.code),
      "Times as long as JSON": ratio(time.code, time.json),
      "Peak memory to input": ratio(memory, size),
    });
  }
  printTable("Code against data", rows);
}
