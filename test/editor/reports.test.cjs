const assert = require("node:assert/strict");
const vscode = require("vscode");
const { diffTabs, editCount, open, quickFix, run, test, until } = require("./support.cjs");

const said = async (command, argument) => (await run(`flatten.${command}`, argument)).message;

test("only what can be seen to be flat is called flat", async () => {
  await open("python", "x = [‸1, 2]");
  assert.equal(await said("replace"), "Already flat: 2 elements");
  const { document } = await open("python", "[‸r1, r2]");
  assert.equal(await said("replace"), "Nothing changed: 2 elements · 2 notes");
  await quickFix(document, "Spread");
  assert.equal(document.getText(), "[*r1, *r2]");
  await open("rust", "vec![‸r1, r2]");
  assert.equal(
    await said("replace"),
    "Nothing changed: 2 elements, and names, calls and comprehensions are not expanded",
  );
});

test("an unexpected error keeps its stack in a log channel", async () => {
  await run("flatten.showReport");
  const { message } = await run("_flatten.report", function breaksOnPurpose() {
    throw new Error("boom");
  });
  assert.equal(message, "Flatten Array failed: boom");
  const isShow = (id) => id.startsWith("workbench.action.output.show") && id.includes("Flatten Array");
  await run(await until(async () => (await vscode.commands.getCommands()).find(isShow), "the channel is there"));
  const hasStack = (document) => /boom[^]*breaksOnPurpose/.test(document.getText());
  await until(() => vscode.workspace.textDocuments.some(hasStack), "the log has the stack");
});

test("gathered records are not called skipped", async () => {
  await open("jsonl", '‸[{"id": 1}, {"id": 2}]\n[{"id": 3}]');
  assert.equal(await said("gather"), "Gathered: 3 elements");
});

test("of two cursors, one that is beside its array counts, and one with none is reported", async () => {
  const { document } = await open("python", "[[‸1]]\n‸_ = [[2]]\n");
  assert.equal(await said("replace"), "Flattened: 2 elements in 2 arrays");
  assert.equal(document.getText(), "[1]\n_ = [2]\n");
  await open("python", "[[‸1]]\n‸_ = 2\n");
  assert.equal(await said("replace"), "Flattened: 1 element · 1 note");
});

for (const [name, before, prompt] of [
  ["IPython", "In [2]: a\nOut[2]: ", "\n\nIn [3]: "],
  ["Python", ">>> a\n", "\n>>> "],
])
  for (const language of ["plaintext", "python"])
    test(`a cursor on ${name}'s last prompt finds the array above it, in ${language}`, async () => {
      const { document } = await open(language, `${before}[[1, 2], [3]]${prompt}‸`);
      await run("flatten.replace");
      assert.equal(document.getText(), `${before}[1, 2, 3]${prompt}`);
    });

test("a double click on Apply flattens once, and both clicks succeed", async () => {
  const { document } = await open("json", "[[[‸1]]]");
  await run("flatten.preview", { depth: 1 });
  const { modified } = (await until(() => diffTabs()[0], "a diff opened")).input;
  const together = await Promise.all([said("applyPreview", modified), said("applyPreview", modified)]);
  assert.deepEqual([...together, await said("applyPreview", modified)], Array(3).fill("Flattened: 1 element"));
  assert.deepEqual([document.getText(), editCount(document)], ["[[1]]", 1]);
});
