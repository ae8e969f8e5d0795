// The Problems panel, quick fixes, and the notifications that are left.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startWorkbench, until } from "./workbench.mjs";

let bench;
const text = () => bench.text();
const list = () => bench.picker.innerText();

const keybindings = [{ key: "ctrl+k t", command: "flatten.toTable", args: { columns: ["[go](https://example)"] } }];

before(async () => (bench = await startWorkbench({ keybindings })));
after(() => bench?.stop());

async function clickStatus(words) {
  await until(() => bench.status(), words);
  await bench.page.locator(".statusbar").getByText(words).click();
}

test("a click on the status opens the Problems panel, and keys alone take a quick fix", async () => {
  await bench.open("kept.py", "2:3", '[\n [1],\n {"a": [[2]]},\n]');
  await bench.press("Control+k", "a");
  await bench.quickFix("Flatten [*].a");
  await until(text, '[\n [1],\n {"a": [2]},\n]');
  await bench.press("Control+z");
  await until(text, '[\n 1,\n {"a": [[2]]},\n]');
  await bench.press("Control+z");
  await until(text, '[\n [1],\n {"a": [[2]]},\n]');
  await until(async () => (await bench.status()).includes("Flattened"), false);
  await bench.press("Control+k", "a");
  await clickStatus(/Flattened: 2 elements · 1 note/);
  await until(() => bench.problems(), /nested arrays inside[^]*Ln 3, Col 2/);
  assert.equal(await bench.toasts.count(), 0);
});

test("the user's text makes no link in the panel", async () => {
  await bench.open("link.json", "1:1", '[{"a": 1}]');
  await bench.press("Control+k", "t");
  await clickStatus(/1 warning/);
  await until(() => bench.problems(), /No record has \[go\]/);
  assert.equal(await bench.page.locator(".markers-panel .marker-message a").count(), 0);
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

test("dotted keys in a nested object have a quick fix", async () => {
  await bench.open("inner.json", "1:1", '{"a": {"b.c": 1}}');
  await bench.command("Flatten: Unflatten Dotted Keys to Object");
  await bench.quickFix("Split the keys of nested objects");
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

test("where no server answers, Find in Files shows the uses in other files", async () => {
  await bench.open("user.py", "1:1", "from consts import GRID\nprint(GRID[0][0])\n");
  await bench.open("consts.py", "1:10", "GRID = [[1, 2], [3, 4]]\n");
  await bench.press("Control+k", "a");
  await bench.quickFix("Find in Files: GRID");
  await until(() => bench.page.locator(".search-view").innerText(), /3 results in 2 files/);
});
