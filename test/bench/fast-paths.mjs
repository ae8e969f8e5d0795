// Shows what each fast path gains on a real file, by building the library without it.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { projectRoot } from "../host/install.mjs";
import inputs from "./inputs.cjs";
import { medians, printTable, ratio } from "./timing.cjs";

const ENGINE = join(projectRoot, "src/engine");
const ROUNDS = 21;

const JOBS = {
  "compact arcs": ["flatten", () => inputs.arcs()],
  "indented arcs": ["flatten", () => inputs.arcs(2)],
  "arcs, dropping duplicates": ["flatten", () => inputs.arcs(), { repeats: "drop" }],
  "compact rows in Python": ["flatten", () => `x = ${inputs.rows(5)}`, { language: "python" }],
  "lines of arc indexes": ["flatten", () => inputs.arcIndexLines(), { language: "jsonl" }],
  "tiny lines of strings": ["flatten", () => inputs.wordLines(2.8), { language: "jsonl" }],
  "indented pages of small records": ["flatten", () => inputs.pages(10)],
  "indented pages of countries": ["flatten", () => inputs.countries(2)],
  "countries as published, to a table": ["toTable", () => inputs.countriesAsPublished()],
  "countries to a table": ["toTable", () => inputs.countryRecords()],
  "a path into each country": ["gather", () => inputs.countryRecords(), { path: "[*].translations.*.common" }],
};

/** The name, the job that it is for, its file, and the text whose replacement turns it off. */
const FAST_PATHS = [
  ["addPacked", "indented pages of countries", "lex/index.ts", "this.packing && writer", "false && writer"],
  [
    "addScalarRow",
    "compact rows in Python",
    "lex/grids.ts",
    "  for (let position",
    "  return first; for (let position",
  ],
  ["addPlainData", "a path into each country", "lex/index.ts", "!this.readsPlainData", "true"],
  ["layOutRows", "indented arcs", "print/frame-printer.ts", "rows.length < MIN_FILTERED_LENGTH", "true"],
  ["withoutBrackets", "compact arcs", "print/byte-filters.ts", "grids.length < MIN_FILTERED_LENGTH", "true"],
  ["isLikeGrid", "tiny lines of strings", "tree/packed.ts", "inside.length < 200", "false"],
  ["dedented", "indented pages of small records", "print/output.ts", "mayFilter ?", "false ?"],
  [
    "continuesBlock",
    "indented pages of small records",
    "print/frame-printer.ts",
    "!this.continuesBlock(start)",
    "true",
  ],
  [
    "editsForGrid",
    "lines of arc indexes",
    "operations/flatten/flattener.ts",
    "isPlain && this.editsForGrid",
    "false && this.x",
  ],
  ["shortNumberAt", "arcs, dropping duplicates", "operations/flatten/repeats.ts", "isByValue ?", "false ?"],
  [
    "keyIs",
    "a path into each country",
    "jsonpath/members.ts",
    "!outline.isPlainData || outline.spelling",
    "true || outline.spelling",
  ],
  ["slotOfKey", "countries to a table", "operations/table/key-slots.ts", "if (isLikely)", "if (false)"],
  ["copyIfPlain", "countries to a table", "operations/table/csv.ts", "if (isHarmless &&", "if (false &&"],
  [
    "plainStringValue",
    "countries as published, to a table",
    "tree/strings.ts",
    "spelling.plainStringValue?.(text)",
    "undefined",
  ],
];

async function loadLibrary(change) {
  const turnOff = ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!change || path !== join(ENGINE, change.file)) return undefined;
      const code = readFileSync(path, "utf8");
      assert.ok(code.includes(change.from), `${change.file} no longer contains ${change.from}`);
      return { contents: code.replace(change.from, change.to), loader: "ts" };
    });
  const { outputFiles } = await build({
    entryPoints: [join(projectRoot, "src/index.ts")],
    plugins: [{ name: "turn-off", setup: turnOff }],
    bundle: true,
    format: "cjs",
    target: "es2022",
    minifySyntax: true,
    write: false,
    packages: "external",
    logLevel: "error",
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return module.exports;
}

/** BENCH_ONLY narrows them to those whose name it matches. */
export async function measureFastPaths() {
  const rows = [];
  for (const [name, job, file, from, to] of FAST_PATHS.filter(([each]) => each.match(process.env.BENCH_ONLY ?? ""))) {
    const [operation, makeText, options] = JOBS[job];
    const [whole, reduced] = [await loadLibrary(), await loadLibrary({ file, from, to })];
    const text = Buffer.from(makeText(whole)).toString();
    const run = (library) => library[operation](text, options).text;
    assert.ok(run(whole) === run(reduced), `${name} changes the result`);
    // V8 puts off joining a string's parts until it is read.
    const timed = (library) => () => run(library).lastIndexOf(",");
    const time = await medians({ whole: timed(whole), reduced: timed(reduced) }, ROUNDS);
    rows.push({ "Fast path": name, Input: job, "Times as long without it": ratio(time.reduced, time.whole) });
  }
  printTable("Fast paths", rows);
}
