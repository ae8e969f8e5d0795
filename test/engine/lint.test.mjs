import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const eslint = new ESLint();

async function rulesBrokenBy(line, filePath) {
  const [{ messages }] = await eslint.lintText(`${line}\n${readFileSync(filePath, "utf8")}`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test("ESLint refuses an import that points up", async () => {
  const broken = await rulesBrokenBy('export { commaIn } from "../print/commas";', "src/engine/locate/merge.ts");
  assert.deepEqual(broken, ["no-restricted-imports"]);
});

test("ESLint refuses a circle, even of types", async () => {
  const broken = await rulesBrokenBy('export type { Outline } from "./outline";', "src/engine/tree/kinds.ts");
  assert.deepEqual(broken, ["local/no-import-circle"]);
});

test("ESLint keeps the tree's storage and the order of kinds from other code", async () => {
  for (const expression of ["target.outline.nexts", "target.node > Kind.Array"]) {
    const line = `export const leak = (target: Target): unknown => ${expression};`;
    assert.ok((await rulesBrokenBy(line, "src/engine/locate/merge.ts")).includes("no-restricted-syntax"), expression);
  }
});
