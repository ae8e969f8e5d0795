const assert = require("node:assert/strict");
const vscode = require("vscode");
const { editCount, marked, open, run, set, test } = require("./support.cjs");

test("Copy puts the flattened arrays on the clipboard, and makes no edit", async () => {
  const { document } = await open("python", "a = np.array([[‸1], [2]])\nb = ((‸3,),)");
  assert.equal((await run("flatten.copy")).message, "Copied: 3 elements in 2 arrays");
  assert.deepEqual((await vscode.env.clipboard.readText()).split(/\r?\n/), ["np.array([1, 2])", "(3,)"]);
  assert.equal(editCount(document), 0);
});

test("Select Elements selects what flattening would give, and makes no edit", async () => {
  const editor = await open("javascript", "x = [[‸1, null], [f(2), ['a']]];");
  assert.equal((await run("flatten.selectElements", { nulls: "drop" })).message, "Selected 3 elements");
  assert.equal(marked(editor), "x = [[«1», null], [«f(2)», [«'a'»]]];");
  assert.equal(editCount(editor.document), 0);
});

test("Select Elements says when there are more than the cursor limit", async () => {
  await set("editor.multiCursorLimit", 2);
  const editor = await open("json", "[[‸1], [2, 3]]");
  assert.equal(
    (await run("flatten.selectElements")).message,
    "Selected the first 2 of 3 elements (editor.multiCursorLimit)",
  );
  assert.equal(marked(editor), "[[«1»], [«2», 3]]");
});

test("Inspect tells a container from a scalar", async () => {
  await open("json", "‸[[1, 2, 3], [4, 5, 6]]");
  assert.equal((await run("flatten.inspect")).message, "Container: array, length 2, shape 2 × 3, depth 2");
  await open("json", '{"a": "te‸xt"}');
  assert.equal((await run("flatten.inspect")).message, "Scalar: string");
});

async function actionsAt({ document, selection }, resolved = 0) {
  const actions = await run(
    "vscode.executeCodeActionProvider",
    document.uri,
    selection,
    "refactor.rewrite.flatten",
    resolved,
  );
  return actions.filter(({ title }) => title === "Flatten array");
}

test("the code action has no edit before it is resolved, and its command flattens", async () => {
  const editor = await open("python", "x = [[‸1], [2]]");
  const [{ edit, command }] = await actionsAt(editor);
  assert.equal(edit, undefined);
  await run(command.command, ...command.arguments);
  assert.equal(editor.document.getText(), "x = [1, 2]");
  assert.match((await run(command.command, ...command.arguments)).message, /document changed/);
});

test("resolving the code action gives its edit, and changes nothing", async () => {
  const editor = await open("python", "x: list[list[int]] = [[‸1], [2]]");
  const [{ edit }] = await actionsAt(editor, 1);
  assert.equal(editCount(editor.document), 0);
  await vscode.workspace.applyEdit(edit);
  assert.equal(editor.document.getText(), "x: list[int] = [1, 2]");
});

test("the code action is offered only where something would change", async () => {
  for (const text of ["x = [‸1, 2]", "x‸ = [[1]]", "x = [[‸1] 2]"])
    assert.deepEqual(await actionsAt(await open("python", text)), [], text);
  await set("flatten.nulls", "drop");
  assert.equal((await actionsAt(await open("python", "x = [‸1, None]"))).length, 1);
});

test("a setting turns the code action off", async () => {
  await set("flatten.codeAction", false);
  assert.deepEqual(await actionsAt(await open("python", "x = [[‸1]]")), []);
});
