const assert = require("node:assert/strict");
const vscode = require("vscode");
const {
  accepting,
  afterwards,
  editCount,
  inWorkspace,
  listed,
  open,
  openFile,
  run,
  set,
  test,
  until,
  withLineFeeds,
} = require("./support.cjs");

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
  assert.equal(withLineFeeds(await resultBeside(source)), '["a", "b"]\n');
});

test("a table opens from a cursor, and the status has its rows and columns", async () => {
  await set("flatten.delimiter", ";");
  const source = await open("javascript", "x = [{ id: ‸1, at: { x: 2 } }, { id: 3 }];");
  assert.equal((await run("flatten.toTable")).message, "Table: 2 rows, 2 columns");
  assert.equal(withLineFeeds(await resultBeside(source)), "id;at.x\n1;2\n3;\n");
});

test("a document that is an object lists its arrays of records", async () => {
  const source = await open("yaml", "‸next: null\ndata:\n  - a: 1\n  - a: 2\n");
  await accepting(run("flatten.toTable"));
  assert.equal(withLineFeeds(await resultBeside(source)), "a\n1\n2\n");
});

test("an argument settles what to explode, even as nothing", async () => {
  await open("json", '‸[{"id": 1, "n": [2, 3]}]');
  assert.equal((await run("flatten.toTable", { explode: "n" })).message, "Table: 2 rows, 2 columns");
  await open("json", '‸[{"id": 1, "n": [2, 3]}]');
  assert.equal((await run("flatten.toTable", { explode: "" })).message, "Table: 1 row, 3 columns");
});

test("a broken line is named, and nothing opens", async () => {
  await open("jsonl", '‸{"a": 1}\n{"a" 2}');
  assert.match((await run("flatten.toTable")).message, /^No table was made. Line 2, column 6: Expected a colon/);
  assert.equal(vscode.window.visibleTextEditors.length, 1);
});

const { fs } = vscode.workspace;
const exists = (name) =>
  fs.stat(inWorkspace(name)).then(
    () => true,
    () => false,
  );
const resultName = () => vscode.window.activeTextEditor.document.uri.path.split("/").pop();

async function openSaved(name, text) {
  await fs.writeFile(inWorkspace(name), Buffer.from(text));
  afterwards(() => fs.delete(inWorkspace(name.split("/")[0]), { recursive: true }));
  return openFile(name, "");
}

