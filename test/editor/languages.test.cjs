const assert = require("node:assert/strict");
const vscode = require("vscode");
const { open, run, test } = require("./support.cjs");

test("one key flattens a grid in C, with its size, and names its uses", async () => {
  const { document } = await open("c", "int m[2][2] = {{‸1, 2}, {3, 4}};\nint x = m[0][0];");
  assert.equal((await run("flatten.replace")).message, "Flattened: 4 elements · 1 use of m needs a look");
  assert.equal(document.getText(), "int m[4] = {1, 2, 3, 4};\nint x = m[0][0];");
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
  await open("c", "struct P a[] = {{‸1, 2}, {3, 4}};");
  assert.match((await run("flatten.replace")).message, /^Nothing changed.*no written type shows its braces/);
});
