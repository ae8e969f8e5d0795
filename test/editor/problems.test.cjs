// Warnings and notes as VS Code's diagnostics, and their quick fixes.
const assert = require("node:assert/strict");
const vscode = require("vscode");
const { contributes } = require("../../package.json");
const support = require("./support.cjs");
const { afterwards, diffTabs, inWorkspace, listed, open, openFile, problemsIn, quickFix, run, set, test, until } =
  support;
const { untilListed } = support;

const said = async (command, argument) => (await run(`flatten.${command}`, argument)).message;
const type = (editor, line, column, text, length = 0) =>
  editor.edit((builder) => builder.replace(new vscode.Range(line, column, line, column + length), text));

async function stepped(command, { document }) {
  const { version } = document;
  await vscode.window.showTextDocument(document);
  await run(command);
  await until(() => document.version > version, `${command} has changed the text`);
}

const USED = "g = [[‸1], [2]]\nprint(g[y][x])\nprint(len(g))\n";
const BOTH = "uses 2:7; uses 3:11";

test("each use is a warning at its name, and a skip is information", async () => {
  const { document } = await open("python", "g = [[‸1], [y for y in z]]\nprint(g)\n");
  assert.equal(await said("replace"), "Flattened: 2 elements · 1 warning, 1 note");
  const [skip, use] = problemsIn(document.uri);
  assert.deepEqual(
    [skip, use].map(({ severity, range }) => [vscode.DiagnosticSeverity[severity], document.getText(range)]),
    [
      ["Information", "[y for y in z]"],
      ["Warning", "g"],
    ],
  );
  assert.match(skip.message, /^This was skipped \(.*comprehension/);
  assert.equal(use.message, "This use of g may expect its old shape (check and update it).");
  assert.equal(await said("showReport"), "Showing 1 warning, 1 note");
  assert.equal(await said("showAffected"), "Showing 1 warning");
});

test("problems move with the text, and one goes when its own code is edited, until that is undone", async () => {
  const editor = await open("python", USED);
  const { uri } = editor.document;
  await run("flatten.replace");
  await type(editor, 0, 0, "# a\n");
  await type(editor, 2, 6, "1, ");
  await untilListed(uri, "uses 3:10; uses 4:11");
  await type(editor, 2, 12, " + ", 2);
  await untilListed(uri, "uses 4:11");
  await stepped("undo", editor);
  await untilListed(uri, "uses 3:10; uses 4:11");
});

test("an edit's problems go on undo and return on redo, and other commands leave them", async () => {
  const editor = await open("python", USED);
  const { uri } = editor.document;
  await run("flatten.replace");
  await stepped("undo", editor);
  await untilListed(uri, "");
  assert.equal(await said("showReport"), "There are no warnings or notes to show");
  await stepped("redo", editor);
  await untilListed(uri, BOTH);
  editor.selection = new vscode.Selection(0, 6, 0, 6);
  assert.match(await said("replace"), /^Already flat/);
  await open("json", "[[‸1]]");
  await run("flatten.replace");
  assert.equal(listed(uri), BOTH);
  await stepped("undo", editor);
  editor.selection = new vscode.Selection(0, 6, 0, 6);
  await run("flatten.replace");
  assert.equal(listed(uri), BOTH);
});

test("a command dismisses them, and so does closing the document", async () => {
  const { document } = await open("python", USED);
  await run("flatten.replace");
  await quickFix(document, "Dismiss");
  assert.equal(listed(document.uri), "");
  await vscode.workspace.fs.writeFile(inWorkspace("closed.py"), Buffer.from("g = [[1]]\n"));
  afterwards(() => vscode.workspace.fs.delete(inWorkspace("closed.py")));
  const saved = (await openFile("closed.py", "[[")).document;
  assert.equal(await said("replace"), "Flattened: 1 element · 1 warning");
  await saved.save();
  assert.equal(listed(saved.uri), "exported 1:1");
  await run("workbench.action.closeActiveEditor");
  await untilListed(saved.uri, "");
});

test("a preview's problems last as long as it does", async () => {
  const { document } = await open("python", USED);
  await run("flatten.preview");
  assert.equal(listed(document.uri), BOTH);
  await run("flatten.discardPreview");
  await untilListed(document.uri, "");
  await run("flatten.preview");
  await quickFix(document, "Rewrite");
  await until(() => diffTabs().length === 1 && listed(document.uri) === "uses 3:11", "the fix is previewed instead");
  await run("flatten.applyPreview", diffTabs()[0].input.modified);
  assert.equal(document.getText(), "g = [1, 2]\nprint(g[y + x])\nprint(len(g))\n");
  await untilListed(document.uri, "uses 3:11");
});

test("a quick fix is one undo step, and keeps what was typed since", async () => {
  const editor = await open("python", "g = [[‸1, 2], [3, 4]]\nprint(g[y][x])\nprint(len(g))\n");
  const { document } = editor;
  await run("flatten.replace");
  await type(editor, 3, 0, "print(g[1][x])\n");
  await type(editor, 0, 0, "# a\n");
  const typed = document.getText();
  await quickFix(document, "Rewrite");
  assert.equal(document.getText(), "# a\ng = [1, 2, 3, 4]\nprint(g[y * 2 + x])\nprint(len(g))\nprint(g[2 + x])\n");
  assert.equal(listed(document.uri), "uses 4:11");
  await stepped("undo", editor);
  assert.equal(document.getText(), typed);
  await untilListed(document.uri, "uses 3:7; uses 4:11");
});

test("a quick fix keeps the depth that was asked for, and declines if the literal was edited", async () => {
  const { document } = await open("python", "[[[‸1]], {(2,)}]");
  await run("flatten.replace", { depth: 1, iterables: ["array", "tuple"] });
  await quickFix(document, "Flatten sets too");
  assert.equal(document.getText(), "[[1], (2,)]");
  const editor = await open("python", USED);
  await run("flatten.replace");
  await type(editor, 0, 8, "0, ");
  assert.match((await quickFix(editor.document, "Rewrite")).message, /has changed since/);
  assert.match(editor.document.getText(), /^g = \[1, 0, 2\]\nprint\(g\[y\]\[x\]/);
});

test("from a flat array in a record, a quick fix flattens the list around it", async () => {
  const { document } = await open("javascript", "[[{ a: [‸1] }], [2]];");
  assert.equal(await said("replace"), "Already flat: 1 element · 1 note");
  await quickFix(document, "Flatten enclosing array");
  assert.deepEqual([document.getText(), listed(document.uri)], ["[{ a: [1] }, 2];", ""]);
});

test("where Prettier is the formatter, a quick fix keeps the rows", async () => {
  await set("editor.defaultFormatter", "esbenp.prettier-vscode");
  const { document } = await open("javascript", "const v = [\n  [‸1, 0],\n  [0, 1],\n];");
  await run("flatten.replace");
  await quickFix(document, "Add // prettier-ignore");
  assert.equal(document.getText(), "// prettier-ignore\nconst v = [\n  1, 0,\n  0, 1,\n];");
  assert.equal(listed(document.uri), "");
});

test("every use is counted, and the first thousand are listed", async () => {
  const { document } = await open("python", `g = [[‸1]]\n${"f(g)\n".repeat(1200)}`);
  assert.equal(await said("replace"), "Flattened: 1 element · 1,200 warnings");
  assert.equal(problemsIn(document.uri).length, 1000);
  assert.match(problemsIn(document.uri).at(-1).message, /The same holds in 200 more places\.$/);
});

test("installing the extension changes no setting, and claims no language", () => {
  assert.deepEqual([contributes.configurationDefaults, contributes.languages], [undefined, undefined]);
  const settings = vscode.workspace.getConfiguration("workbench.editor.untitled", { languageId: "python" });
  assert.equal(settings.get("labelFormat"), "content");
});
