const assert = require("node:assert/strict");
const vscode = require("vscode");
const { editCount, open, openFile, run, set, test } = require("./support.cjs");

async function flattened(language, marked, argument) {
  const { document } = await open(language, marked);
  await run("flatten.replace", argument);
  return document.getText();
}

test("a setting is in force at once, and a drop is reported", async () => {
  assert.equal(await flattened("json", "[1, [‸null]]"), "[1, null]");
  await set("flatten.nulls", "drop");
  const { document } = await open("json", "[1, [‸null]]");
  assert.equal((await run("flatten.replace")).message, "Flattened: 1 element · dropped 1 null");
  assert.equal(document.getText(), "[1]");
});

test("a language's own setting wins in that language alone", async () => {
  await set("flatten.strings", "characters", { languageId: "python" });
  assert.equal(await flattened("python", "[[‸'ab']]"), "['a', 'b']");
  assert.equal(await flattened("javascript", "[[‸'ab']]"), "['ab']");
});

test("a language's own setting applies in a code block of that language, before Markdown's", async () => {
  await set("flatten.strings", "characters", { languageId: "python" });
  await set("flatten.nulls", "drop", { languageId: "markdown" });
  assert.equal(await flattened("markdown", "```py\n[[‸'ab', None]]\n```"), "```py\n['a', 'b']\n```");
  assert.equal(await flattened("markdown", "```js\n[[‸'ab', null]]\n```"), "```js\n['ab']\n```");
});

test("in a selection of blocks in several languages, each has its own settings", async () => {
  await set("flatten.strings", "characters", { languageId: "python" });
  await set("flatten.nulls", "drop", { languageId: "javascript" });
  const page = (py, js, json) => ["```py", py, "```", "```js", js, "```", "```json", json, "```"].join("\n");
  const { document } = await open("markdown", `«${page("[['ab', None]]", "[['ab', null]]", '[["ab", null]]')}»`);
  assert.equal((await run("flatten.replace")).message, "Flattened: 6 elements in 3 arrays · dropped 1 null");
  assert.equal(document.getText(), page("['a', 'b', None]", "['ab']", '["ab", null]'));
});

test("a folder's setting wins over the user's", async () => {
  await set("flatten.keepInnermost", 5);
  await set("flatten.keepInnermost", 1, { target: vscode.ConfigurationTarget.WorkspaceFolder });
  const { document } = await openFile("route.json", "[13.4");
  await run("flatten.replace");
  assert.match(document.getText(), /"legs": \[\n {4}\[13\.4050, 52\.5200\], \[/);
});

test("settings that are a list or a table work", async () => {
  await set("flatten.collections", { "Immutable.List": "firstArgument" });
  await set("flatten.iterables", ["array"]);
  assert.equal(await flattened("javascript", "[‸Immutable.List([1]), new Set([2])]"), "[1, new Set([2])]");
});

test("an argument wins over a setting, and a menu's address is not an argument", async () => {
  await set("flatten.depth", 1);
  assert.equal(await flattened("json", "[[[[‸1]]]]", { depth: 2 }), "[[1]]");
  assert.equal(await flattened("json", "[[[[‸1]]]]", vscode.Uri.file("/a.json")), "[[[1]]]");
});

test("a bad setting or argument is rejected, with where it is and what is allowed", async () => {
  const { document } = await open("json", "[[‸1]]");
  assert.match(
    (await run("flatten.replace", { dept: 1 })).message,
    /arguments: There is no rule "dept". Did you mean depth\?/,
  );
  assert.match((await run("flatten.replace", 2)).message, /must be an object of rules/);
  await set("flatten.strings", "split");
  assert.match(
    (await run("flatten.replace")).message,
    /settings: The rule strings must be one of "keep", .* not "split"/,
  );
  assert.equal(editCount(document), 0);
});

test("a depth beyond those that the Settings editor lists works too", async () => {
  await set("flatten.depth", 30);
  assert.equal(await flattened("json", `${"[".repeat(32)}‸1${"]".repeat(32)}`), "[[1]]");
});
