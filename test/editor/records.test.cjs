const assert = require("node:assert/strict");
const vscode = require("vscode");
const { accepting, editCount, open, run, set, test, until } = require("./support.cjs");

async function resultBeside(source) {
  const editor = await until(
    () => vscode.window.visibleTextEditors.find(({ document }) => document !== source.document),
    "a result opened",
  );
  assert.equal(editor.viewColumn, source.viewColumn + 1);
  assert.ok(editor.document.isUntitled);
  assert.equal(editCount(source.document), 0);
  return editor.document;
}

test("pages are gathered beside their source, with no question", async () => {
  const source = await open("jsonl", "[1, ‸2]\n[9007199254740993]");
  assert.equal((await run("flatten.gather")).message, "Gathered: 3 elements");
  const result = await resultBeside(source);
  assert.deepEqual([result.languageId, result.getText().replace(/\s/g, "")], ["json", "[1,2,9007199254740993]"]);
});

test("one document lists its fields to gather, the cursor's first", async () => {
  const source = await open("json", '[{"id": 1, "t‸ags": ["a"]}, {"id": 2, "tags": ["b"]}]');
  await accepting(run("flatten.gather"));
  assert.equal((await resultBeside(source)).getText(), '["a", "b"]\n');
});

test("a table opens from a cursor, and the status has its rows and columns", async () => {
  await set("flatten.delimiter", ";");
  const source = await open("javascript", "x = [{ id: ‸1, at: { x: 2 } }, { id: 3 }];");
  assert.equal((await run("flatten.toTable")).message, "Tabulated: 2 rows, 2 columns");
  assert.equal((await resultBeside(source)).getText(), "id;at.x\n1;2\n3;\n");
});

test("a document that is an object lists its arrays of records", async () => {
  const source = await open("yaml", "‸next: null\ndata:\n  - a: 1\n  - a: 2\n");
  await accepting(run("flatten.toTable"));
  assert.equal((await resultBeside(source)).getText(), "a\n1\n2\n");
});

test("an argument settles what to explode, even as nothing", async () => {
  await open("json", '‸[{"id": 1, "n": [2, 3]}]');
  assert.equal((await run("flatten.toTable", { explode: "n" })).message, "Tabulated: 2 rows, 2 columns");
  await open("json", '‸[{"id": 1, "n": [2, 3]}]');
  assert.equal((await run("flatten.toTable", { explode: "" })).message, "Tabulated: 1 row, 3 columns");
});

test("a broken line is named, and nothing opens", async () => {
  await open("jsonl", '‸{"a": 1}\n{"a" 2}');
  assert.match((await run("flatten.toTable")).message, /Line 2, column 6: Expected a colon/);
  assert.equal(vscode.window.visibleTextEditors.length, 1);
});
