// The longest step of each job on 10 MB. The editor hands the extension host back between steps.
import * as yaml from "yaml";
import * as engine from "../../dist/engine.js";
import inputs from "./inputs.cjs";
import { median, ms, printTable } from "./timing.cjs";

const numbers = (separator) => inputs.rows(10).replace(/[[\]]/g, "").replaceAll(",", separator);
const wideObject = () => `{${Array.from({ length: 600_000 }, (_, index) => `"key${index}": 1`)}}`;
const tinyRecords = () => `[${Array(1e6).fill('{"a":[1]}')}]`;
const { flatten, toPaths, fromPaths, gather, toTable } = Object.fromEntries(
  engine.OPERATIONS.map(({ name, run }) => [name, run]),
);

const JOBS = [
  ["indented arcs", "json", () => inputs.arcs(2)],
  ["arcs, keeping pairs", "json", () => inputs.arcs(2), { keepInnermost: 1 }],
  ["a million tiny lines", "jsonl", () => inputs.tinyLines(10)],
  ["rows, cut off", "json", () => inputs.cutOff(10)],
  ["rows with names", "javascript", () => inputs.named(10)],
  ["one huge nested set", "python", () => `x = [{${numbers(",")}}]`],
  ["one huge object, to its values", "json", () => `[${wideObject()}]`, { objects: "values" }],
  ["one huge NumPy output", "plaintext", () => inputs.rows(10).replaceAll("],", "]\n ").replaceAll(",", " ")],
  ["one huge row of NumPy's", "plaintext", () => `[[${numbers(" ")}]]`],
  ["translations to dotted keys", "json", () => inputs.translations(10), {}, toPaths],
  ["one huge object from dotted keys", "json", () => wideObject().replaceAll("key", "a."), {}, fromPaths],
  ["YAML to dotted keys", "yaml", () => yaml.stringify(JSON.parse(inputs.translations(12))), {}, toPaths],
  ["records to a table", "json", () => inputs.orders(10), {}, toTable],
  ["records exploded", "json", () => inputs.orders(10), { explode: "tags", columns: ["id", "*.*"] }, toTable],
  ["records gathered", "json", () => inputs.orders(10), {}, gather],
  ["each of 5 million numbers, by a path", "json", () => `[${Array(5e6).fill(1)}]`, { path: "[*]" }, gather],
  ["the same, to a table", "json", () => `[${Array(5e6).fill(1)}]`, { path: "[*]" }, toTable],
  ["a million arrays, by a path", "json", tinyRecords, { path: "[*].a" }],
  ["all that they hold, by `..*`", "json", tinyRecords, { path: "..*" }, gather],
  ["the same, exploded by `..a`", "json", tinyRecords, { explode: "..a" }, toTable],
  ["the same, joined by `..*`", "json", tinyRecords, { columns: ["..*"], join: ";" }, toTable],
  ["5 million numbers joined in one cell", "json", () => `[{"a":[${Array(5e6).fill(1)}]}]`, { join: ";" }, toTable],
  ["Inspect on arcs", "json", () => inputs.arcs(2), {}, engine.inspect],
  ["the JSONPaths of countries", "json", () => inputs.countries(2), {}, engine.findPatterns],
];

function longestStep(steps) {
  for (let longest = 0; ;) {
    const start = performance.now();
    let isDone = true;
    try {
      isDone = steps.next().done;
    } catch (error) {
      if (error.code !== "syntax") throw error;
    }
    longest = Math.max(longest, performance.now() - start);
    if (isDone) return longest;
  }
}

export function measureSteps() {
  const rows = JOBS.filter(([name]) => name.match(process.env.BENCH_ONLY ?? "")).map(
    ([name, language, make, { path, ...rules } = {}, job = flatten]) => {
      const source = Buffer.from(make()).toString();
      const request = {
        source,
        language,
        path,
        selections: [{ start: 0, end: source.length }],
        rules: engine.resolveRules(rules),
      };
      return { Job: name, "Longest step": ms(median([1, 2, 3].map(() => longestStep(job(request))))) };
    },
  );
  printTable("Steps", rows);
}
