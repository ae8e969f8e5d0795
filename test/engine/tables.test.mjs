// The rules of tables, judged by a real CSV reader against a plain model of each rule.
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { toPaths, toTable } from "flatten-array";
import engine from "../../dist/engine.js";
import { checkProperty } from "../generators/property.mjs";
import { cli, file } from "./shell.mjs";

const scalars = fc.constantFrom("a", "", 'q"', "x,y", "l1\nl2", "é👍", "=1", "-4.20", "＋1", 0, -1.5, true, null);
const { record, value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalars, tie("record"), fc.array(tie("value"), { maxLength: 3 })),
  record: fc
    .array(fc.tuple(fc.constantFrom("a", "b", "c d", "x,y"), tie("value")), { maxLength: 3 })
    .map(Object.fromEntries),
}));
const withId = record.map((each) => ({ id: 1, ...each }));
const several = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 3 });

/** Each row as a reader that skips empty lines finds it, without its empty cells. */
function rowsOf(data, options) {
  const { text, elements } = toTable(JSON.stringify(data), { formulas: "keep", columns: [], ...options });
  const rows = parse(text, { columns: true, skip_empty_lines: true });
  assert.equal(rows.length, elements);
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== "")));
}

function cellsOf(each) {
  const leaves = Object.entries(JSON.parse(toPaths(JSON.stringify(each)).text)).filter(
    ([, leaf]) => leaf !== null && leaf !== "",
  );
  return Object.fromEntries(
    leaves.map(([name, leaf]) => [name, typeof leaf === "string" ? leaf : JSON.stringify(leaf)]),
  );
}

test("pages at any depth give the rows of their records", () => {
  const pages = fc.letrec((tie) => ({
    page: fc.array(fc.oneof({ maxDepth: 3 }, withId, tie("page")), { maxLength: 3 }),
  })).page;
  checkProperty(500, { "a page in a page": 0.2 }, [withId, pages], (first, rest, reach) => {
    assert.deepEqual(rowsOf([[first], rest]), [first, ...rest.flat(Infinity)].map(cellsOf));
    reach("a page in a page", rest.some(Array.isArray));
  });
});

test("exploding arrays inside arrays gives a row for each innermost element", () => {
  const boxes = fc.array(
    fc.tuple(withId, fc.array(value, { maxLength: 2 })).map(([box, items]) => ({ items, ...box })),
    { maxLength: 3 },
  );
  const orders = several(fc.tuple(withId, boxes).map(([order, each]) => ({ boxes: each, ...order })));
  const eachOf = (parent, key) =>
    (parent[key].length === 0 ? [undefined] : parent[key]).map((one) => ({ ...parent, [key]: one }));
  checkProperty(500, { "more rows": 0.4 }, [orders], (all, reach) => {
    const expected = all
      .flatMap((order) => eachOf(order, "boxes"))
      .flatMap((order) =>
        order.boxes ? eachOf(order.boxes, "items").map((box) => ({ ...order, boxes: box })) : order,
      );
    assert.deepEqual(rowsOf(all, { explode: "boxes[*].items" }), expected.map(cellsOf));
    reach("more rows", expected.length > all.length);
  });
});

test("chosen columns hold their values, and related ones stand side by side", () => {
  checkProperty(500, { "a marker left out": 0.02, "several columns under a": 0.1 }, [several(withId)], (all, reach) => {
    const headerOf = (columns) => parse(toTable(JSON.stringify(all), { columns }).text)[0];
    const [released, grouped] = [headerOf([]), headerOf(["*"])];
    const isUnder = (name, parent) => name.startsWith(`${parent}.`) || name.startsWith(`${parent}[`);
    const isMarker = (name) =>
      released.some((other) => isUnder(other, name)) &&
      all.every((each) =>
        /^(?:undefined|null|\[\]|\{\})$/.test(JSON.stringify(JSON.parse(toPaths(JSON.stringify(each)).text)[name])),
      );
    assert.deepEqual(grouped.toSorted(), released.filter((name) => !isMarker(name)).sort());
    const underA = grouped.filter((name) => name === "a" || isUnder(name, "a"));
    assert.ok(grouped.join("\n").includes(underA.join("\n")));
    const only = (row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => name === "id" || underA.includes(name)));
    assert.deepEqual(rowsOf(all, { columns: ["a", "id"] }), all.map(cellsOf).map(only));
    reach("a marker left out", grouped.length < released.length);
    reach("several columns under a", underA.length > 1);
  });
});

test("a row for each property, and for each dotted key", () => {
  checkProperty(500, { "several keys": 0.5 }, [several(withId)], (all, reach) => {
    const byKey = Object.fromEntries(all.map((each, index) => [`k,${index}`, each]));
    assert.deepEqual(
      rowsOf(byKey, { rows: "members" }),
      Object.entries(byKey).map(([key, each]) => cellsOf({ key, ...each })),
    );
    const rows = rowsOf(byKey, { rows: "paths" }).filter((row) => "value" in row);
    assert.deepEqual(
      rows.map((row) => [row.key, row.value]),
      Object.entries(cellsOf(byKey)),
    );
    reach("several keys", rows.length > 1);
  });
});

