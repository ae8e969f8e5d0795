// Every YAML result is parsed again. These tests hold the printers to the `yaml` package, and the check to its job.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as yaml from "yaml";
import * as library from "flatten-array";
import engine from "../../dist/engine.js";
import { layouts } from "../generators/literals.mjs";
import { leavesOutPages } from "../diagnostics.mjs";
import { checkProperty } from "../generators/property.mjs";
import { asSaved, documents } from "../generators/yaml.mjs";

const language = "yaml";
const notesIn = (text) => (text.match(/# note\d+: \[/g) ?? []).sort();

/** Each scalar value with its type and tag, in the order of the text, or nothing if the text is not valid. */
function scalarsIn(text) {
  const parsed = yaml.parseAllDocuments(text.replace(/^\ufeff/, ""), { intAsBigInt: true, uniqueKeys: false });
  if (parsed.some(({ errors }) => errors.length > 0)) return undefined;
  const scalars = [];
  const visitor = {
    Pair: (_key, { value }) => void (value === null && scalars.push("undefined object null")),
    Scalar: (key, { tag, value }) => void (key !== "key" && scalars.push(`${tag} ${typeof value} ${value}`)),
  };
  for (const document of parsed) yaml.visit(document, visitor);
  return scalars;
}

/** A cursor, whole lines, any stretch, or the whole text. */
function selectionsIn(text, [form, one, other]) {
  const [start, end] = [one % (text.length + 1), other % (text.length + 1)].sort((a, b) => a - b);
  const lineStart = (offset) => text.lastIndexOf("\n", offset) + 1;
  const lines = { start: lineStart(start), end: lineStart(end) };
  return [[{ start, end: start }], [lines], [lines], [{ start, end }], undefined, undefined][form % 6];
}

const numbers = fc.noBias(fc.array(fc.nat(5039), { minLength: 61, maxLength: 61 }));
const edits = fc.record({
  call: fc.constantFrom("flatten", "flatten", "toPaths", "toPaths", "fromPaths", "fromPaths", "gather"),
  depth: fc.constantFrom("all", "all", 1),
  objects: fc.constantFrom("keep", "keep", "values"),
  nulls: fc.constantFrom("keep", "keep", "drop"),
  innerPaths: fc.constantFrom("keep", "split"),
  layout: layouts,
});

/** Dotted keys in another order than their object's, so that unflattening must move them. */
function shuffledKeys(text, seed) {
  const flat = library.toPaths(text, { language, keys: "quoted", depth: 1 + (seed % 3) }).text;
  const entries = flat.split(/^(?=[^\s#:-])/m);
  return [0, 1].flatMap((half) => entries.filter((_, index) => (index + seed) % 2 === half)).join("");
}

test("no edit of YAML as editors leave it is wrong, and hardly any fails the check", () => {
  const sources = fc.tuple(documents("mapping"), documents("sequence"));
  const counts = { edits: 0, internal: 0 };
  const floors = { "an edit": 0.3, "an edit at a selection": 0.1, "a block scalar beside a line of spaces": 0.02 };
  checkProperty(4000, floors, [sources, numbers, edits], ([mapping, sequence], seeds, { call, ...rules }, reach) => {
    const written = call === "fromPaths" ? shuffledKeys(mapping, seeds[3]) : seeds[4] % 2 ? mapping : sequence;
    const source = asSaved(written, seeds.slice(5));
    const before = scalarsIn(source);
    if (!before) return;
    const selections = call === "gather" ? undefined : selectionsIn(source, seeds);
    let text, diagnostics;
    try {
      ({ text, diagnostics } = library[call](source, { language, selections, keys: "quoted", ...rules }));
    } catch (error) {
      if (error.code === "internal") counts.internal++;
      else assert.match(error.code, /^(?:no-array|key)$/, error.message);
      return;
    }
    if (leavesOutPages(diagnostics)) return;
    const dropsNulls = rules.nulls === "drop" && !call.endsWith("Paths");
    const comparable = (scalars) => {
      const kept = scalars.filter((scalar) => !dropsNulls || !scalar.endsWith("object null"));
      return call === "fromPaths" ? kept.sort() : kept;
    };
    assert.deepEqual(comparable(scalarsIn(text)), comparable(before));
    assert.deepEqual(notesIn(text), notesIn(source));
    counts.edits += text !== source;
    reach("an edit", text !== source);
    reach("an edit at a selection", text !== source && selections !== undefined);
    reach("a block scalar beside a line of spaces", text !== source && /# two\r?\n +\r?$/m.test(source));
  });
  console.log(`${counts.edits} edits, and ${counts.internal} that failed the check`);
  assert.ok(counts.internal <= counts.edits / 1000);
});

/** Runs an operation while YAML's printers spoil each text that they make. */
function withBrokenPrinter(name, source, spoil) {
  const description = engine.LANGUAGES.get(language).language.writing;
  const { printers } = description;
  const spoilEdit = (edit) => ({ ...edit, text: spoil(edit.text) });
  const spoiled = (printer) => {
    const finish = printer.finish.bind(printer);
    return Object.assign(printer, { finish: () => spoilEdit(finish()) });
  };
  description.printers = {
    ...printers,
    propertiesOf: (...args) => spoiled(printers.propertiesOf(...args)),
    *nested(...args) {
      return spoilEdit(yield* printers.nested(...args));
    },
    blocks: {
      ...printers.blocks,
      elementsOf: (entries) => spoiled(printers.blocks.elementsOf(entries)),
      join: (...args) => spoil(printers.blocks.join(...args)),
    },
  };
  const request = { source, language, selections: [{ start: 0, end: source.length }], rules: engine.resolveRules({}) };
  try {
    return engine.runAtOnce(engine.OPERATIONS.find((operation) => operation.name === name).run(request));
  } finally {
    description.printers = printers;
  }
}

const BREAKS = [
  [(text) => text.replace("one", "two"), /a value would change/],
  [(text) => text.replace("'7'", "7"), /a value would change/],
  [(text) => text.replace("  more", "more"), /a value would change/],
  [(text) => text.replace(" # why", ""), /a comment would be lost/],
  [(text) => text.replace("&n ", ""), /an anchor or a tag would change/],
  [(text) => text.replace(/\n.*last\n?$/, ""), /a value would be missing/],
  [(text) => text.replace("'7'", "'7"), /not be valid YAML/],
];
const SEQUENCE = "- - &n one # why\n  - |\n    text\n      more\n- '7'\n- last\n";
const MAPPING = "a:\n  b: &n one # why\n  c: |\n    text\n      more\nd.e: '7'\nf: last\n";

for (const [name, source] of Object.entries({
  flatten: SEQUENCE,
  gather: SEQUENCE,
  toPaths: MAPPING,
  fromPaths: MAPPING,
}))
  test(`a printer that is broken on purpose gets caught in ${name}`, () => {
    assert.notEqual(withBrokenPrinter(name, source, (text) => text).text, source);
    for (const [spoil, cause] of BREAKS) {
      assert.throws(() => withBrokenPrinter(name, source, spoil), { code: "internal", message: cause }, String(spoil));
      assert.throws(() => withBrokenPrinter(name, source, spoil), { message: /a bug in Flatten Array/ });
    }
  });
