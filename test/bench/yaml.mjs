import * as flat from "flat";
import assert from "node:assert/strict";
import * as yaml from "yaml";
import { toPaths } from "../../dist/index.js";
import inputs from "./inputs.cjs";
import { measureFresh } from "./scaling.mjs";
import { medians, ms, printTable, ratio } from "./timing.cjs";

const write = (value) => Buffer.from(yaml.stringify(value, { lineWidth: 0 })).toString();
const SHAPES = {
  translations: (megabytes) => write(JSON.parse(inputs.translations(megabytes * 1.23))),
  "records with a short array": (megabytes) => write({ pages: JSON.parse(inputs.taggedPages(megabytes * 1.55)) }),
};

export async function compareYaml() {
  const options = { language: "yaml", indexes: "separator" };
  const rows = [];
  for (const [name, make] of Object.entries(SHAPES)) {
    const text = make(1);
    const ours = () => toPaths(text, options).text;
    const theirs = () => yaml.stringify(flat.flatten(yaml.parse(text)), { lineWidth: 0 });
    assert.ok(ours() === theirs(), `${name} give another text`);
    const time = await medians({ ours, theirs }, 9);
    const [small, large] = [text, make(10)].map((each) => measureFresh(each, { call: "toPaths", ...options }));
    rows.push({
      "YAML to dotted keys": name,
      MB: (small.size / 1e6).toFixed(1),
      Ours: ms(time.ours),
      "Against `yaml` and `flat`": ratio(time.theirs, time.ours),
      "Growth at ten times the size": ratio(large.time, small.time),
      "Peak memory to input, there": ratio(large.memory, large.size),
    });
  }
  printTable("YAML", rows);
}
