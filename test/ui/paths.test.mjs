// Choosing and typing JSONPaths, and the questions of a table, as a person meets them.
import { after, before, test } from "node:test";
import { startWorkbench, until } from "./workbench.mjs";

let bench;
const list = () => bench.picker.innerText();
const choose = (words) => bench.picker.getByText(words).first().click();
const lastText = async () =>
  (await bench.page.locator(".editor-instance .view-lines").last().innerText()).replaceAll("\u00a0", " ");

before(async () => (bench = await startWorkbench()));
after(() => bench?.stop());

test("a typed path shows its matches as it is typed, in code too", async () => {
  await bench.open("typed.js", "1:1", "({\n  a: [[1], [2]],\n  b: [[3], [4]],\n  f() {},\n});");
  await bench.press("ArrowRight", "ArrowRight", "Control+k", "a");
  await choose("Type a JSONPath…");
  await until(list, /A JSONPath, such as/);
  await bench.page.keyboard.type("[?@[0][0] > 0");
  await until(list, /not valid at character 1: this bracket/);
  await bench.page.keyboard.type("]");
  await until(list, /2 matches/);
  await bench.press("Backspace", "Backspace", "2", "]");
  await until(list, /1 match\b/);
  await bench.press("Enter");
  await until(lastText, /a: \[\[1\], \[2\]\],\s+b: \[3, 4\]/);
});

test("what was typed into the list is carried into the box, which says why it finds nothing", async () => {
  await bench.open("typo.json", "1:1", '{\n"rows": [{"grid": [[1]]}, {"grid": [[2]]}],\n"b": [[3]]\n}');
  await bench.press("Control+k", "a");
  await until(list, /Type a JSONPath/);
  await bench.page.keyboard.type("rows[*].gird");
  await choose("Type a JSONPath…");
  await until(list, /0 matches\. No record has gird\. They have grid\./);
  await bench.press("Backspace", "Backspace", "Backspace");
  await bench.page.keyboard.type("rid");
  await until(list, /2 matches/);
});

const polygon = (n) => `{"geometry": {"coordinates": [[[${n}, 1]], [[2, 3]]]}}`;
const GEOJSON = `{"features": [\n${polygon(7)},\n${polygon(8)}\n]}`;

test("the list keeps each position of GeoJSON", async () => {
  await bench.open("list.json", "1:2", GEOJSON);
  await bench.press("Control+k", "a");
  await choose(/and keep each position/);
  await until(lastText, /\[\[7, 1\], \[2, 3\]\][^]*\[\[8, 1\], \[2, 3\]\]/);
});

const ISSUES =
  '[\n{"n": 1, "labels": [{"name": "a"}, {"name": "b"}], "tel": "+47"},\n{"n": 2, "labels": [{"name": "c"}]}\n]';

test("a cursor in one record's array is offered the outer records, and all such arrays", async () => {
  await bench.open("issues.json", "2:23", ISSUES);
  await bench.command("Flatten: Flatten Records to Table");
  await until(list, /Only the array at the cursor[^]*All of \[\*\]\.labels[^]*The outer records/);
  await choose("All of [*].labels");
  await until(lastText, /^name\s+a\s+b\s+c\s*$/);
});

const pin = async (words) => {
  const row = bench.picker.locator(".monaco-list-row", { hasText: words });
  // A pin shows only under the pointer, and the list is made again after each.
  await until(async () => {
    await bench.page.mouse.move(0, 0);
    await row.hover();
    return row.locator(".codicon-pin").isVisible();
  }, true);
  await row.locator(".codicon-pin").click();
  await bench.page.waitForTimeout(1000);
};

test("the options join a field, set the delimiter and keep a plus, and the title has only the pins that apply", async () => {
  await bench.open("options.json", "1:1", ISSUES);
  await bench.command("Flatten: Flatten Records to Table With Options");
  await pin("with tabs");
  await pin("with semicolons");
  await pin("Only labels[*].name");
  await until(list, /Table: Separate the cells with semicolons · Only labels/);
  await choose("Leave text such as +47 900 unescaped");
  await until(lastText, /^n;labels\[\*\]\.name;tel\s+1;a, b;\+47\s+2;c;\s*$/);
});

test("a column that is unticked never reaches the table", async () => {
  await bench.open("people.json", "1:1", '[{"who": {"name": "A", "email": "secret"}}, {"who": "guest"}]');
  await bench.command("Flatten: Flatten Records to Table With Options");
  await choose("Choose columns…");
  await until(list, /who\.email/);
  await bench.picker.locator(".monaco-list-row", { hasText: "who.email" }).click();
  await bench.picker.getByRole("button", { name: "OK" }).click();
  await until(() => bench.status(), /Table: 2 rows, 2 columns/);
  await until(lastText, /^who,who\.name\s+,A\s+guest,\s*$/);
});
