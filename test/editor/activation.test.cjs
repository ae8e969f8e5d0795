const assert = require("node:assert/strict");
const vscode = require("vscode");
const { contributes, name, publisher } = require("../../package.json");
const { open, run, test, until } = require("./support.cjs");

const extension = () => vscode.extensions.getExtension(`${publisher}.${name}`);

test("does not activate at start-up", async () => {
  await until(() => vscode.extensions.getExtension("vscode.merge-conflict").isActive, "start-up has finished");
  assert.equal(extension().isActive, false);
});

test("activates for a language that it reads, with every command of the manifest", async () => {
  await open("python", "‸x = 1");
  await until(() => extension().isActive, "the extension is active");
  const registered = await vscode.commands.getCommands();
  assert.deepEqual(
    contributes.commands.filter(({ command }) => !registered.includes(command)),
    [],
  );
});

test("says so when there is no editor", async () => {
  await until(() => !vscode.window.activeTextEditor, "no editor is active");
  for (const command of [
    "replace",
    "oneLevel",
    "preview",
    "withOptions",
    "copy",
    "selectElements",
    "inspect",
    "toPaths",
    "fromPaths",
  ]) {
    assert.match((await run(`flatten.${command}`)).message, /no text editor/);
  }
});
