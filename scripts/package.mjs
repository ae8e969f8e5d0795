// Builds the .vsix.
import { createVSIX } from "@vscode/vsce";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = resolve(import.meta.dirname, "..");
const { name, version, repository } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const README = "dist/README.md";

/** An extension's page follows only public addresses, which only a `repository` field can give. */
function writeReadme() {
  const text = readFileSync(join(root, "README.md"), "utf8");
  const standalone = text.replace(/^!\[.*\]\(.*\)\n\n?/gm, "").replace(/\[([^[\]]+)\]\((?!https:)[^)]+\)/g, "$1");
  writeFileSync(join(root, README), repository ? text : standalone);
}

export async function packageExtension(packagePath = join(root, `${name}-${version}.vsix`)) {
  writeReadme();
  await createVSIX({
    cwd: root,
    packagePath,
    readmePath: README,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: Boolean(repository),
  });
  return packagePath;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  execFileSync(process.execPath, [join(root, "scripts/build.mjs")], { stdio: "inherit" });
  await packageExtension();
}
