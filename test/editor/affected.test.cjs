const assert = require("node:assert/strict");
const vscode = require("vscode");
const { afterwards, diffTabs, inWorkspace, open, openFile, run, test, until } = require("./support.cjs");
const { startPyright } = require("./pyright.cjs");

const shown = async () => (await run("flatten.showAffected")).message;
async function untilShown(count) {
  let message;
  const isShown = async () => (message = await shown()).startsWith(`Showing ${count} `);
  await until(isShown, "they are shown").catch(() => assert.fail(`Expected ${count} places, but: ${message}`));
}

async function writeProject(files, folder = "project") {
  for (const [name, text] of Object.entries(files))
    await vscode.workspace.fs.writeFile(inWorkspace(`${folder}/${name}`), Buffer.from(text));
  afterwards(() => vscode.workspace.fs.delete(inWorkspace(folder), { recursive: true }));
}

test("VS Code's TypeScript server finds uses in other files, and the edit's new errors", async () => {
  await writeProject({
    "tsconfig.json": '{ "compilerOptions": { "strict": true } }',
    "grid.ts":
      "export const grid = [[1], [2]];\nexport const old: string = 1;\nexport const rows: number[][] = grid;\n",
    "draw.ts": 'import * as all from "./grid";\nconsole.log(all.grid.length);\n',
  });
  const { document } = await openFile("project/grid.ts", "[[");
  await until(() => vscode.languages.getDiagnostics(document.uri).length === 1, "the server has found the old error");
  const references = () => run("vscode.executeReferenceProvider", document.uri, new vscode.Position(0, 14));
  await until(async () => (await references()).length === 3, "the server has loaded the project");
  const warnings = "2 elements · 1 use of grid needs a look · other files may use grid";
  assert.equal((await run("flatten.preview")).message, `Preview: ${warnings}`);
  assert.match((await until(() => diffTabs()[0], "a diff opened")).label, / · uses of grid need a look/);
  assert.equal((await run("flatten.applyPreview")).message, `Flattened: ${warnings}`);
  // Each opening of the peek view puts off the server's check, so that must come first.
  await until(() => vscode.languages.getDiagnostics(document.uri).length === 2, "the server has found the new error");
  // Two uses and the error at `rows`, but not the old error.
  await untilShown(3);
});

test("the server finds who imports a default export, and a value from import()", async () => {
  await writeProject({
    "tsconfig.json": '{ "compilerOptions": { "module": "esnext", "target": "esnext" } }',
    "shape.ts": "export default [[1], [2]];\nexport const pts = [[3], [4]];\n",
    "plain.ts": 'import rows from "./shape";\nconsole.log(rows[0][0]);\n',
    "lazy.ts": 'const { pts } = await import("./shape");\nconsole.log(pts[0][0]);\nexport {};\n',
  });
  const { document } = await openFile("project/shape.ts", "[[1");
  const references = () => run("vscode.executeReferenceProvider", document.uri, new vscode.Position(0, 8));
  await until(async () => (await references()).length > 1, "the server has loaded the project");
  await run("flatten.preview");
  await untilShown(1);
  await run("flatten.discardPreview");
  await openFile("project/shape.ts", "[[3");
  await run("flatten.preview");
  await until(async () => /^Showing [12] /.test(await shown()), "the line that takes the value is shown");
});

const PYTHON_PROJECT = {
  "consts.py": "GRID = [[1, 2], [3, 4]]\n",
  "plain.py": "from consts import GRID\nprint(GRID[0][0])\n",
  "renamed.py": "from consts import GRID as rows\nprint(rows[0][0])\n",
};

test("Pyright finds a use in another file, and an import that renames the value", async () => {
  await writeProject(PYTHON_PROJECT);
  afterwards(await startPyright(inWorkspace("project")));
  const { document } = await openFile("project/consts.py", "[[");
  const references = () => run("vscode.executeReferenceProvider", document.uri, new vscode.Position(0, 0));
  await until(async () => (await references()).length > 3, "Pyright has loaded the project");
  await run("flatten.replace");
  await untilShown(2);
});

test("with no server, a Python module's name is never called unused", async () => {
  await writeProject(PYTHON_PROJECT, "unserved");
  await openFile("unserved/consts.py", "[[");
  assert.equal((await run("flatten.replace")).message, "Flattened: 4 elements · other files may use GRID");
  assert.doesNotMatch(await shown(), /No affected code/);
});

