import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startWorkbench, until } from "./workbench.mjs";

const NESTED = "x = [[1.0, 2], [[3]]];";
const FLAT = "x = [1.0, 2, 3];";
let bench;
const text = () => bench.text();

before(async () => {
  bench = await startWorkbench({
    keybindings: [
      { key: "ctrl+k j", mac: "cmd+k j", command: "flatten.replace", args: { depth: 1 } },
      { key: "ctrl+k i", mac: "cmd+k i", command: "flatten.replace", args: { elementType: "integer" } },
    ],
  });
});
after(() => bench?.stop());

test("flattens by key, says so in the status bar, and undoes", async () => {
  await bench.open("key.js", "1:7", NESTED);
  await bench.press("Control+k", "a");
  await until(text, FLAT);
  await until(() => bench.status(), /Flattened: 3 elements/);
  assert.equal(await bench.toasts.count(), 0);
  await bench.press("Control+z");
  await until(text, NESTED);
});

test("a keybinding's arguments change the result", async () => {
  await bench.open("arguments.js", "1:7", NESTED);
  await bench.press("Control+k", "j");
  await until(text, "x = [1.0, 2, [3]];");
});

test("flattens from the palette", async () => {
  await bench.open("palette.js", "1:7", NESTED);
  await bench.command("Flatten: Flatten Array");
  await until(text, FLAT);
});

test("flattens by right click, with a selection and unless a setting hides it", async () => {
  await bench.open("click.js", "1:7", NESTED);
  assert.doesNotMatch(await (await bench.rightClick("1.0")).innerText(), /Flatten/);
  await bench.press("Escape", "Control+a");
  const menu = await bench.rightClick("1.0");
  assert.deepEqual((await menu.innerText()).match(/.*Flatten.*/g), [
    "Flatten Array",
    "Preview Flattened Array",
    "More Flatten Commands",
  ]);
  await menu.getByText("Flatten Array", { exact: true }).click();
  await until(text, FLAT);
  await bench.toggleSetting("flatten.contextMenu");
  await bench.open("hidden.js", "1:7", NESTED);
  await bench.press("Control+a");
  assert.doesNotMatch(await (await bench.rightClick("1.0")).innerText(), /Flatten/);
});

test("previews by key; Discard changes nothing, Apply flattens, and undo restores", async () => {
  await bench.open("preview.js", "1:7", NESTED);
  for (const [button, expected] of [
    ["Discard", NESTED],
    ["Apply", FLAT],
  ]) {
    await bench.press("Control+k", "Shift+A");
    await until(() => bench.text(".monaco-diff-editor .editor.modified"), FLAT);
    await bench.page.locator(".editor-actions").getByRole("button", { name: button }).click();
    await until(() => bench.page.locator(".tabs-container .tab").count(), 1);
    await until(text, expected);
    await bench.page.locator(".editor-instance .monaco-editor.focused").waitFor();
  }
  await bench.press("Control+z");
  await until(text, NESTED);
});

test("a failure is one message, with a button that goes to its place", async () => {
  await bench.open("broken.json", "1:2", "[[1],\n [2 3]]");
  await bench.press("Control+k", "a");
  await until(
    () => bench.toasts.allInnerTexts().then(String),
    /Nothing was flattened. Line 2, column 5: Expected a comma before "3"/,
  );
  const messages = await bench.toasts.allInnerTexts();
  assert.equal(messages.length, 1, messages.join("\n"));
  await bench.toasts.getByRole("button", { name: "Go to Problem" }).click();
  await until(() => bench.status(), /Ln 2, Col 5/);
});

test("the user's text makes no link in a message and no icon in a list", async () => {
  await bench.open("icon.json", "1:2", '[["$(zap)"]]');
  await bench.command("Flatten: Inspect Array");
  await until(() => bench.picker.innerText(), /\$\u200b\(zap\)/);
  assert.equal(await bench.picker.locator(".codicon-zap").count(), 0);
  await bench.open("link.json", "1:2", '[["[go](https://a.example)"]]');
  await bench.press("Control+k", "i");
  await until(() => bench.toasts.allInnerTexts().then(String), /\[go\]\u200b\(https/);
  assert.equal(await bench.toasts.locator(".notification-list-item-message a").count(), 0);
});

test("With Options combines a pinned rule with a level", async () => {
  await bench.open("options.json", "1:2", "[null, [1, [2]]]");
  await bench.command("Flatten: Flatten Array With Options…");
  const row = (label) => bench.picker.locator(".monaco-list-row", { hasText: label });
  await row("Drop nulls").hover();
  await row("Drop nulls").locator(".codicon-pin").click();
  await until(() => row("1 level").innerText(), /2 elements, 1 dropped/);
  await until(() => bench.text(".monaco-diff-editor .editor.modified"), "[1, 2]");
  await row("1 level").click();
  await until(text, "[1, [2]]");
});

test("the code action is in the Refactor menu", async () => {
  await bench.open("action.py", "1:7", NESTED);
  await bench.command("Refactor...");
  await bench.page.locator(".action-widget").getByText("Flatten array").waitFor();
  await bench.press("Enter");
  await until(text, FLAT);
});

test("slow work shows progress, and Cancel changes nothing", async () => {
  await bench.open("slow.py", "1:6", `x = [\n${"[a(), b(), c()],\n".repeat(290_000)}]`);
  await bench.press("Control+k", "a");
  await bench.toasts.getByRole("button", { name: "Cancel" }).click();
  await until(() => bench.toasts.count(), 0);
  // Copy does the same work, so the cancelled edit would have landed by the time it ends.
  await bench.command("Flatten: Copy Flattened Array");
  await until(() => bench.status(), /Copied: 870,000 elements.*/);
  assert.match(await text(), /^x = \[\n\[a\(\), b\(\), c\(\)\],/);
  assert.equal(await bench.page.locator(".tabs-container .tab.dirty").count(), 0);
});
