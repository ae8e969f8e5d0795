// The uses that a language server adds to ours.
const assert = require("node:assert/strict");
const vscode = require("vscode");
const { afterwards, inWorkspace, listed, open, openFile, run, test, until, untilListed } = require("./support.cjs");
const { startPyright } = require("./pyright.cjs");

async function writeProject(files, folder = "project") {
  for (const [name, text] of Object.entries(files))
    await vscode.workspace.fs.writeFile(inWorkspace(`${folder}/${name}`), Buffer.from(text));
  afterwards(() => vscode.workspace.fs.delete(inWorkspace(folder), { recursive: true }));
}

const referencesAt = (document, line, column) =>
  run("vscode.executeReferenceProvider", document.uri, new vscode.Position(line, column));

test("VS Code's TypeScript server adds a use in another file, and none that was rewritten", async () => {
  await writeProject({
    "tsconfig.json": '{ "compilerOptions": { "strict": true } }',
    "grid.ts": "export const grid = [[1], [2]];\nconsole.log(grid[1][0]);\n",
    "draw.ts": 'import {\n  grid,\n} from "./grid";\nconsole.log(grid.length);\n',
  });
  const { document } = await openFile("project/grid.ts", "[[");
  await until(async () => (await referencesAt(document, 0, 14)).length === 4, "the server has loaded the project");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements · rewrote 1 use · 1 note");
  await untilListed(inWorkspace("project/draw.ts"), "uses 4:13");
  assert.equal(listed(document.uri), "exported 1:14");
  await run("undo");
  await untilListed(inWorkspace("project/draw.ts"), "");
});

test("the server finds who takes a value from import()", async () => {
  await writeProject(
    {
      "tsconfig.json": '{ "compilerOptions": { "module": "esnext", "target": "esnext" } }',
      "shape.ts": "export const pts = [[3], [4]];\n",
      "lazy.ts": 'const { pts } = await import("./shape");\nconsole.log(pts[0][0]);\nexport {};\n',
    },
    "modules",
  );
  const { document } = await openFile("modules/shape.ts", "[[3");
  await until(async () => (await referencesAt(document, 0, 14)).length > 1, "the server has loaded the project");
  await run("flatten.replace");
  await until(() => listed(inWorkspace("modules/lazy.ts")).startsWith("uses 1:9"), "the line that takes it is listed");
});

const PYTHON_PROJECT = {
  "consts.py": "GRID = [[1, 2], [3, 4]]\n",
  "plain.py": "from consts import GRID\nprint(GRID[0][0])\n",
  "renamed.py": "from consts import GRID as rows\nprint(rows[0][0])\n",
};

test("Pyright finds a use in another file, and an import that renames the value", async () => {
  await writeProject(PYTHON_PROJECT, "served");
  afterwards(await startPyright(inWorkspace("served")));
  const { document } = await openFile("served/consts.py", "[[");
  await until(async () => (await referencesAt(document, 0, 0)).length > 3, "Pyright has loaded the project");
  await run("flatten.replace");
  await untilListed(inWorkspace("served/plain.py"), "uses 2:7");
  await untilListed(inWorkspace("served/renamed.py"), "uses 1:20");
  assert.equal(listed(document.uri), "exported 1:1");
});

function serve(language, provideReferences) {
  const provider = vscode.languages.registerReferenceProvider(language, { provideReferences });
  afterwards(() => provider.dispose());
}

test("nothing waits for a server that never answers", async () => {
  let isAsked = false;
  serve("python", () => new Promise(() => (isAsked = true)));
  const { document } = await open("python", "g = [[‸1], [2]]\nprint(g, g)");
  assert.equal((await run("flatten.replace")).message, "Flattened: 2 elements · 2 warnings");
  await until(() => isAsked, "the server was asked");
  assert.equal(listed(document.uri), "uses 2:7; uses 2:10");
});

test("a server's answer removes no use of ours, in a language that the engine does not know too", async () => {
  serve("julia", ({ uri }) => [0, 2].map((line) => new vscode.Location(uri, new vscode.Range(line, 0, line, 4))));
  const { document } = await open("julia", "grid = «[[1], [2]]»\ngrid[1]\nrows[1]");
  await run("flatten.replace");
  await untilListed(document.uri, "unknownLanguage 1:1; uses 2:1; uses 3:1");
});