test("nothing waits for a server that never answers, and the engine's uses stand in", async () => {
  let isAsked = false;
  const provideReferences = () => new Promise(() => (isAsked = true));
  const provider = vscode.languages.registerReferenceProvider("python", { provideReferences });
  afterwards(() => provider.dispose());
  await open("python", "g = [[‸1], [2]]\nprint(g, g)");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements · 2 uses of g need a look");
  await until(() => isAsked, "the server was asked");
  assert.equal(await shown(), "Showing 2 affected places");
});

test("a server is asked in a language that the engine does not know", async () => {
  const provideReferences = (document, position) =>
    [position.line, 1].map((line) => new vscode.Location(document.uri, new vscode.Range(line, 0, line, 4)));
  const provider = vscode.languages.registerReferenceProvider("julia", { provideReferences });
  afterwards(() => provider.dispose());
  await open("julia", "grid = «[[1], [2]]»\ngrid[1]");
  await run("flatten.replace");
  await untilShown(1);
});

test("an edit that affects nothing has nothing to show", async () => {
  await open("python", "g = [[‸1], [2]]");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements");
  assert.equal(await shown(), "No affected code was found");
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
  assert.equal(await vscode.env.clipboard.readText(), "[1, 2,\n 3, 4]");
  await run("workbench.action.closePanel");
});

/**
 * Stands in for a language server: `rows` is used in uses.py, and the test says what is wrong where.
 * Each test has a folder of its own, as VS Code keeps closed documents for a while.
 */
async function withServer(folder) {
  await writeProject(
    {
      "rows.py": "rows = [[1], [2]]; old(1)\n",
      "uses.py": "from rows import (\n  rows,\n)\nprint(rows)\n",
      "other.py": "print(1)\n",
    },
    folder,
  );
  const at = (name, line, column) =>
    new vscode.Location(inWorkspace(`${folder}/${name}`), new vscode.Position(line, column));
  const provideReferences = () => [at("rows.py", 0, 0), at("uses.py", 1, 2), at("uses.py", 3, 6)];
  const provider = vscode.languages.registerReferenceProvider("python", { provideReferences });
  const errors = vscode.languages.createDiagnosticCollection();
  afterwards(() => vscode.Disposable.from(provider, errors).dispose());
  await openFile(`${folder}/rows.py`, "[[");
  return async (name, ...found) => {
    let listener;
    const isReported = new Promise((resolve) => (listener = vscode.languages.onDidChangeDiagnostics(resolve)));
    const diagnostics = found.map(
      ([line, column, message]) => new vscode.Diagnostic(at(name, line, column).range, message),
    );
    errors.set(inWorkspace(`${folder}/${name}`), diagnostics);
    await isReported;
    listener.dispose();
  };
}

test("an import is not a use", async () => {
  await withServer("imports");
  await run("flatten.replace");
  await untilShown(1);
});

test("an old error that is reworded is not new, and neither is one in an unrelated file", async () => {
  const report = await withServer("reworded");
  await report("rows.py", [0, 19, "old() cannot take list[list[int]]"]);
  await run("flatten.replace");
  await report("rows.py", [0, 15, "old() cannot take list[int]"], [0, 7, "new"]);
  await report("other.py", [0, 0, "unrelated"]);
  // The use, and the new error.
  await untilShown(2);
});

test("a new error stays counted when its file is opened, and one that is first found then does not count", async () => {
  const report = await withServer("opened");
  await run("flatten.replace");
  await report("uses.py", [3, 0, "new"]);
  await vscode.workspace.openTextDocument(inWorkspace("opened/uses.py"));
  await report("uses.py", [0, 0, "perhaps old"], [3, 0, "new"]);
  await untilShown(2);
});

test("an affected place follows typing on its own line", async () => {
  const editor = await open("python", "grid = [[‸1], [2]]\nx = 1; print(grid)\n");
  await run("flatten.replace");
  await editor.edit((builder) => builder.insert(new vscode.Position(1, 5), "000"));
  await untilShown(1);
  afterwards(() => vscode.commands.executeCommand("closeReferenceSearch"));
  const isAtUse = async () => {
    await vscode.commands.executeCommand("goToNextReference");
    return editor.selection.start.isEqual(new vscode.Position(1, "x = 1000; print(".length));
  };
  await until(isAtUse, "the cursor is at the use");
});
