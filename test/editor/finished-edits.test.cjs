const assert = require("node:assert/strict");
const vscode = require("vscode");
const { open, problemsIn, run, set, test } = require("./support.cjs");

test("a flattening call goes by default, in one undo step, and a setting keeps it", async () => {
  const before = "export const v = [[1], [2]].flat();";
  const { document } = await open("typescript", before.replace("flat", "fl‸at"));
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements");
  assert.equal(document.getText(), "export const v = [1, 2];");
  await run("undo");
  assert.equal(document.getText(), before);
  await set("flatten.flatCalls", "keep");
  await run("flatten.replace");
  assert.match(problemsIn(document.uri)[0].message, /call to flat is not needed/);
  assert.equal(document.getText(), "export const v = [1, 2].flat();");
});

test("a call that has work left is not called flat", async () => {
  const { document } = await open("javascript", "v = [[‸a], row].flat();");
  assert.match((await run("flatten.replace")).message, /^Nothing changed/);
  assert.match(problemsIn(document.uri)[0].message, /does not show all that the call will do/);
  assert.equal(document.getText(), "v = [[a], row].flat();");
});

test("Unwrap Inner Array takes the innermost array, and says when there is none around it", async () => {
  const { document } = await open("json", "[[1], [‸2, [3]]]");
  assert.equal((await run("flatten.unwrap")).message, "Unwrapped: 2 elements");
  assert.equal(document.getText(), "[[1], 2, [3]]");
  await open("json", "[‸1, [2]]");
  assert.deepEqual(await run("flatten.unwrap"), {
    ok: false,
    message: "There is no array inside another here, so there is nothing to unwrap.",
  });
});

test("the refactoring is named after what it unwraps, and only where there is an inner array", async () => {
  const offered = ({ document, selection }) =>
    run("vscode.executeCodeActionProvider", document.uri, selection, "refactor.unwrap", 1);
  const titlesIn = async (marked) => (await offered(await open("python", marked))).map(({ title }) => title);
  assert.deepEqual(await titlesIn("x = [[‸1], 2]"), ["Unwrap inner array"]);
  assert.deepEqual(await titlesIn("x = [[1], ‸2]"), []);
  const editor = await open("python", "x = [*[‸1], [2]]");
  const [{ title, edit }] = await offered(editor);
  assert.equal(title, "Inline spread");
  await vscode.workspace.applyEdit(edit);
  assert.equal(editor.document.getText(), "x = [1, [2]]");
});
