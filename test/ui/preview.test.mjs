import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import inputs from "../bench/inputs.cjs";
import { startWorkbench, until } from "./workbench.mjs";

const NESTED = "x = [[1.0, 2], [[3]]];";
const FLAT = "x = [1.0, 2, 3];";
const MODIFIED = ".monaco-diff-editor .editor.modified";
let bench;
const text = () => bench.text();
const tabs = () => bench.page.locator(".tabs-container .tab").count();

before(async () => (bench = await startWorkbench()));
after(() => bench?.stop());

async function preview(expected) {
  await bench.page.locator(".editor-instance .monaco-editor.focused").waitFor();
  await bench.press("Control+k", "Shift+A");
  await until(() => bench.text(MODIFIED), expected);
  await bench.page.locator(`${MODIFIED} .monaco-editor.focused`).waitFor();
}

test("Escape discards once nothing else is left to dismiss, and the key applies", async () => {
  await bench.open("keys.js", "1:7", NESTED);
  await preview(FLAT);
  await bench.press("Control+f");
  await bench.page.locator(".find-widget.visible").waitFor();
  await bench.command("View: Focus Active Editor Group");
  await bench.page
    .locator(`${MODIFIED} .native-edit-context:focus, ${MODIFIED} .inputarea:focus`)
    .waitFor({ state: "attached" });
  await bench.press("Escape");
  await until(() => bench.page.locator(".find-widget.visible").count(), 0);
  assert.equal(await tabs(), 2);
  await bench.press("Escape");
  await until(tabs, 1);
  await until(text, NESTED);
  await preview(FLAT);
  await bench.press("Control+k", "a");
  await until(tabs, 1);
  await until(text, FLAT);
});

test("the list of options does not cover its own diff at the top of a file", async () => {
  await bench.open("top.js", "1:7", NESTED);
  await bench.command("Flatten: Flatten Array With Options…");
  await bench.picker.getByText("1 level").waitFor();
  await until(() => bench.text(MODIFIED), FLAT);
  const [list, diff] = await Promise.all([bench.picker.boundingBox(), bench.page.locator(MODIFIED).boundingBox()]);
  assert.ok(list.y + list.height <= diff.y, "The list ends above the diff.");
  await bench.press("Enter");
  await until(text, FLAT);
  await until(() => bench.page.locator(".editor-group-container").count(), 1);
});

test("a preview opens at the first change", async () => {
  await bench.open("far.js", "901:7", `${"// filler\n".repeat(900)}${NESTED}${"\n// filler".repeat(900)}`);
  await preview(/x = \[1\.0, 2, 3\];/);
});

test("a minified map of 3.6 MB is previewed as an excerpt, and applied in full", async () => {
  const arcs = inputs.rings(3.6);
  const before = '{"type":"Topology","arcs":';
  await bench.open("map.json", `1:${before.length + 2}`, `${before}${arcs}}`);
  await preview(/An excerpt.*\nApply makes the whole edit:\n[\d,]+ elements/);
  await bench.page.locator(".monaco-diff-editor .char-delete").first().waitFor();
  assert.doesNotMatch(await bench.page.locator(".monaco-workbench").innerText(), /stopped early/);
  await bench.press("Control+k", "a");
  await until(() => bench.status(), /Flattened: [\d,]+ elements/);
  await bench.command("File: Save");
  const expected = `${before}[${arcs.replace(/[[\]]/g, "")}]}`;
  await until(() => readFileSync(join(bench.folder, "map.json"), "utf8") === expected, true);
});

test("previewing the refactoring changes the file only once it is accepted", async () => {
  await bench.open("refactor.py", "1:7", NESTED);
  await bench.command("Refactor...");
  await bench.page.locator(".action-widget").getByText("Flatten array").waitFor();
  await bench.press("Control+Enter");
  const panel = bench.page.locator(".bulk-edit-panel");
  await panel.getByText("refactor.py").waitFor();
  assert.equal(await text(), NESTED);
  await panel.getByRole("button", { name: "Apply" }).click();
  await until(text, FLAT);
  await until(() => bench.status(), /Flattened: 3 elements/);
});
