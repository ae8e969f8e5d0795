const assert = require("node:assert/strict");
const vscode = require("vscode");
const { diffTabs, marked, open, problemsIn, quickFix, run, set, test, until } = require("./support.cjs");

test("a declared type follows by default, and one undo restores both", async () => {
  const editor = await open("typescript", "const grid: number[][] = «[[1], [2]]»;");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements");
  assert.equal(marked(editor), "const grid: number[] = «[1, 2]»;");
  await run("undo");
  await until(() => editor.document.getText() === "const grid: number[][] = [[1], [2]];", "one undo restores both");
});

test("the preview shows the type's edit, and Copy leaves it out", async () => {
  await open("java", "int[][] a = {{‸1},\n             {2}};");
  await run("flatten.copy");
  assert.match(await vscode.env.clipboard.readText(), /^\{1,\s+2\}$/);
  await run("flatten.preview");
  const { input } = await until(() => diffTabs()[0], "a diff opened");
  assert.equal((await vscode.workspace.openTextDocument(input.modified)).getText(), "int[] a = {1,\n           2};");
});

test("a type that cannot follow is named, and a setting keeps all types", async () => {
  const alias = await open("typescript", "const a: Grid = [[‸1]];");
  await run("flatten.replace");
  assert.match(problemsIn(alias.document.uri)[0].message, /^Update this type by hand/);
  await set("flatten.declaredTypes", "keep");
  const { document } = await open("python", "a: list[list[int]] = [[‸1]]");
  await run("flatten.replace");
  assert.equal(document.getText(), "a: list[list[int]] = [1]");
  await quickFix(document, "Update the type");
  assert.equal(document.getText(), "a: list[int] = [1]");
});