test("a joined list is one cell, and no cell begins a formula", () => {
  checkProperty(500, { "an escaped cell": 0.2 }, [several(several(scalars))], (lists, reach) => {
    const records = lists.map((list) => ({ list }));
    assert.deepEqual(
      rowsOf(records, { join: "|" }).map(({ list = "" }) => list),
      lists.map((list) => list.join("|")),
    );
    const cells = rowsOf(records, { join: "|", formulas: "escape" }).map(({ list = "" }) => list);
    for (const cell of cells) assert.match(cell, /^(?![=＋-])|^-[\d.]+$/);
    reach(
      "an escaped cell",
      cells.some((cell) => cell.startsWith("'")),
    );
  });
});

test("the limits hold for the new rules", () => {
  const wide = Object.fromEntries(Array.from({ length: 16_000 }, (_, index) => [`k${index}`, 1]));
  const deep = `${'{"a":1,"kkkkkkkkkk":'.repeat(100_000)}1${"}".repeat(100_000)}`;
  for (const [source, options] of [
    [JSON.stringify([{ ...wide, b: [{ i: Array(40_000).fill(1) }] }]), { explode: "b[*].i" }],
    [JSON.stringify([{ long: `"${"x".repeat(1e6)}`, i: Array(1000).fill(1) }]), { explode: "i" }],
    [JSON.stringify([{ i: Array(1e6).fill(1) }]), { join: "x".repeat(1000) }],
    [JSON.stringify({ a: wide, b: { more: wide } }), { rows: "members", columns: ["*"] }],
    [deep, { rows: "paths" }],
  ])
    assert.throws(() => toTable(source, options), { code: "limit" }, Object.keys(options).join());
  assert.equal(
    toTable(`${'{"kids":['.repeat(100_000)}${"]}".repeat(100_000)}`, { children: "kids" }).elements,
    100_000,
  );
});

test("translations stand side by side, each under its file's name", () => {
  const [en, de] = ['{"menu": {"open": "Open", "new": "New"}}', "menu:\n  open: Öffnen\ntitle: Hallo\n"];
  const table = (...files) => cli([...files, "--to-table", "--rows", "paths"]).stdout;
  const rows = "menu.open,Open,Öffnen\nmenu.new,New,\ntitle,,Hallo\n";
  assert.equal(table(file("en.json", en), file("de.yml", de)), `key,en,de\n${rows}`);
  assert.equal(table(file("lang/en/app.json", en), file("lang/de/app.yml", de)), `key,en,de\n${rows}`);
  assert.equal(
    cli(["--to-table", "--columns", "b, a", "--columns", '["c,d"]'], '[{"a": 1, "b": 2, "c,d": 3}]').stdout,
    'b,a,"c,d"\n2,1,3\n',
  );
});

test("a file in which the path finds nothing is named", () => {
  const files = [file("p1.json", '{"items": [{"a": 1}]}'), file("p2.json", '\n{"message": "no"}'), file("p3.json", "")];
  for (const flag of ["--gather", "--to-table"]) {
    const { status, stderr } = cli([...files, flag, "--path", "items"]);
    assert.equal(status, 0);
    assert.match(stderr, /^p3\.json:1:1: warning: this file has no data.*\np2\.json:2:1: warning: skipped /);
  }
});

test("a glob's pages are joined in the order of their numbers, and judged together", () => {
  for (const page of [1, 2, 10]) file(`run/page${page}.json`, `{"items": [{"a": ${page}}], "error": null}`);
  file("run/page11.json", '{"items": [], "error": null}');
  const args = ["run/page*.json", "--to-table", "--path", "items[]"];
  assert.deepEqual(cli(args), { status: 0, stdout: "a\n1\n2\n10\n", stderr: "" });
  file("run/page11.json", '{"items": [], "error": "quota"}');
  assert.match(cli(args).stderr, /^run\/page11\.json:1:1: warning: an empty page/);
});

test("a joined field that is pinned does not empty the other choices of rows", () => {
  const source = '{"issues": [{"n": 1, "labels": [{"name": "a"}]}], "users": [{"id": 7}]}';
  const request = { source, language: "json", selections: [{ start: 0, end: 0 }], rules: engine.resolveRules({}) };
  const pinned = { path: "issues", columns: ["n", "labels[*].name"], join: ", " };
  const choices = engine.runAtOnce(engine.listTableChoices(request, pinned));
  const tableOf = (title) =>
    toTable(source, { ...pinned, ...choices.find((choice) => choice.title.endsWith(title)).options }).text;
  assert.deepEqual([tableOf("of users"), tableOf("of issues")], ["id\n7\n", "n,labels[*].name\n1,a\n"]);
});

test("all the choices of a table, and the table itself, cost one parse", () => {
  const description = engine.LANGUAGES.get("yaml").language.parser;
  const { read } = description;
  let parses = 0;
  description.read = (request) => (parses++, read(request));
  const source = "orders:\n  - {id: 1, boxes: [{items: [a, b]}]}\n";
  const request = {
    source,
    language: "yaml",
    selections: [{ start: 0, end: 0 }],
    rules: engine.resolveRules({}),
    parsed: {},
  };
  const first = engine.runAtOnce(engine.firstTableOptions(request));
  const choices = engine.runAtOnce(engine.listTableChoices(request, first));
  const { options } = choices.find(({ title }) => title.endsWith("each of boxes[*].items"));
  const { text } = engine.runAtOnce(engine.TO_TABLE.run(engine.withOptions(request, { ...first, ...options })));
  description.read = read;
  assert.deepEqual([text, parses], ["id,boxes.items\n1,a\n1,b\n", 1]);
});
