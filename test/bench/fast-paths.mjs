// Shows what each fast path gains, by building the library without it.
import { build } from "esbuild";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { projectRoot } from "../host/install.mjs";
import inputs from "./inputs.cjs";
import { medians, printTable, ratio } from "./timing.cjs";

const ENGINE = join(projectRoot, "src/engine");
const ROUNDS = 9;

const JOBS = {
  "compact arcs": ["flatten", () => inputs.arcs()],
  "indented arcs": ["flatten", () => inputs.arcs(2)],
  "indented pages": ["flatten", () => inputs.pages(5)],
  "tiny lines": ["flatten", () => inputs.tinyLines(1), { language: "jsonl" }],
  "integers, dropping duplicates": ["flatten", () => inputs.rows(5), { repeats: "drop" }],
  "translations to dotted keys": ["toPaths", () => inputs.translations(4)],
  "translations from dotted keys": ["fromPaths", ({ toPaths }) => toPaths(inputs.translations(4)).text],
  "records to a table": ["toTable", () => inputs.orders(5)],
  "a path into each record": ["gather", () => inputs.orders(5), { path: "[*].tags" }],
};

/** The name, the job that it is for, its file, and the text whose replacement turns it off. */
const FAST_PATHS = [
  ["addPacked", "indented pages", "lex/index.ts", "this.packing && writer", "false && writer"],
  [
    "addScalarRow",
    "integers, dropping duplicates",
    "lex/index.ts",
    "end = addScalarRow(",
    "end = position + 1 || addScalarRow(",
  ],
  ["addPlainMembers", "records to a table", "lex/index.ts", "!writer.isAtKey ||", "true ||"],
  ["siftRows", "indented arcs", "print/printer.ts", "rows.length < MIN_SIFTED_LENGTH", "true"],
  ["withoutBrackets", "compact arcs", "print/sift.ts", "grids.length < MIN_SIFTED_LENGTH", "true"],
  ["withoutFewBrackets", "tiny lines", "print/sift.ts", "grids.length < MIN_SIFTED_LENGTH", "false"],
  ["dedented", "indented pages", "print/output.ts", "isSifted ?", "false ?"],
  ["continuesBlock", "indented pages", "print/printer.ts", "!this.continuesBlock(start)", "true"],
  ["lineGaps", "translations to dotted keys", "print/printer.ts", "indent === undefined || breaks", "true || breaks"],
  ["editsForGrid", "tiny lines", "operations/flatten/flattener.ts", "isPlain && this.editsForGrid", "false && this.x"],
  ["bits", "integers, dropping duplicates", "operations/flatten/repeats.ts", "size > MIN_SIZE_FOR_BITS", "false"],
  ["shortNumberAt", "integers, dropping duplicates", "operations/flatten/repeats.ts", "isByValue ?", "false ?"],
  [
    "keyIs",
    "a path into each record",
    "jsonpath/members.ts",
    "!outline.isPlainData || outline.spelling",
    "true || outline.spelling",
  ],
  ["pickByName", "a path into each record", "jsonpath/evaluate.ts", "&& isRegular &&", "&& false &&"],
  ["addPrefixed", "translations to dotted keys", "operations/paths/to-paths.ts", "printer.addPrefixed &&", "false &&"],
  ["continuesStem", "translations from dotted keys", "operations/paths/tree.ts", 'prefix === "" ||', "true ||"],
  ["placeOfKey", "records to a table", "operations/table/cell-finder.ts", "if (isLikely)", "if (false)"],
  ["copyIfPlain", "records to a table", "operations/table/csv.ts", "isBare = outline", "isBare = false && outline"],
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
    logLevel: "error",
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module"])(module);
  return module.exports;
}

export async function measureFastPaths() {
  const rows = [];
  for (const [name, job, file, from, to] of FAST_PATHS) {
    const [operation, makeText, options] = JOBS[job];
    const [whole, reduced] = [await loadLibrary(), await loadLibrary({ file, from, to })];
    const text = makeText(whole);
    const run = (library) => library[operation](text, options).text;
    assert.ok(run(whole) === run(reduced), `${name} changes the result`);
    // V8 puts off joining a string's parts until it is read.
    const timed = (library) => () => run(library).lastIndexOf(",");
    const time = await medians({ whole: timed(whole), reduced: timed(reduced) }, ROUNDS);
    rows.push({ "Fast path": name, Input: job, "Times as long without it": ratio(time.reduced, time.whole) });
  }
  printTable("Fast paths", rows);
}
