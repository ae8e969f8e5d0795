const assert = require("node:assert/strict");
const { writeFileSync } = require("node:fs");
const vscode = require("vscode");
const {
  accepting,
  afterwards,
  withLineFeeds,
  diffTabs,
  inWorkspace,
  open,
  openFile,
  run,
  test,
  until,
} = require("./support.cjs");

const NUMPY = "[[ 7  8]\n [19  6]]\n";

test("flattens NumPy output that was just pasted into a new tab", async () => {
  await run("workbench.action.files.newUntitledFile");
  const { document } = await until(() => vscode.window.activeTextEditor, "the tab is open");
  await vscode.env.clipboard.writeText(NUMPY);
  await run("editor.action.clipboardPasteAction");
  await until(
    () => document.lineCount === 3 && vscode.window.activeTextEditor.selection.active.line === 2,
    "it is pasted",
  );
  assert.equal((await run("flatten.replace")).message, "Flattened: 4 elements");
  assert.equal(withLineFeeds(document), "[ 7,  8,\n 19,  6]\n");
});

test("flattens console output in an untitled document, whatever language was guessed", async () => {
  for (const language of ["json", "python", "javascript", "java", "markdown", "yaml", "ini"]) {
    for (const [before, after] of [
      [NUMPY, "[ 7,  8,\n 19,  6]\n"],
      ["[array([1.], dtype=float32), (2, 3)]\n", "[1., 2, 3]\n"],
      ["[1, 2],\n[3, 4]\n", "1, 2,\n3, 4\n"],
      ["{{1, 0}, {0, 1}}\n", "{1, 0, 0, 1}\n"],
    ]) {
      const { document } = await open(language, `${before}‸`);
      await run("flatten.replace");
      assert.equal(document.getText(), after, language);
    }
  }
});

test("rejects console output that is cut short, even where it is valid code", async () => {
  await open("javascript", "[ [ [Array] ], [ ‸1 ] ]");
  assert.match((await run("flatten.replace")).message, /cut short/);
});

test("does not take a saved file for console output unasked", async () => {
  writeFileSync(inWorkspace("printed.py").fsPath, NUMPY);
  const { document } = await openFile("printed.py", "[[");
  assert.match((await run("flatten.replace")).message, /This may be console output/);
  assert.equal(document.isDirty, false);
});

test("finds the array from the line after it, and from just outside it", async () => {
  for (const marked of ["x = [\n  [1],\n];\n‸", "x = [\n  [1],\n];‸\n", "‸x = [\n  [1],\n];\n"]) {
    const { document } = await open("javascript", marked);
    await run("flatten.replace");
    assert.equal(document.getText(), "x = [\n  1,\n];\n");
  }
  await open("javascript", "x = [[1]];\nfo‸o();");
  assert.match((await run("flatten.replace")).message, /no array here/);
});

test("asks which of two arrays on the line is meant", async () => {
  const { document } = await open("javascript", "f([[1]], [2], [[3]]);‸");
  await accepting(run("flatten.replace"));
  assert.equal(document.getText(), "f([1], [2], [[3]]);");
});

test("does not call flat what only stayed whole", async () => {
  await open("python", "x = [vec([1]), ‸2]");
  assert.match((await run("flatten.replace")).message, /^Nothing changed: 2 elements · 2 notes/);
});

const map = (first, second) =>
  `{"features": [{"shape": {"points": ${first}}}, {"shape": {"points": ${second}}, "tags": [["a"]]}]}`;

test("offers a document's nested arrays by pattern, and flattens all of one in one undo step", async () => {
  const before = map("[[1], [2]]", "[[[3]]]");
  const { document } = await open("json", `«${before}»`);
  assert.equal((await accepting(run("flatten.oneLevel"))).message, "Flattened: 3 elements in 2 arrays");
  assert.equal(document.getText(), map("[1, 2]", "[[3]]"));
  await run("undo");
  await until(() => document.getText() === before, "one undo restores all");
});

test("takes a path as an argument", async () => {
  const { document } = await open("json", `‸${map("[[1]]", "[[2]]")}`);
  assert.match((await run("flatten.replace", { path: "a[" })).message, /arguments: The path/);
  await run("flatten.replace", { path: "features[1]..points" });
  assert.equal(document.getText(), map("[[1]]", "[2]"));
});

test("flattens an object to paths and back, in place and through a preview", async () => {
  const [nested, flat] = ['{\n  "a": {\n    "b": 1.0 // c\n  }\n}\n', '{\n  "a.b": 1.0 // c\n}\n'];
  const { document } = await open("jsonc", `${nested}‸`);
  assert.equal((await run("flatten.toPaths")).message, "Flattened: 1 value");
  assert.equal(document.getText(), flat);
  assert.equal((await run("flatten.fromPaths")).message, "Unflattened: 1 value");
  assert.equal(document.getText(), nested);
  for (const [command, text] of [
    ["previewToPaths", flat],
    ["previewFromPaths", nested],
  ]) {
    await run(`flatten.${command}`);
    const { input } = await until(() => diffTabs()[0], "a diff opened");
    assert.equal((await vscode.workspace.openTextDocument(input.modified)).getText(), text);
    await run("flatten.applyPreview");
    assert.equal(document.getText(), text);
    await until(() => vscode.window.activeTextEditor?.document === document, "the document is back");
  }
});

test("the status says when an untitled document is read as console output", async () => {
  await open("python", "[[7 ‸8]\n [9 6]]");
  assert.equal((await run("flatten.replace")).message, "Flattened: 4 elements, read as console output");
});

test("console output in the Output panel can be copied flat", async () => {
  const channel = vscode.window.createOutputChannel("Printed");
  afterwards(() => channel.dispose());
  channel.append("[[1 2]\n [3 4]]");
  channel.show();
  await until(() => vscode.window.activeTextEditor?.document.getText().endsWith("4]]"), "the panel has the focus");
  const editor = vscode.window.activeTextEditor;
  assert.equal(editor.document.languageId, "Log");
  editor.selection = new vscode.Selection(0, 2, 0, 2);
  await run("flatten.copy");
  assert.equal((await vscode.env.clipboard.readText()).replace("\r", ""), "[1, 2,\n 3, 4]");
  await run("workbench.action.closePanel");
});

test("in a saved source file, a cursor on a blank line edits nothing", async () => {
  writeFileSync(inWorkspace("blank.py").fsPath, "x = [[1], [2]]\n\ny = 1\n");
  const { document } = await openFile("blank.py", "]]\n");
  assert.match((await run("flatten.replace")).message, /no array here/);
  assert.equal(document.isDirty, false);
});

test("a paste from Node that ends in undefined is found", async () => {
  for (const end of ["undefined", "undefined\n", "undefined\n> "]) {
    const { document } = await open("plaintext", `> console.log(a)\n[ [ 1 ], [ 2 ] ]\n${end}‸`);
    await run("flatten.replace");
    assert.equal(document.getText(), `> console.log(a)\n[ 1, 2 ]\n${end}`);
  }
});
