// Builds the .vsix. vsce wants a public address for the README's images, which only a `repository` field can give.
import { createVSIX } from "@vscode/vsce";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = resolve(import.meta.dirname, "..");
const { name, version, repository } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export async function packageExtension(packagePath = join(root, `${name}-${version}.vsix`)) {
  await createVSIX({
    cwd: root,
    packagePath,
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
