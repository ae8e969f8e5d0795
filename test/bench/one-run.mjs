// Flattens one file in a fresh process, with the options in FILE.json, and prints the time and the growth of peak memory.
import { readFileSync } from "node:fs";
import * as library from "../../dist/index.js";

const [file] = process.argv.slice(2);
const options = readFileSync(`${file}.json`, "utf8");
const before = process.memoryUsage.rss();
const source = readFileSync(file, "utf8");
const { selectsLiteral, call = "flatten", ...rest } = JSON.parse(options);
const selections = selectsLiteral ? [{ start: source.indexOf("["), end: source.length }] : undefined;
const start = performance.now();
let outcome = "flattened";
try {
  library[call](source, { selections, ...rest }).text.lastIndexOf(",");
} catch (error) {
  outcome = error.code;
}
console.log(
  JSON.stringify({ outcome, time: performance.now() - start, memory: process.resourceUsage().maxRSS * 1024 - before }),
);
