// The list of diagnostics, and the buttons that fixes become.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startWorkbench, until } from "./workbench.mjs";

let bench;
const text = () => bench.text();
const list = () => bench.picker.innerText();

const settings = { "[javascript]": { "editor.defaultFormatter": "esbenp.prettier-vscode" } };

before(async () => (bench = await startWorkbench({ settings })));
after(() => bench?.stop());

async function clickStatus(words) {
  await until(() => bench.status(), words);
  await bench.page.locator(".statusbar").getByText(words).click();
}

test("a click on the status lists every reason, and keys alone go to a place or take a fix", async () => {
  await bench.open("kept.py", "2:3", "[\n [1],\n [y for y in z],\n vec([2]),\n [0] * 3,\n]");
  await bench.press("Control+k", "a");
  await clickStatus(/Flattened: 4 elements · 3 skipped/);
  await until(list, /comprehension[^]*Line 3:2[^]*not name this call[^]*Flatten vec[^]*Line 4:2[^]*larger expression/);
  await bench.press("ArrowDown", "Enter");
  await until(() => bench.status(), /Ln 3, Col 2\b/);
  await bench.command("Flatten: Show Warnings and Notes");
  await until(list, /Flatten vec/);
  await bench.press("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
  await until(text, "[\n 1,\n [y for y in z],\n 2,\n [0] * 3,\n]");
  await bench.press("Control+z");
  await until(text, /^\[\n \[1\],/);
  await until(async () => (await bench.status()).includes("Flattened"), false);
});

test("the list has the server's uses and the new errors", async () => {
  const code =
    "const grid = [[1], [2]];\nconst old: string = 1;\nconst first = grid[0].length;\nconst { length } = grid;\n";
  await bench.open("uses.ts", "1:16", code);
  await bench.page.locator(".squiggly-error").first().waitFor({ timeout: 60_000 });
  await bench.press("Control+k", "a");
  await clickStatus(/Flattened: 2 elements · 2 uses of grid need a look · 1 new error/);
  await until(list, /2 uses of grid[^]*Line 3:15[^]*Line 4:20[^]*1 new error[^]*Line 3:23/);
  await bench.command("Flatten: Show Affected Code");
  await until(() => bench.page.locator(".peekview-widget .referenceMatch").count(), 3);
  assert.equal(await bench.toasts.count(), 0);
});

test("many places fold into a row that lists them all, and the user's text stays text", async () => {
  await bench.open("many.py", "1:7", `_g = [[1]]\n${'f(_g, "$(bug)")\n'.repeat(8)}`);
  await bench.press("Control+k", "a");
  await clickStatus(/8 uses of _g/);
  await bench.picker.getByText("All 8 places…").click();
  await until(list, /Line 9:3/);
  assert.equal(await bench.picker.locator(".codicon-bug").count(), 0);
});

test("two values for one key have a button", async () => {
  await bench.open("twice.json", "1:1", '{"a.b": 1, "a": {"b": 2}}');
  await bench.command("Flatten: Flatten Object to Dotted Keys");
  await bench.toasts.getByRole("button", { name: /^Quote the keys/ }).click();
  await until(text, '{"[\\"a.b\\"]": 1, "a.b": 2}');
});

test("a key that would lose its boundary is a question", async () => {
  await bench.open("hosts.json", "1:1", '{"hosts": {"shop.example": 80}}');
  await bench.command("Flatten: Flatten Object to Dotted Keys");
  await until(list, /Join the keys as they are, which Spring[^]*Quote the keys/);
  assert.match(await bench.picker.locator("input").getAttribute("placeholder"), /"shop.example" contains/);
  await bench.press("Enter");
  await until(text, '{"hosts.shop.example": 80}');
  assert.equal(await bench.toasts.count(), 0);
});

test("dotted keys in a nested object have a button", async () => {
  await bench.open("inner.json", "1:1", '{"a": {"b.c": 1}}');
  await bench.command("Flatten: Unflatten Dotted Keys to Object");
  await bench.toasts.getByRole("button", { name: "Split the keys of nested objects" }).click();
  await until(text, '{"a": {"b": {"c": 1}}}');
});

test("input that was left out is a notification that does not fade", async () => {
  await bench.open("page.md", "1:1", "```\n[[1, 2}\n```\n```json\n[[3]]\n```\n");
  await bench.press("Control+a", "Control+k", "a");
  const notice = bench.toasts.getByText("Skipped the code block at line 2");
  await notice.waitFor();
  // Other notifications go after 15 seconds at most.
  await sleep(17_000);
  assert.ok(await notice.isVisible());
});

test("Preview Again previews the same array, wherever the cursor is now", async () => {
  await bench.open("two.js", "2:4", "[[1]];\n[[2]];");
  await bench.press("Control+k", "Shift+A");
  await until(() => bench.status(), /Preview: 1 element/);
  await bench.page.locator(".tabs-container .tab").first().click();
  await until(text, "[[1]];\n[[2]];");
  await bench.press("Control+Home", "Enter", "ArrowRight");
  await bench.page.locator(".tabs-container .tab").last().click();
  await bench.command("Flatten: Apply");
  await bench.toasts.getByRole("button", { name: "Preview Again" }).click();
  await until(() => bench.page.locator(".tabs-container .tab").count(), 2);
  await bench.command("Flatten: Apply");
  await until(text, "\n[[1]];\n[2];");
});

test("where Prettier is the formatter, a button keeps the rows", async () => {
  await bench.open("rows.js", "2:4", "draw([\n  [1, 0],\n  [0, 1],\n].flat());");
  await bench.press("Control+k", "a");
  await bench.toasts.getByRole("button", { name: "Add // prettier-ignore" }).click();
  await until(text, "// prettier-ignore\ndraw([\n  1, 0,\n  0, 1,\n]);");
});

test("where no server answers, Find in Files shows the uses in other files", async () => {
  await bench.open("user.py", "1:1", "from consts import GRID\nprint(GRID[0][0])\n");
  await bench.open("consts.py", "1:10", "GRID = [[1, 2], [3, 4]]\n");
  await bench.press("Control+k", "a");
  await clickStatus(/other files may use GRID/);
  await bench.picker.getByText("Find in Files: GRID").click();
  await until(() => bench.page.locator(".search-view").innerText(), /3 results in 2 files/);
});
