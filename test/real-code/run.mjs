// Flattens nested literals in real code one at a time, compiles each result, and counts the warnings.
//   npm run test:real-code -- LANGUAGE FOLDER...
// It fails if a result does not compile and has no warning. docs/effects.md names the folders that its table is from.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { flatten, FlattenError } from "flatten-array";
import { warningsOf } from "../diagnostics.mjs";
import { COMPILERS } from "./compilers.mjs";

const FILES_PER_FOLDER = 40;
const RESULTS_PER_FILE = 4;

const [language, ...folders] = process.argv.slice(2);
if (!COMPILERS[language] || folders.length === 0)
  throw new Error(`Give one of ${Object.keys(COMPILERS).join(", ")}, and some folders.`);
const { files, nested, compiles } = COMPILERS[language];

const evenly = (all, count) =>
  all.length <= count
    ? all
    : Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);

/** The different results that cursors in a file's nested brackets give. */
function resultsOf(source, file) {
  const results = new Map();
  for (const found of evenly([...source.matchAll(nested)], RESULTS_PER_FILE * 4)) {
    const start = found.index + found[0].length;
    try {
      const result = flatten(source, { language, file, selections: [{ start, end: start }] });
      if (result.text !== source)
        results.set(result.text, {
          ...result,
          warnings: warningsOf(result),
          line: source.slice(0, start).split("\n").length,
        });
    } catch (error) {
      if (!(error instanceof FlattenError)) throw error;
    }
  }
  return evenly([...results.values()], RESULTS_PER_FILE);
}

const counts = { results: 0, broken: 0, brokenInSilence: 0, warned: 0, warnedButCompiles: 0 };
for (const root of folders.map((folder) => resolve(folder))) {
  const candidates = readdirSync(root, { recursive: true })
    .sort()
    .map((name) => join(root, name))
    .filter((file) => files.test(file) && statSync(file).isFile() && statSync(file).size < 200_000)
    .map((file) => ({ file, source: readFileSync(file, "utf8") }))
    .map((each) => ({ ...each, results: resultsOf(each.source, each.file) }))
    .filter(({ results }) => results.length > 0);
  for (const { file, source, results } of evenly(candidates, FILES_PER_FOLDER)) {
    // A file that its build leaves out would seem to compile whatever it holds.
    if (!compiles(file, source, root) || compiles(file, `${source}\nbroken(on, purpose);\n`, root)) continue;
    for (const { text, warnings, line } of results) {
      const [isBroken, isWarned] = [!compiles(file, text, root), warnings.length > 0];
      counts.results++;
      counts.broken += isBroken;
      counts.brokenInSilence += isBroken && !isWarned;
      counts.warned += isWarned;
      counts.warnedButCompiles += isWarned && !isBroken;
      console.log(`${file}:${line} ${isBroken ? "breaks" : "compiles"}: ${warnings.join("; ") || "NO WARNING"}`);
    }
  }
}
console.table({ [language]: counts });
process.exitCode = counts.brokenInSilence > 0 || counts.results === 0 ? 1 : 0;
