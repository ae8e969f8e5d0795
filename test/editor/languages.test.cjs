const assert = require("node:assert/strict");
const vscode = require("vscode");
const { afterwards, diffTabs, inWorkspace, open, openFile, problemsIn, run, test, until } = require("./support.cjs");

test("one key flattens a grid in C, with its size and its uses, in one undo step and through a preview", async () => {
  const [before, after] = [
    "int m[2][2] = {{1, 2}, {3, 4}};\nint v = m[y][x];",
    "int m[4] = {1, 2, 3, 4};\nint v = m[y * 2 + x];",
  ];
  const { document } = await open("c", before.replace("1", "‸1"));
  await run("flatten.preview");
  const { input } = await until(() => diffTabs()[0], "a diff opened");
  assert.equal((await vscode.workspace.openTextDocument(input.modified)).getText(), after);
  assert.equal((await run("flatten.applyPreview")).message, "Flattened: 4 elements · rewrote 1 use");
  assert.equal(document.getText(), after);
  await run("undo");
  await until(() => document.getText() === before, "one undo restores all");
});

test("the refactoring and Inspect come with the cursor", async () => {
  const { document, selection } = await open("rust", "let m = vec![vec![‸1], vec![2]];");
  const actions = await run(
    "vscode.executeCodeActionProvider",
    document.uri,
    selection,
    vscode.CodeActionKind.RefactorRewrite.value,
  );
  assert.deepEqual(
    actions.map(({ title }) => title),
    ["Flatten array"],
  );
  assert.equal((await run("flatten.inspect")).message, "Scalar: integer");
});

test("a struct's braces are left, with the reason", async () => {
  const { document } = await open("c", "struct P a[] = {{‸1, 2}, {3, 4}};");
  assert.match((await run("flatten.replace")).message, /^Nothing changed/);
  assert.match(problemsIn(document.uri)[0].message, /no declared type shows that the braces/);
});

async function openSaved(name, text, anchor) {
  await vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(text));
  afterwards(() => vscode.workspace.fs.delete(inWorkspace(name)));
  const editor = await openFile(name, anchor);
  assert.equal(editor.document.languageId, "plaintext", "This VS Code has an extension for the language.");
  return editor;
}

const script = (array) => `<script>\nlet a = ${array};\n</script>\n<p>[[text]]</p>\n`;
for (const [name, before, after] of [
  ["Grid.kt", "val g = listOf(listOf(1), listOf(2))\n", "val g = listOf(1, 2)\n"],
  ["site.TOML", "[[server]]\nports = [[1], [2]]\n", "[[server]]\nports = [1, 2]\n"],
  ...["App.vue", "App.svelte", "page.astro"].map((page) => [page, script("[[1], [2]]"), script("[1, 2]")]),
])
  test(`the extension of ${name} decides, where VS Code sees plain text`, async () => {
    const { document, selection } = await openSaved(name, before, "1");
    const actions = await run("vscode.executeCodeActionProvider", document.uri, selection, "refactor.rewrite");
    assert.equal(actions.length, 1);
    await run("flatten.replace");
    assert.equal(document.getText(), after);
    await document.save();
  });

test("a header in a saved TOML file is not an array", async () => {
  const { document } = await openSaved("servers.toml", "[[server]]\nport = 1\n", "[[ser");
  assert.equal((await run("flatten.replace")).ok, false);
  assert.equal(document.getText(), "[[server]]\nport = 1\n");
});
