const assert = require("node:assert/strict");
const { join } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const vscode = require("vscode");
const { contributes, name, publisher } = require("../../package.json");
const { open, openFile, run, test, until } = require("./support.cjs");

const extension = () => vscode.extensions.getExtension(`${publisher}.${name}`);

const isEngineLoaded = () =>
  Object.keys(require.cache).some((file) => file === join(extension().extensionPath, "dist/extension.js"));

test("neither start-up nor opening a file loads the engine", async () => {
  await until(() => vscode.extensions.getExtension("vscode.merge-conflict").isActive, "start-up has finished");
  await openFile("route.json", "");
  await until(() => extension().isActive, "the extension is active");
  // VS Code asks for refactorings once the cursor rests.
  await sleep(1500);
  assert.equal(isEngineLoaded(), false);
  await run("flatten.showReport");
  assert.equal(isEngineLoaded(), true);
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
