// No page goes missing without a word, in whatever layout the pages come.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { gather, toTable } from "flatten-array";
import { checkProperty } from "../generators/property.mjs";

const json = JSON.stringify;

/** Each gives a page's value, and the paths from it to its records, or to their ids. */
const PAGES = [
  [(records) => records, [""]],
  [(items) => ({ page: 1, items }), [".items", ".items[*]", ".items[*].id", ".items[]"]],
  [(nodes) => ({ data: { search: { nodes } } }), [".data.search.nodes", ".data.search.nodes[*].id"]],
  [(records) => ({ ids: records.map(({ id }) => id) }), [".ids"]],
];

/** Each puts a page on each line, from the second on, and gives the path to the pages. */
const LAYOUTS = [
  ["jsonl", (pages) => `\n${pages.join("\n")}`, "$"],
  ["json", (pages) => `\n${pages.join("\n")}`, "$"],
  ["json", (pages) => `[\n${pages.join(",\n")}]`, "$[*]"],
  ["json", (pages) => `{"pages": [\n${pages.join(",\n")}]}`, "pages[*]"],
  ["json", (pages) => `{\n${pages.map((page, index) => `"p${index}": ${page}`).join(",\n")}}`, "$.*"],
  ["yaml", (pages) => `pages:\n${pages.map((page) => `- ${page}`).join("\n")}`, "pages[*]"],
  ["javascript", (pages) => `_ = [\n${pages.join(",\n")}];`, "$[*]"],
];

const ERRORS = [
  { message: "API rate limit exceeded" },
  { items: null, error: "timeout" },
  { data: null, errors: [{ type: "X" }] },
  null,
  "Too many requests",
  { items: "rate limit" },
  { items: { code: 429 } },
  { items: [], ids: [], data: { search: { nodes: [] } }, error_message: "quota" },
  [{ errorCode: "LIMIT" }],
];

const record = fc.record({ id: fc.nat(99), name: fc.constantFrom("a", "b") }, { requiredKeys: ["id"] });
const pagesOfRecords = fc.array(fc.array(record, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 });

test("a page that is an error is reported at its place, and no other page is", () => {
  const inputs = [pagesOfRecords, fc.constantFrom(...PAGES), fc.constantFrom(...LAYOUTS), fc.constantFrom(...ERRORS)];
  checkProperty(
    1500,
    { "pages that are arrays": 0.1, "pages that are objects": 0.5 },
    [...inputs, fc.nat(), fc.nat(), fc.constantFrom(gather, toTable)],
    (all, [pageOf, paths], [language, layOut, toPages], error, pathIndex, errorIndex, call, reach) => {
      const inPage = paths[pathIndex % paths.length];
      reach(inPage === "" ? "pages that are arrays" : "pages that are objects");
      const path = toPages + inPage;
      const pages = all.map((records) => json(pageOf(records)));
      const run = (texts) => call(layOut(texts), { language, path: path === "$" ? undefined : path });
      const warnedLines = ({ diagnostics }) =>
        diagnostics
          .filter(({ severity }) => severity === "warning")
          .flatMap(({ places }) => places.map(({ line }) => line));
      assert.deepEqual(warnedLines(run(pages)), []);
      assert.deepEqual(warnedLines(run([...pages, json(pageOf([]))])), [], "an empty last page");
      // Among arrays, an array is a page like any other. A list of ids is no list of records.
      if (inPage === "" && Array.isArray(error)) return;
      if (inPage === ".ids" && error?.ids && toPages !== "$") return;
      const failed = errorIndex % pages.length;
      const result = run(pages.with(failed, json(error)));
      assert.deepEqual(warnedLines(result), [failed + 2]);
      assert.doesNotMatch(result.text, /limit|429|many|quota|timeout/i);
    },
  );
});

test("only a table of more rows than a spreadsheet has gets a warning", () => {
  const codesFor = (rows) => toTable(`[${'{"a":1},'.repeat(rows - 1)}{"a":1}]`).diagnostics.map(({ code }) => code);
  assert.deepEqual([codesFor(1_048_575), codesFor(1_048_576)], [[], ["tooManyRows"]]);
});
