const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");
const vscode = require("vscode");
const { putMarks, takeMarks } = require("../marks.cjs");

const tests = [];
const undoings = [];
const openedVersions = new WeakMap();
let documentCount = 0;
const run = vscode.commands.executeCommand;

async function until(condition, what) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await sleep(20)) {
    const value = await condition();
    if (value) return value;
  }
  assert.fail(`Never saw that ${what}.`);
}

async function select(editor, selections) {
  const { document } = editor;
  editor.selections = selections.map(
    ({ start, end }) => new vscode.Selection(document.positionAt(start), document.positionAt(end)),
  );
  await until(() => vscode.window.activeTextEditor === editor, "the editor is active");
  return editor;
}

/**
 * Opens an untitled document with the marked selections. Each gets a name of its own: VS Code would reuse Untitled-1,
 * and fill it from the backup of the last one if that is not deleted yet.
 */
async function open(language, marked, options = {}) {
  const { text, selections } = takeMarks(marked);
  const uri = vscode.Uri.from({ scheme: "untitled", path: `Document-${++documentCount}` });
  const document = await vscode.languages.setTextDocumentLanguage(
    await vscode.workspace.openTextDocument(uri),
    language,
  );
  let edit = new vscode.WorkspaceEdit();
  // The marks count a line break as one character, whatever files.eol says.
  edit.set(uri, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF)]);
  await vscode.workspace.applyEdit(edit);
  edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(0, 0), text);
  await vscode.workspace.applyEdit(edit);
  openedVersions.set(document, document.version);
  return select(await vscode.window.showTextDocument(document, { preview: false, ...options }), selections);
}

/** How often a document was edited since `open`. */
const editCount = (document) => document.version - openedVersions.get(document);

function inWorkspace(name) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
}

/** Opens a file of the workspace with the cursor just after `anchor`. */
async function openFile(name, anchor) {
  const editor = await vscode.window.showTextDocument(inWorkspace(name));
  const offset = editor.document.getText().indexOf(anchor) + anchor.length;
  return select(editor, [{ start: offset, end: offset }]);
}

/** The editor's text with its selections marked. */
function marked({ document, selections }) {
  return putMarks(
    document.getText(),
    selections.map(({ start, end }) => ({ start: document.offsetAt(start), end: document.offsetAt(end) })),
  );
}

/** Changes a setting until the test ends. */
async function set(name, value, { languageId, target = vscode.ConfigurationTarget.Global } = {}) {
  const uri = vscode.workspace.workspaceFolders[0].uri;
  const update = (to) =>
    vscode.workspace
      .getConfiguration(undefined, languageId ? { uri, languageId } : uri)
      .update(name, to, target, Boolean(languageId));
  undoings.push(() => update(undefined));
  await update(value);
}

/** Accepts the first item of whatever a running command asks, until it ends. */
async function accepting(running) {
  let result;
  void running.then((value) => (result = value));
  await sleep(1000);
  assert.equal(result, undefined, "It asked nothing.");
  return until(
    () =>
      run("workbench.action.acceptSelectedQuickOpenItem")
        .then(() => sleep(200))
        .then(() => result),
    "the command ended",
  );
}

/** A new document's text. Its line breaks are those of files.eol. */
const withLineFeeds = (document) => document.getText().replaceAll("\r\n", "\n");

/** Our diagnostics in a file, in its order. */
const problemsIn = (uri) =>
  vscode.languages
    .getDiagnostics(uri)
    .filter(({ source }) => source === "Flatten Array")
    .sort((one, other) => one.range.start.compareTo(other.range.start));

/** Each as "code line:column", from 1. */
const listed = (uri) =>
  problemsIn(uri)
    .map(({ code = "note", range: { start } }) => `${code} ${start.line + 1}:${start.character + 1}`)
    .join("; ");

async function untilListed(uri, expected) {
  await until(() => listed(uri) === expected, "it is listed").catch(() => assert.equal(listed(uri), expected));
}

const fixesAt = (uri, range) => run("vscode.executeCodeActionProvider", uri, range, "quickfix");

/** Takes the quick fix whose title begins so, at any of our diagnostics. */
async function quickFix({ uri }, title) {
  const all = await Promise.all(problemsIn(uri).map(({ range }) => fixesAt(uri, range)));
  const fix = all.flat().find((each) => each.title.startsWith(title));
  assert.ok(fix, `No fix is ${title}, but: ${all.flat().map((each) => each.title)}`);
  return run(fix.command.command, ...(fix.command.arguments ?? []));
}

const allTabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
const diffTabs = () => allTabs().filter((tab) => tab.input instanceof vscode.TabInputTextDiff);

async function cleanUp() {
  await run("workbench.action.closeQuickOpen");
  for (const undo of undoings.splice(0)) await undo();
  await until(async () => {
    await run("workbench.action.revertAndCloseActiveEditor");
    return allTabs().length === 0;
  }, "all editors closed");
  await run("notifications.clearAll");
  await run("workbench.action.closePanel");
}

module.exports = {
  test: (name, body) => tests.push({ name, body }),
  afterwards: (undo) => undoings.push(undo),
  tests,
  run,
  until,
  select,
  open,
  editCount,
  openFile,
  inWorkspace,
  marked,
  set,
  diffTabs,
  accepting,
  withLineFeeds,
  problemsIn,
  listed,
  untilListed,
  quickFix,
  cleanUp,
};
