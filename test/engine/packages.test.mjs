import { listFiles, PackageManager } from "@vscode/vsce";
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { rowsOf } from "../../scripts/examples.mjs";
import { packageExtension } from "../../scripts/package.mjs";

const root = join(import.meta.dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "flatten-package-"));
after(() => rmSync(folder, { recursive: true }));

test("the .vsix holds only the bundle, the manifest, docs and media, in under 500 kB", async () => {
  assert.ok(statSync(await packageExtension(join(folder, "test.vsix"))).size < 500_000);
  const files = await listFiles({ cwd: root, packageManager: PackageManager.None, readmePath: "dist/README.md" });
  const others = files.filter((file) => !/^(?:(?:docs\/)?[\w-]+\.md|LICENSE)$/.test(file));
  assert.deepEqual(others.sort(), [
    "dist/README.md",
    "dist/extension-start.js",
    "dist/extension.js",
    "media/icon.png",
    "package.json",
  ]);
  // On the extension's page, an image or a link with no public address would be broken.
  assert.doesNotMatch(readFileSync(join(root, "dist/README.md"), "utf8"), /\]\((?!https:)/);
  assert.doesNotMatch(readFileSync(join(root, "dist/extension.js.map"), "utf8"), /iconv-lite/);
});

test("the npm package gives a command, and a library with its types", () => {
  const run = (command, cwd = folder) =>
    execSync(command, { cwd, encoding: "utf8", input: "[[1.0]]", stdio: "pipe" }).trim();
  // Packing runs the build, which must not empty dist/ under the other tests. So a copy is packed, without scripts.
  const copy = join(folder, "copy");
  for (const name of readdirSync(root).filter(
    (entry) => !["node_modules", ".git", ".vscode-test", ".compilers"].includes(entry),
  )) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  run("npm pkg delete scripts", copy);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --offline --no-audit ./${run("npm pack --silent ./copy")}`);
  assert.equal(run("npx --no-install flatten-array"), "[1.0]");
  // These come from files of their own.
  assert.equal(run("npx --no-install flatten-array --language yaml --encoding gbk"), "[1.0]");
  writeFileSync(
    join(folder, "use.mts"),
    `import { flatten, FlattenError, type FlattenResult } from "flatten-array";
     const result: FlattenResult = flatten("[[1]]", { depth: 1 });
     // @ts-expect-error
     const withBadRule = () => flatten("[]", { strings: "split" });
     console.log(result.text, new FlattenError("type", "").code);`,
  );
  run(`node "${join(root, "node_modules/typescript/bin/tsc")}" --strict --module nodenext use.mts`);
  assert.equal(run("node use.mjs"), "[1] type");
});

test("the notices name each bundled package", () => {
  const read = (path) => readFileSync(join(root, path), "utf8");
  const options = { absWorkingDir: root, bundle: true, platform: "node", write: false, metafile: true };
  const ofCommand = Object.keys(buildSync({ ...options, entryPoints: ["src/cli.ts"] }).metafile.inputs);
  const paths = [...JSON.parse(read("dist/extension.js.map")).sources, ...ofCommand].join();
  const bundled = new Set(Array.from(paths.matchAll(/node_modules\/((?:@[\w-]+\/)?[\w-]+)/g), ([, name]) => name));
  assert.deepEqual(
    // The parser's own source map names the parts that it was built from.
    [...bundled].filter((name) => !name.startsWith("@babel/babel-")).sort(),
    rowsOf(read("THIRD-PARTY-NOTICES.md"))
      .slice(2)
      .map(([name]) => name),
  );
});
