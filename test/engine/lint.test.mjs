import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const eslint = new ESLint();

async function rulesBrokenBy(line, filePath) {
  const [{ messages }] = await eslint.lintText(`${line}\n${readFileSync(filePath, "utf8")}`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test("ESLint rejects an import that points up", async () => {
  const broken = await rulesBrokenBy('export { wordOf } from "../effects/uses";', "src/engine/locate/merge.ts");
  assert.deepEqual(broken, ["no-restricted-imports"]);
});

test("ESLint keeps shared code from importing one language", async () => {
  for (const file of ["locate/merge.ts", "queries/flatten.ts"]) {
    const broken = await rulesBrokenBy('export { toml } from "../languages/toml";', `src/engine/${file}`);
    assert.deepEqual(broken, ["no-restricted-imports"]);
  }
});

test("ESLint rejects an import cycle, even of types", async () => {
  const broken = await rulesBrokenBy('export type { Outline } from "./outline";', "src/engine/tree/kinds.ts");
  assert.deepEqual(broken, ["local/no-import-circle"]);
});

test("ESLint keeps the tree's storage and the order of kinds from other code", async () => {
  for (const expression of ["target.outline.nexts", "target.node > Kind.Array"]) {
    const line = `export const leak = (target: Target): unknown => ${expression};`;
    assert.ok((await rulesBrokenBy(line, "src/engine/locate/merge.ts")).includes("no-restricted-syntax"), expression);
  }
});
