const assert = require("node:assert/strict");
const vscode = require("vscode");
const { diffTabs, editCount, marked, open, openFile, run, test, until } = require("./support.cjs");

async function preview(argument) {
  const known = diffTabs().map((tab) => tab.input.modified.toString());
  await run("flatten.preview", argument);
  const { input } = await until(
    () => diffTabs().find((tab) => !known.includes(tab.input.modified.toString())),
    "a diff opened",
  );
  return {
    before: await vscode.workspace.openTextDocument(input.original),
    after: await vscode.workspace.openTextDocument(input.modified),
  };
}

const isActive = (document) => vscode.window.activeTextEditor?.document === document && diffTabs().length === 0;

test("previews in the document's language, and Apply returns to the document", async () => {
  const { document } = await open("typescript", "const a = «[[1], [2]]»;");
  const { before, after } = await preview();
  assert.deepEqual(
    [before.getText(), after.getText(), after.languageId],
    [document.getText(), "const a = [1, 2];", "typescript"],
  );
  assert.equal(editCount(document), 0);
  assert.equal((await run("flatten.applyPreview")).message, "Flattened: 2 elements");
  await until(() => isActive(document), "the document is back");
  assert.equal(marked(vscode.window.activeTextEditor), "const a = «[1, 2]»;");
  await run("undo");
  await until(() => document.getText() === "const a = [[1], [2]];", "undo restores it");
});

test("Discard changes nothing, returns to the document and frees the text", async () => {
  const { document } = await openFile("route.json", "[13.4");
  const { before, after } = await preview();
  await run("flatten.discardPreview");
  await until(() => isActive(document), "the document is back");
  assert.equal(document.isDirty, false);
  await until(() => [before, after].every((side) => side.isClosed || side.getText() === ""), "both sides are empty");
});

test("closing the tab frees the text, and its Apply no longer works", async () => {
  const { document } = await open("json", "[[‸1]]");
  const { after } = await preview();
  await vscode.window.tabGroups.close(diffTabs());
  await until(() => after.isClosed || after.getText() === "", "the text is gone");
  assert.match((await run("flatten.applyPreview", after.uri)).message, /expired/);
  assert.equal(document.getText(), "[[1]]");
});

test("rejects a preview of a document that has changed", async () => {
  const { document } = await open("json", "[[‸1], [2]]");
  await preview();
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 1), "0, ");
  await vscode.workspace.applyEdit(edit);
  assert.match((await run("flatten.applyPreview")).message, /changed after this preview/);
  assert.equal(document.getText(), "[0, [1], [2]]");
});

test("two previews do not mix", async () => {
  const one = await open("json", "[[[‸1]]]");
  const first = await preview({ depth: 1 });
  const other = await open("json", "[[‸2]]");
  await preview();
  await run("flatten.applyPreview", first.after.uri);
  assert.deepEqual([one.document.getText(), other.document.getText(), diffTabs().length], ["[[1]]", "[[2]]", 1]);
  await run("flatten.applyPreview", diffTabs()[0].input.modified);
  assert.deepEqual([one.document.getText(), other.document.getText()], ["[[1]]", "[2]"]);
});

test("opens no diff for a flat array, and applies nothing without one", async () => {
  await open("json", "[‸1]");
  assert.match((await run("flatten.preview")).message, /^Already flat/);
  assert.equal(diffTabs().length, 0);
  assert.match((await run("flatten.applyPreview")).message, /no preview/);
});

test("flattens and previews in a notebook cell", async () => {
  const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, "[[[1], (2,)]]", "python");
  const notebook = await vscode.workspace.openNotebookDocument("jupyter-notebook", new vscode.NotebookData([cell]));
  await vscode.window.showNotebookDocument(notebook);
  const { document } = notebook.cellAt(0);
  await until(() => vscode.window.activeTextEditor?.document === document, "the cell is active");
  await run("flatten.oneLevel");
  assert.equal(document.getText(), "[[1], (2,)]");
  await preview();
  assert.equal((await run("flatten.applyPreview")).message, "Flattened: 2 elements");
  assert.equal(notebook.cellAt(0).document.getText(), "[1, 2]");
  assert.equal(vscode.window.tabGroups.activeTabGroup.tabs.length, 1);
});

test("With Options: the diff follows the highlighted choice, and Enter applies it", async () => {
  const { document } = await open("json", "[1, [2, [‸3]]]");
  const choosing = run("flatten.withOptions");
  const { input } = await until(() => diffTabs()[0], "a diff opened");
  const after = await vscode.workspace.openTextDocument(input.modified);
  assert.equal(after.getText(), "[1, 2, 3]");
  await until(async () => {
    if (after.getText() === "[1, 2, [3]]") return true;
    await run("workbench.action.quickOpenSelectNext");
    await require("node:timers/promises").setTimeout(700);
  }, "the diff shows one level");
  await run("workbench.action.acceptSelectedQuickOpenItem");
  assert.equal((await choosing).ok, true);
  assert.deepEqual([document.getText(), diffTabs().length], ["[1, 2, [3]]", 0]);
});

test("With Options: Escape leaves no trace", async () => {
  const { document } = await open("json", "«[1, [2]]»");
  let result;
  void run("flatten.withOptions").then((value) => (result = value));
  await until(() => diffTabs()[0], "a diff opened");
  await until(() => run("workbench.action.closeQuickOpen").then(() => result), "the command ended");
  assert.deepEqual(result, { ok: false, message: "" });
  await until(() => isActive(document), "the document is back");
  assert.deepEqual([marked(vscode.window.activeTextEditor), editCount(document)], ["«[1, [2]]»", 0]);
});
