import { parse } from "csv-parse/sync";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as yaml from "yaml";
import { flatten, gather, toPaths, toTable } from "flatten-array";
import { layouts } from "../generators/literals.mjs";
import { leavesOutPages } from "../diagnostics.mjs";
import { checkProperty } from "../generators/property.mjs";
import { documents } from "../generators/yaml.mjs";

const TEXTS = ["", "a", " b ", 'q"', "x,y;z", "\t", "l1\nl2", "\r\n", "\\", "é👍", "=1", "-", "null"];
const scalars = fc.oneof(fc.constantFrom(...TEXTS), fc.constantFrom(0, -1.5, 1e21, true, null));
const keys = fc.constantFrom("a", "b", "kids", "a.b", 'q"', "", "0", "=h", "x,y");
const { record, value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalars, tie("record"), fc.array(tie("value"), { maxLength: 3 })),
  record: fc.array(fc.tuple(keys, tie("value")), { minLength: 1, maxLength: 4 }).map(Object.fromEntries),
}));
const records = fc.array(record, { minLength: 1, maxLength: 4 });
const indents = fc.constantFrom(0, 2);

/** What a cell should hold. Only quotes tell an empty string from nothing. */
const cellOf = (leaf) =>
  leaf === null || leaf === undefined ? null : typeof leaf === "string" ? leaf : JSON.stringify(leaf);
const read = (text, delimiter) =>
  parse(text, {
    delimiter,
    record_delimiter: "\n",
    cast: (cell, { quoting }) => (cell === "" && !quoting ? null : cell),
  });

test("a CSV reader finds every value under its path", () => {
  const rules = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", ".", "é"),
    indexes: fc.constantFrom("brackets", "separator"),
    separator: fc.constantFrom(".", "/", "["),
  });
  const forms = fc.constantFrom("json", "jsonl", "yaml");
  checkProperty(
    1500,
    { "a quoted cell": 0.4, "an empty cell": 0.3 },
    [records, indents, rules, forms],
    (all, indent, given, language, reach) => {
      const source = {
        json: JSON.stringify(all, null, indent),
        jsonl: all.map((each) => JSON.stringify(each)).join("\n"),
        yaml: yaml.stringify(all, { aliasDuplicateObjects: false }),
      }[language];
      const { text, elements, columns } = toTable(source, {
        ...given,
        language,
        columns: [],
        keys: "quoted",
        formulas: "keep",
      });
      const flat = all.map((each) => JSON.parse(toPaths(JSON.stringify(each), { ...given, keys: "quoted" }).text));
      const [header, ...rows] = read(text, given.delimiter);
      assert.deepEqual(header.toSorted(), [...new Set(flat.flatMap(Object.keys))].sort());
      assert.deepEqual(
        rows,
        // A row of one empty cell has quotes, so that it is not taken for an empty line.
        flat.map((paths) => header.map((name) => cellOf(paths[name]) ?? (header.length === 1 ? "" : null))),
      );
      assert.deepEqual([elements, columns], [rows.length, header.length]);
      reach("a quoted cell", text.includes('"'));
      reach("an empty cell", rows.flat().includes(null));
    },
  );
});

test("exploding gives the table of a record for each element", () => {
  const exploded = (each) => {
    const { kids, ...rest } = each;
    return !Array.isArray(kids) ? [each] : kids.length === 0 ? [rest] : kids.map((kid) => ({ ...each, kids: kid }));
  };
  const withKids = fc.array(
    fc.tuple(record, fc.array(value, { maxLength: 3 })).map(([each, kids]) => ({ id: 1, ...each, kids })),
    { minLength: 1, maxLength: 3 },
  );
  checkProperty(500, { "more rows": 0.4 }, [withKids], (all, reach) => {
    const table = (of, explode) => {
      const [header, ...rows] = read(toTable(JSON.stringify(of), { keys: "quoted", explode }).text, ",");
      return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
    };
    assert.deepEqual(table(all, "kids"), table(all.flatMap(exploded)));
    reach("more rows", all.flatMap(exploded).length > all.length);
  });
});