for (const [encoding, save, name] of [
  ["utf8", "_flatten.saveResult", "people.csv"],
  // VS Code's own Save offers the first line as the name.
  ["utf8", "workbench.action.files.save", "id,name"],
  ["utf8bom", "workbench.action.files.save", "id,name"],
])
  test(`${save} writes a table with one mark for spreadsheets under ${encoding}`, async () => {
    await set("files.encoding", encoding);
    await set("files.trimTrailingWhitespace", true);
    const folder = `${encoding}-${name.length}`;
    await openSaved(`${folder}/people.json`, '[{"id": 1, "name": "Åse"}, {"id": 2, "name": "Bo "}]');
    assert.equal((await run("flatten.toTable")).message, "Table: 2 rows, 2 columns");
    const { document } = vscode.window.activeTextEditor;
    assert.deepEqual(
      [resultName(), document.isUntitled, await exists(`${folder}/people.csv`)],
      ["people.csv", true, false],
    );
    await accepting(run(save).then(() => true));
    await until(() => exists(`${folder}/${name}`), "the table is saved");
    const saved = async () => Buffer.from(await fs.readFile(inWorkspace(`${folder}/${name}`))).toString();
    assert.match(await until(saved, "the table is written"), /^\ufeffid,name\r?\n1,Åse\r?\n2,"?Bo/);
  });

test("a result never takes the name of a file, or of another result", async () => {
  await openSaved("taken/pages.jsonl", '{"a": 1}\n{"a": 2}\n');
  await fs.writeFile(inWorkspace("taken/pages.csv"), Buffer.from("mine"));
  for (const [command, name] of [
    ["flatten.toTable", "pages 2.csv"],
    ["flatten.toTable", "pages 3.csv"],
    ["flatten.gather", "pages.gathered.json"],
    ["flatten.gather", "pages.gathered 2.json"],
  ]) {
    await vscode.window.showTextDocument(inWorkspace("taken/pages.jsonl"), { viewColumn: 1 });
    await run(command);
    assert.equal(resultName(), name);
  }
});

test("an argument gives the rows and the columns", async () => {
  const source = await open("json", '‸{"u1": {"a": 1, "b": 2}}');
  await run("flatten.toTable", { rows: "members", columns: ["b", "key"] });
  assert.equal(withLineFeeds(await resultBeside(source)), "b,key\n2,u1\n");
});

const tabCount = () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length;

async function escaping(running) {
  let result;
  void running.then((value) => (result = value));
  return until(() => run("workbench.action.closeQuickOpen").then(() => result), "the command ended");
}

test("the options follow the highlighted choice in a live result, which Enter makes the table", async () => {
  const source = await open("json", '‸{"next": null, "orders": [{"id": 1, "n": [2, 3]}]}');
  const running = run("flatten.toTableWithOptions");
  const live = () =>
    vscode.window.visibleTextEditors
      .find(({ document }) => document.uri.scheme === "flatten-result")
      ?.document.getText()
      .replaceAll("\r", "");
  await until(() => live() === "id,n[0],n[1]\n1,2,3\n", "the first array of records is shown");
  await until(async () => {
    if (live() === "id,n\n1,2\n1,3\n") return true;
    await run("workbench.action.quickOpenSelectNext");
    await new Promise((resolve) => setTimeout(resolve, 400));
  }, "n is exploded");
  assert.equal((await accepting(running)).message, "Table: 2 rows, 2 columns");
  assert.equal(withLineFeeds(await resultBeside(source)), "id,n\n1,2\n1,3\n");
  assert.equal(tabCount(), 2);
});

for (const command of ["flatten.toTable", "flatten.toTableWithOptions"])
  test(`Escape cancels ${command}, and leaves no tab`, async () => {
    await open("json", '‸[{"id": 1, "n": [2, 3]}]');
    assert.deepEqual(await escaping(run(command)), { ok: false, message: "" });
    await until(() => tabCount() === 1, "only the source is open");
  });

test("a result that is too large for an editor goes to the file that is picked, or nowhere", async () => {
  const long = "x".repeat(10_000);
  await openSaved("large/rows.json", JSON.stringify([{ long, n: Array(5300).fill(1) }]));
  assert.deepEqual(await escaping(run("flatten.toTable", { explode: "n" })), { ok: false, message: "" });
  assert.equal(await exists("large/rows.csv"), false);
  const { message } = await accepting(run("flatten.toTable", { explode: "n" }));
  assert.equal(message, "Saved as rows.csv: 5,300 rows, 2 columns");
  const saved = Buffer.from(await fs.readFile(inWorkspace("large/rows.csv"))).toString();
  assert.ok(saved.replaceAll("\r", "") === `long,n\n${`${long},1\n`.repeat(5300)}`);
  assert.equal(tabCount(), 1);
});

const PAGES = '{"page": 1, "tags": ["a"], "items": [{"id": 1}]}\n{"page": 2, "tags": [], "items": [{"id": 2}]}';

for (const language of ["json", "jsonl"])
  test(`pages in one ${language} file are asked for their field, with the records first`, async () => {
    const source = await open(language, `‸${PAGES}`);
    await accepting(run("flatten.gather"));
    assert.equal(withLineFeeds(await resultBeside(source)).replace(/\s/g, ""), '[{"id":1},{"id":2}]');
  });

for (const failed of ['"Too many requests"', "null", '[{"errorCode": "LIMIT"}]'])
  test(`pages are asked for their field, though one is ${failed}`, async () => {
    for (const [command, expected] of [
      ["flatten.gather", '[{"id":1},{"id":2}]'],
      ["flatten.toTable", "id12"],
    ]) {
      const source = await open("jsonl", `‸${PAGES}\n${failed}`, { viewColumn: 1 });
      assert.match((await accepting(run(command))).message, / · 1 warning$/);
      assert.equal(vscode.window.activeTextEditor.document.getText().replace(/\s/g, ""), expected);
      assert.equal(listed(source.document.uri), "pagesWithoutMatch 3:1");
      await run("workbench.action.revertAndCloseActiveEditor");
    }
  });

test("a table of pages offers the records of all of them, with the cursor in the first", async () => {
  const source = await open("json", PAGES.replace('"id"', '‸"id"'));
  await accepting(run("flatten.toTable"));
  assert.equal(withLineFeeds(await resultBeside(source)), "id\n1\n2\n");
});

test("records in code are asked for their field", async () => {
  const source = await open("javascript", "v = [{ p‸os: [1, 2] }, { pos: [3] }];");
  await accepting(run("flatten.gather"));
  assert.equal(withLineFeeds(await resultBeside(source)), "[1, 2, 3]\n");
});

test("a cursor on the first line of a PHP file means its only object", async () => {
  const { document } = await open("php", "‸<?php\nreturn ['a' => ['b' => 1]];");
  await run("flatten.toPaths");
  assert.equal(document.getText(), "<?php\nreturn ['a.b' => 1];");
  await open("php", "‸<?php\n$a = ['a' => ['b' => 1]];\n$b = ['c' => 1];");
  assert.equal((await run("flatten.toPaths")).ok, false);
});
