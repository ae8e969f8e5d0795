// A result is saved under a good name, with its byte-order mark, and never over a file without a question.
import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startWorkbench, until } from "./workbench.mjs";

let bench;

before(async () => (bench = await startWorkbench()));
after(() => bench?.stop());

const pathOf = (name) => join(bench.folder, name);
const contentOf = (name) => (existsSync(pathOf(name)) ? readFileSync(pathOf(name), "utf8") : undefined);
const activeTab = () => bench.page.locator(".editor-group-container.active .tab.active").innerText();

async function saveDialog(name) {
  await bench.press("Control+s");
  await until(() => bench.picker.locator("input").inputValue(), pathOf(name));
}

for (const [command, name] of [
  ["Flatten Records to Table", "crm.csv"],
  ["Gather Into One Array", "crm.gathered.json"],
])
  test(`${command}: Save asks before it replaces a file that has appeared since`, async () => {
    await bench.open("crm.jsonl", "1:1", '{"who": "Bo"} {"who": "Al"}');
    await bench.command(`Flatten: ${command}`);
    await until(activeTab, new RegExp(name));
    writeFileSync(pathOf(name), "mine");
    await saveDialog(name);
    await bench.press("Enter");
    await until(() => bench.picker.innerText(), /already exists/);
    await bench.press("Escape");
    await sleep(500);
    assert.equal(contentOf(name), "mine");
  });

test("a table from an untitled document is not named after its header", async () => {
  await bench.open("route.json");
  await bench.command("File: New Untitled Text File");
  await bench.page.keyboard.insertText('[{"who": "Bo"}]');
  await until(activeTab, /who/);
  await bench.command("Flatten: Flatten Records to Table");
  await until(activeTab, /table\.csv/);
  await saveDialog("table.csv");
});

test("after a reload, a table still asks where to go, and is saved with its mark", async () => {
  await bench.open("people.json", "1:1", '[{"who": "Åse"}]');
  await bench.command("Flatten: Flatten Records to Table");
  await until(activeTab, /people\.csv/);
  await until(() => bench.status(), /Table: 1 row/);
  // Only the table stays open, so that it alone must activate the extension.
  await bench.command("View: Close Editors in Other Groups");
  // VS Code backs up an unsaved document after a second.
  await sleep(3000);
  await Promise.all([bench.page.waitForEvent("load"), bench.command("Developer: Reload Window")]);
  await until(() => bench.text(), "who\nÅse\n");
  await bench.untilExtensionsRun();
  await bench.page.locator(".editor-instance .view-lines").click();
  await saveDialog("people.csv");
  await sleep(500);
  await bench.press("Enter");
  await until(() => contentOf("people.csv"), "\ufeffwho\nÅse\n");
  await until(() => bench.page.locator(".tabs-container .tab").allInnerTexts().then(String), /^people\.csv\s*$/);
});
