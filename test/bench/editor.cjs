// Runs inside VS Code.
const assert = require("node:assert/strict");
const { writeFileSync } = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const vscode = require("vscode");
const { cleanUp, inWorkspace, open, openFile, run, set } = require("../editor/support.cjs");
const { writeResults } = require("../host/results.cjs");
const inputs = require("./inputs.cjs");
const { median } = require("./timing.cjs");

/** How long work takes, and the longest that it keeps a timer of the extension host waiting. */
async function watch(work) {
  let last = performance.now();
  let stall = 0;
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const start = performance.now();
  const result = await work();
  tick();
  clearInterval(timer);
  return { time: performance.now() - start, stall, result };
}

const summary = (list) => ({
  time: median(list.map(({ time }) => time)),
  stall: median(list.map(({ stall }) => stall)),
});

const bareEdit = (editor, start, end, text) =>
  editor.edit((builder) =>
    builder.replace(new vscode.Range(editor.document.positionAt(start), editor.document.positionAt(end)), text),
  );

const FUNCTIONS = {
  javascript: (n) =>
    `function step${n}(items, limit) {\n  const kept = items.filter((item) => item.size < limit + ${n});\n  return { kept, label: \`step \${limit}\` };\n}\n\n`,
  python: (n) =>
    `def step${n}(items, limit):\n    kept = [item for item in items if item.size < limit + ${n}]\n    return {"kept": kept, "label": f"step {limit}"}\n\n\n`,
};

/** Copy does all that Flatten Array does but the edit, so its time is our own. */
async function typical(language) {
  const code = (from) => Array.from({ length: 500 }, (_, n) => FUNCTIONS[language](from + n)).join("");
  const editor = await open(language, `${code(0)}grid = [[‸1, 2], [3, [4, size]]]\n${code(500)}`);
  const times = [];
  // The language's own server starts now, and would be measured with us.
  await sleep(15_000);
  for (let round = 0; round < 8; round++) {
    await sleep(3000);
    const { time, result } = await watch(() => run("flatten.copy"));
    assert.equal(result.message, "Copied: 5 elements");
    times.push(time);
    await bareEdit(editor, 0, 0, `v${round} = 1\n`);
  }
  await cleanUp();
  return { first: times[0], later: median(times.slice(1)) };
}

async function large() {
  const text = inputs.rows(10);
  const flat = JSON.stringify(JSON.parse(text).flat());
  const runs = { bare: [], command: [] };
  for (let round = 0; round < 5; round++) {
    for (const name of ["bare", "command"]) {
      const file = `rows-${name}-${round}.txt`;
      writeFileSync(inWorkspace(file).fsPath, text);
      const editor = await openFile(file, "[");
      await sleep(2000);
      assert.ok(editor.document.getText() === text);
      runs[name].push(
        await watch(() =>
          name === "bare" ? bareEdit(editor, 1, text.length - 1, flat.slice(1, -1)) : run("flatten.replace"),
        ),
      );
      assert.ok(editor.document.getText() === flat);
      await cleanUp();
    }
  }
  return { bare: summary(runs.bare), command: summary(runs.command) };
}

/** On a read-only file system the command does all its own work, and then fails just before the edit. */
async function largeWithoutEdit() {
  const bytes = Buffer.from(inputs.rows(10));
  const files = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => ({ dispose() {} }),
    stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
    readFile: () => bytes,
    // VS Code asks for these too, and never calls them here.
    ...Object.fromEntries(
      ["readDirectory", "createDirectory", "writeFile", "delete", "rename"].map((name) => [
        name,
        () => assert.fail(name),
      ]),
    ),
  };
  vscode.workspace.registerFileSystemProvider("bench", files, { isReadonly: true });
  await vscode.window.showTextDocument(vscode.Uri.parse("bench:/rows.txt"));
  const runs = [];
  for (let round = 0; round < 5; round++) {
    await sleep(2000);
    runs.push(await watch(() => run("flatten.replace")));
    assert.match(runs.at(-1).result.message, /read-only/);
  }
  return summary(runs);
}

exports.run = async () => {
  try {
    const results = {};
    for (const language of Object.keys(FUNCTIONS)) {
      // Without the code action, nothing has loaded a parser before the first command.
      await set("flatten.codeAction", false);
      results[language] = await typical(language);
    }
    writeResults({ typical: results, large: { ...(await large()), own: await largeWithoutEdit() } });
  } catch (error) {
    writeResults({ failure: error.stack });
  }
};
