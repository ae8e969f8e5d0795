// The README's recipes, followed in the editor with its own files and titles.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { projectRoot } from "../host/install.mjs";
import { startWorkbench, until } from "./workbench.mjs";

const readme = readFileSync(join(projectRoot, "README.md"), "utf8");
let bench;

before(async () => (bench = await startWorkbench()));
after(() => bench?.stop());

/** The line that the README shows under a shell command. */
function outputOf(command) {
  const lines = readme.split("\n");
  const index = lines.findIndex((line) => line.startsWith(`$ ${command}`));
  assert.ok(index >= 0, `The README does not run ${command}`);
  return lines[index + 1];
}

function named(title) {
  assert.ok(readme.includes(`**${title}**`), `The README does not name ${title}`);
  return title;
}

const run = (title) => bench.command(`Flatten: ${named(title)}`);

test("lists every position in GeoJSON", async () => {
  await bench.open("route.json", "1:1", outputOf("cat route.json"));
  await run("Flatten Records to Table");
  await bench.picker.getByText("features", { exact: true }).click();
  await bench.picker.getByText(named("A row for each position")).click();
  await until(
    () => bench.text(".editor-group-container.active .monaco-editor"),
    `${outputOf("flatten-array route.json --to-table")}\n1,10.75,59.90\n2,5.32,60.39\n2,5.73,58.97\n`,
  );
});

test("turns a translation file into dotted keys, and back", async () => {
  await bench.open("en.json", "1:1", outputOf("cat en.json"));
  await run("Flatten Object to Dotted Keys");
  await until(() => bench.text(), outputOf("flatten-array en.json"));
  await run("Unflatten Dotted Keys to Object");
  await until(() => bench.text(), outputOf("cat en.json"));
});

test("turns an API page into CSV", async () => {
  await bench.open("page1.json", "1:1", outputOf("cat page1.json"));
  await run("Flatten Records to Table");
  await until(() => bench.picker.innerText(), /items\s*1 record/);
  await bench.press("Enter");
  await until(() => bench.status(), /Table: 1 row, 2 columns/);
  await until(
    () => bench.text(".editor-group-container.active .monaco-editor"),
    "id,user.name\n9007199254740993,Åse\n",
  );
});
