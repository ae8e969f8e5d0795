import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as yaml from "yaml";
import { flatten, fromPaths, toPaths } from "flatten-array";
import { layouts } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";
import { documents } from "../generators/yaml.mjs";

const language = "yaml";
const valueOf = (text) => yaml.parse(text, { intAsBigInt: true });
const notesIn = (text) => text.match(/# note\d+: \[/g) ?? [];
const hasAnchor = (text) => text.includes("&");

test("a sequence flattens to what flat() gives, with every comment in order", () => {
  const floors = { "a change among comments": 0.3 };
  const rules = fc.record({
    depth: fc.constantFrom("all", 1),
    nulls: fc.constantFrom("keep", "drop"),
    layout: layouts,
  });
  checkProperty(1000, floors, [documents("sequence"), rules], (source, given, reach) => {
    const { text } = flatten(source, { language, ...given });
    assert.deepEqual(notesIn(text), notesIn(source));
    const kept = (values) => values.filter((value) => value !== null || given.nulls === "keep");
    if (hasAnchor(source)) assert.deepEqual(kept(valueOf(text).flat(Infinity)), kept(valueOf(source).flat(Infinity)));
    else assert.deepEqual(valueOf(text), kept(valueOf(source).flat(given.depth === 1 ? 1 : Infinity)));
    reach("a change among comments", text !== source && notesIn(source).length > 0);
  });
});

test("the sequences in a mapping keep every leaf, whatever opens", () => {
  const leaves = (value) => (value && typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);
  checkProperty(1000, { "a change": 0.3 }, [documents("mapping"), layouts], (source, layout, reach) => {
    // An object's number-like keys would come first.
    const ordered = source.replaceAll("'404'", "'x404'");
    const run = () => flatten(`${ordered}last: []`, { language, layout, objects: "values" }).text;
    assert.deepEqual(leaves(valueOf(run())), leaves(valueOf(ordered)));
    assert.deepEqual(notesIn(run()), notesIn(source));
    reach("a change", !run().startsWith(ordered));
  });
});

test("a document round-trips through quoted dotted keys, with every comment", () => {
  const rules = fc.record({
    separator: fc.constantFrom(".", ".", ":", " #"),
    indexes: fc.constantFrom("brackets", "separator", "keep"),
    depth: fc.constantFrom("all", "all", 1, 2),
    layout: layouts,
  });
  const sources = fc.oneof(
    documents("mapping"),
    documents("sequence").map((text) => `${text}- {}\n`),
  );
  checkProperty(1500, { "a path among comments": 0.3 }, [sources, rules], (source, given, reach) => {
    const there = toPaths(source, { language, keys: "quoted", ...given }).text;
    const back = fromPaths(there, { language, ...given }).text;
    assert.doesNotThrow(() => valueOf(there));
    assert.deepEqual(valueOf(back), valueOf(source));
    assert.deepEqual(notesIn(there), notesIn(source));
    assert.deepEqual(notesIn(back).sort(), notesIn(source).sort());
    reach("a path among comments", there !== source && notesIn(source).length > 0);
  });
});

test("a regularly indented document round-trips with the same bytes", () => {
  checkProperty(1000, { "a path": 0.4 }, [documents("mapping", true)], (source, reach) => {
    const there = toPaths(source, { language, keys: "quoted" }).text;
    assert.equal(fromPaths(there, { language }).text, source);
    reach("a path", there !== source);
  });
});

test("dotted keys in any order unflatten as they do in JSON", () => {
  const reordered = fc.tuple(documents("mapping"), fc.nat(), fc.constantFrom("keep", "split"));
  checkProperty(1000, { "a nested result": 0.3 }, [reordered], ([nested, seed, innerPaths], reach) => {
    const flat = toPaths(nested, { language, keys: "quoted", depth: 1 + (seed % 3) }).text;
    const members = flat.split(/^(?=[^\s#-])/m);
    const source = [...members.filter((_, index) => index % 2), ...members.filter((_, index) => index % 2 === 0)].join(
      "",
    );
    const outcome = (text, options) => {
      try {
        return JSON.stringify(yaml.parse(fromPaths(text, { innerPaths, ...options }).text));
      } catch (error) {
        return assert.equal(error.code, "key");
      }
    };
    if (hasAnchor(source) || yaml.parseDocument(source).errors.length > 0) return;
    const asJson = JSON.stringify(yaml.parse(source));
    const result = outcome(source, { language });
    assert.equal(result, outcome(asJson, {}));
    // Two failures are equal too, so only a changed value counts toward the floor.
    reach("a nested result", result !== undefined && result !== asJson);
  });
});

test("a syntax error is found wherever it is in a large document", () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `  k${index}: [${index}, "x"]`);
  for (const line of [1, 333, 334, 1000, 4999]) {
    const source = `a:\n${lines.with(line, '  k: ["x" "y"]').join("\n")}\n`;
    assert.throws(() => toPaths(source, { language }), { code: "syntax", line: line + 2 });
  }
  assert.equal(toPaths(`a:\n${lines.join("\n")}\n`, { language }).elements, 10_000);
  assert.equal(toPaths(`a:\n${lines.join("\n").replace(/\[.*/g, "1")}\nb: 1\n`, { language }).elements, 5001);
  assert.equal(flatten(`[${"[1], ".repeat(5000)}]`, { language }).elements, 5000);
});

test("what is past the package's reach is a limit, and aliases are never expanded", () => {
  assert.equal(flatten(`${"- ".repeat(500)}1`, { language }).text, "- 1");
  for (const source of ["- ".repeat(100_000), "[".repeat(100_000), "a\n".repeat(17_000_000)])
    assert.throws(() => flatten(source, { language }), { code: "limit" });
  const laughs = Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join("");
  assert.equal(
    toPaths(`a0: &a0 [x]\n${laughs}b:\n  c: *a60\n`, { language }).text,
    `a0: &a0 [x]\n${laughs}b.c: *a60\n`,
  );
});