test("gathering gives what flattening one array of the values does", () => {
  const rules = fc.record({
    depth: fc.constantFrom("all", 0, 1),
    nulls: fc.constantFrom("keep", "drop"),
    repeats: fc.constantFrom("keep", "drop"),
    children: fc.constantFrom("", "kids"),
    layout: layouts,
  });
  checkProperty(
    1500,
    { "by path": 0.2 },
    [fc.array(value, { minLength: 1, maxLength: 4 }), indents, rules, fc.boolean()],
    (values, indent, given, byPath, reach) => {
      const source = values
        .map((each) => JSON.stringify(byPath ? { x: [[0]], at: each } : each, null, indent))
        .join("\n");
      const { text, dropped, diagnostics } = gather(source, { ...given, path: byPath ? "at" : undefined });
      if (leavesOutPages(diagnostics)) return;
      const flat = flatten(JSON.stringify(values), given);
      assert.deepEqual([JSON.parse(text), dropped], [JSON.parse(flat.text), flat.dropped]);
      reach("by path", byPath);
    },
  );
});

function listed(values, key) {
  return values.flat(Infinity).flatMap((each) => {
    if (!Array.isArray(each?.[key])) return [each];
    const { [key]: kids, ...rest } = each;
    return [rest, ...listed(kids, key)];
  });
}

test("a tree is listed parents first, with every comment once", () => {
  const gaps = fc.array(fc.constantFrom("", "", " ", "\n  ", "line", "block"), { minLength: 13 });
  const trees = fc.letrec((tie) => ({
    tree: fc
      .tuple(record, fc.oneof({ maxDepth: 3 }, scalars, fc.array(tie("tree"), { maxLength: 2 })), record)
      .map(([one, kids, other]) => ({ ...one, kids, ...(other.a && other) })),
  })).tree;
  checkProperty(
    1000,
    { "children among comments": 0.15 },
    [fc.array(trees, { maxLength: 3 }), gaps, layouts],
    (all, choices, layout, reach) => {
      let used = 0;
      const gap = () =>
        ({ line: `// note${used}\n`, block: `/* note${used} */` })[choices[++used % choices.length]] ??
        choices[used % choices.length];
      const source = JSON.stringify(all).replace(/"(?:[^"\\]|\\.)*"|[^"]/g, (token) =>
        /^[[\]{},:]$/.test(token) ? gap() + token + gap() : token,
      );
      const { text } = flatten(source, { language: "jsonc", children: "kids", layout });
      assert.deepEqual(JSON.parse(text.replace(/\/\/ note\d+\n|\/\* note\d+ \*\//g, "")), listed(all, "kids"));
      assert.deepEqual(text.match(/note\d+/g)?.sort(), source.match(/note\d+/g)?.sort());
      reach("children among comments", source.includes("note") && all.some(({ kids }) => Array.isArray(kids)));
    },
  );
});

test("in YAML too, in place and gathered", () => {
  const notesIn = (text) => (text.match(/# note\d+: \[/g) ?? []).sort();
  checkProperty(1000, { "a tree": 0.1 }, [documents("sequence")], (marked, reach) => {
    const source = marked.replace(/ &n\d+/g, "");
    const members = yaml
      .parse(source)
      .flat(Infinity)
      .flatMap((each) => Object.entries(each ?? {}));
    const [children = "a"] = members.find(([key, kids]) => key !== "" && Array.isArray(kids)) ?? [];
    const expected = listed(yaml.parse(source), children);
    for (const operation of [flatten, gather]) {
      const { text, diagnostics } = operation(source, { language: "yaml", children });
      if (leavesOutPages(diagnostics)) continue;
      assert.deepEqual(yaml.parse(text), expected);
      assert.deepEqual(notesIn(text), notesIn(source));
    }
    reach(
      "a tree",
      yaml
        .parse(source)
        .flat(Infinity)
        .some((each) => Array.isArray(each?.[children])),
    );
  });
});

test("a tree 100,000 generations deep is listed", () => {
  for (const [open, close] of [
    ['{"id":1,"kids":[', "]}"],
    ['{\n"kids":[', '],\n"id":1}'],
  ]) {
    const { text } = flatten(`[${open.repeat(100_000)}${close.repeat(100_000)}]`, { children: "kids" });
    assert.deepEqual(JSON.parse(text), Array(100_000).fill({ id: 1 }));
  }
});
