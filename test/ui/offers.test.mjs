import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startWorkbench, until } from "./workbench.mjs";

let bench;
const text = () => bench.text();

before(async () => (bench = await startWorkbench()));
after(() => bench?.stop());

test("saved console output fails, with a button that reads it as such", async () => {
  await bench.open("printed.json", "1:3", "[[7 8]\n [9 6]]");
  await bench.press("Control+k", "a");
  await bench.toasts.getByRole("button", { name: "Read as Console Output" }).click();
  await until(text, "[7, 8,\n 9, 6]");
});

test("the list of patterns has counts and depths, and highlights the active one", async () => {
  await bench.open("shapes.json", "1:1", '{\n"rows": [{"a": [[1]]}, {"a": [[[2]]]}],\n"b": [[3]]\n}');
  await bench.press("Control+k", "a");
  await until(() => bench.picker.innerText(), /rows\[\*\]\.a\s*2 arrays, 3 levels deep\s*b\s*1 array, 2 levels deep/);
  const highlights = () => bench.page.locator(".view-overlays [class*=TextEditorDecorationType]").count();
  await until(highlights, 2);
  await bench.press("ArrowDown");
  await until(highlights, 1);
  await bench.press("Enter");
  await until(text, /\[\[\[2\]\]\].*\n"b": \[3\]/);
  await until(highlights, 0);
});

test("With Options offers to flatten an unknown call, and to drop duplicates", async () => {
  await bench.open("calls.py", "1:6", "x = [vec([1]), vec([1, 2])]");
  await bench.command("Flatten: Flatten Array With Options…");
  const row = (label) => bench.picker.locator(".monaco-list-row", { hasText: label });
  await row("Flatten vec").hover();
  assert.equal(await row("Drop duplicates").count(), 0);
  await row("Flatten vec").locator(".codicon-pin").click();
  await row("Drop duplicates").click();
  await until(text, "x = [1, 2]");
});

test("keys that clash are all named, with a button that nests the rest", async () => {
  await bench.open("lang.php", "1:16", "<?php return ['u.a' => 1, 'u.a.b' => 2, 'c' => 3, 'c.d' => 4];");
  await bench.command("Flatten: Unflatten Dotted Keys to Object");
  await until(() => bench.toasts.allInnerTexts().then(String), /"u\.a", "c"/);
  await bench.toasts.getByRole("button", { name: "Keep Those Keys Dotted" }).click();
  await until(text, "<?php return ['u' => ['a' => 1, 'a.b' => 2], 'c' => 3, 'c.d' => 4];");
});

test("a table offers the arrays to explode, with their counts", async () => {
  await bench.open("orders.json", "1:1");
  await bench.command("Flatten: Flatten Records to Table");
  await until(() => bench.picker.innerText(), /orders\s*3 records/);
  await bench.press("Enter");
  await until(() => bench.picker.innerText(), /each record\s*3 rows[^]*each of items\s*3 elements in 3 records/);
  await bench.press("ArrowDown", "Enter");
  await until(() => bench.status(), /Table: 4 rows, 5 columns/);
});

test("a table's options list what matters here, and lead to its columns", async () => {
  await bench.open("tagged.json", "1:1", '[{"id": 1, "tags": ["a", "b"], "z": 0}]');
  await bench.command("Flatten: Flatten Records to Table With Options…");
  const row = (label) => bench.picker.locator(".monaco-list-row", { hasText: label });
  await until(() => bench.picker.innerText(), /each record\s*1 row, 4 columns[^]*each of tags\s*2 rows, 3 columns/);
  assert.equal(await row("each property").count(), 0);
  await row("a; b").hover();
  await row("a; b").locator(".codicon-pin").click();
  await until(() => row("each record").innerText(), /3 columns/);
  await row("Choose columns").click();
  await bench.picker.getByText("3 Selected").waitFor();
  await bench.picker.locator(".monaco-list-row").last().click();
  await until(() => bench.text(".editor-group-container.active .monaco-editor"), "id,tags\n1,a; b\n");
  await bench.picker.getByRole("button", { name: "OK" }).click();
  await until(() => bench.status(), /Table: 1 row, 2 columns/);
  await until(
    () => bench.page.locator(".tabs-container .tab").allInnerTexts().then(String),
    /^tagged\.json\s*,[^]*tagged\.csv\s*$/,
  );
});

test("Cancel stops a long table, and nothing opens", async () => {
  await bench.open("long.json", "1:1", JSON.stringify([{ n: Array(300_000).fill(1), more: Array(300).fill("=1") }]));
  await bench.command("Flatten: Flatten Records to Table");
  await bench.picker.getByText("each of n").click();
  await bench.toasts.getByRole("button", { name: "Cancel" }).click();
  await until(() => bench.toasts.count(), 0);
  assert.equal(await bench.page.locator(".tabs-container .tab").count(), 1);
  assert.equal(await bench.picker.isVisible(), false);
});

test("depth has a control in the Settings editor, and a setting gives the keys back", async () => {
  await bench.open("keys.js", "1:7", "x = [[1]];");
  await bench.command("Preferences: Open User Settings");
  await bench.page.locator(".settings-editor .suggest-input-container .monaco-editor.focused").waitFor();
  await bench.page.keyboard.type("flatten.depth");
  await bench.page.locator('.setting-item-contents[data-key="flatten.depth"] select').waitFor();
  await bench.open("keys.js", "1:7");
  await bench.toggleSetting("flatten.keybindings");
  await bench.open("keys.js", "1:7");
  await bench.press("Control+k", "a");
  await until(() => bench.status(), /is not a command/);
  assert.equal(await text(), "x = [[1]];");
});
