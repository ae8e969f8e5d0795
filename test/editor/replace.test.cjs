const assert = require("node:assert/strict");
const vscode = require("vscode");
const {
  afterwards,
  editCount,
  inWorkspace,
  marked,
  open,
  openFile,
  run,
  select,
  set,
  test,
  until,
} = require("./support.cjs");

test("flattens at the cursor, and reports the counts", async () => {
  const { document } = await open("json", '{"a": [[9007199254740993, ‸1.0], [{"b": 2}]]}');
  assert.deepEqual(await run("flatten.replace"), {
    ok: true,
    message: "Flattened: 3 elements",
  });
  assert.equal(document.getText(), '{"a": [9007199254740993, 1.0, {"b": 2}]}');
});

test("changes all selections in one undo step, and keeps them selected", async () => {
  const editor = await open("javascript", "a = «[[1], [2]]»;\nb = [«[3], [4]», [5]];\nc = «[[[6]]]»;");
  const before = editor.document.getText();
  await run("flatten.replace");
  await until(() => marked(editor) === "a = «[1, 2]»;\nb = [«3, 4», [5]];\nc = «[6]»;", "the results are selected");
  await run("undo");
  await until(() => editor.document.getText() === before, "one undo restores all");
});

test("keeps CRLF, and the selection around added lines", async () => {
  const editor = await open("json", "«[[1], [2]]»");
  await editor.edit((builder) => builder.setEndOfLine(vscode.EndOfLine.CRLF));
  editor.options = { insertSpaces: false };
  await run("flatten.replace", { layout: "onePerLine" });
  assert.equal(marked(editor), "«[\r\n\t1,\r\n\t2\r\n]»");
});

test("removes one level, whatever the depth setting", async () => {
  await set("flatten.depth", 2);
  const { document } = await open("json", "[1, [2, [‸3]]]");
  await run("flatten.oneLevel");
  assert.equal(document.getText(), "[1, 2, [3]]");
});

test("makes no edit in a flat array", async () => {
  const { document } = await open("json", "[1,  ‸2]");
  assert.deepEqual(await run("flatten.replace"), { ok: true, message: "Already flat: 2 elements" });
  assert.equal(editCount(document), 0);
});

test("changes nothing if one target fails, and gives its place", async () => {
  const { document } = await open("jsonl", "[[‸1]]\n[[‸2 3], 4]");
  assert.deepEqual(await run("flatten.replace"), {
    ok: false,
    message: 'Nothing was flattened. Line 2, column 5: Expected a comma before "3".',
  });
  assert.equal(editCount(document), 0);
});

test("takes only an exact selection in another language", async () => {
  const editor = await open("markdown", "Try `[1, [‸2]]` here.");
  assert.match((await run("flatten.replace")).message, /Select exactly one/);
  await select(editor, [{ start: 5, end: 13 }]);
  await run("flatten.replace");
  assert.equal(editor.document.getText(), "Try `[1, 2]` here.");
});

test("flattens the Python sample", async () => {
  const { document } = await openFile("readings.py", "[20.5");
  await run("flatten.replace");
  assert.match(
    document.getText(),
    /readings = \[\n {4}20\.5, 21\., {2}# morning\n {4}23\.25, None, 7 \/\/ 2, {2}# afternoon\n\]/,
  );
});

test("flattens the Java sample", async () => {
  const { document } = await openFile("Board.java", "{0x01");
  await run("flatten.replace");
  assert.match(document.getText(), /var masks = new long\[\]\{0x01L, 0x02L, 9_007_199_254_740_993L\};/);
});

test("flattens thousands of targets in one undo step", async () => {
  const { document } = await open("jsonl", `«${"[[1],[2]]\n".repeat(3000)}»`);
  assert.equal((await run("flatten.replace")).message, "Flattened: 6,000 elements in 3,000 arrays");
  assert.equal(document.getText(), "[1,2]\n".repeat(3000));
  await run("undo");
  await until(() => document.getText() === "[[1],[2]]\n".repeat(3000), "one undo restores all");
});

test("each of a thousand cursors stays on its line", async () => {
  const editor = await open("jsonl", "[[‸1],[2]]\n".repeat(1100));
  await run("flatten.replace");
  assert.deepEqual(
    editor.selections.map(({ active }) => active.line),
    Array.from({ length: 1100 }, (_, line) => line),
  );
});

test("lands no stale edit if the document changes meanwhile", async () => {
  const rows = "[a(),b],".repeat(60_000);
  const editor = await open("javascript", `x = [‸${rows}];`);
  const flattening = run("flatten.replace");
  await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), "// typed\n"));
  assert.match((await flattening).message, /document changed/);
  assert.ok(editor.document.getText() === `// typed\nx = [${rows}];`);
});

test("flattens a long table after a row is pasted under its last comment", async () => {
  const rows = Array.from({ length: 400 }, (_, index) => `a${index}, b`);
  const editor = await open(
    "javascript",
    `const table = [\n${rows
      .map((row) => `  [${row}],\n`)
      .join("")
      .replace("[", "[‸")}  // the end\n];\n`,
  );
  const { document } = editor;
  // This is what VS Code asks while the cursor rests.
  const offered = await run("vscode.executeCodeActionProvider", document.uri, editor.selection, "refactor.rewrite");
  assert.ok(offered.some(({ title }) => title === "Flatten array"));
  await editor.edit((builder) => builder.insert(new vscode.Position(402, 0), "  [pasted, b],\n"));
  assert.equal((await run("flatten.replace")).message, "Flattened: 802 elements");
  assert.equal(
    document.getText(),
    `const table = [\n${rows.map((row) => `  ${row},\n`).join("")}  // the end\n  pasted, b,\n];\n`,
  );
});

test("says that a document from a content provider is read-only", async () => {
  const provider = vscode.workspace.registerTextDocumentContentProvider("fixed", {
    provideTextDocumentContent: () => "[[1]]",
  });
  afterwards(() => provider.dispose());
  const editor = await select(await vscode.window.showTextDocument(vscode.Uri.parse("fixed:/a.json")), [
    { start: 1, end: 1 },
  ]);
  assert.match((await run("flatten.replace")).message, /read-only/);
  assert.equal(editor.document.getText(), "[[1]]");
});

test("says that a file marked read-only is read-only", async () => {
  await set("files.readonlyInclude", { "**/route.json": true });
  const { document } = await openFile("route.json", "[13.4");
  assert.match((await run("flatten.replace")).message, /read-only/);
  assert.equal(document.isDirty, false);
});

test("names the command-line tool for a file that VS Code hides for its size", async () => {
  const uri = inWorkspace("huge.txt");
  require("node:fs").writeFileSync(uri.fsPath, `${"[[1]] ".repeat(170)}\n`.repeat(52_000));
  await set("workbench.editorLargeFileConfirmation", 1024);
  await run("vscode.open", uri);
  await until(() => vscode.window.tabGroups.activeTabGroup.activeTab?.label === "huge.txt", "the file is open");
  assert.match((await run("flatten.replace")).message, /over 50 MB.*flatten-array FILE/);
});
