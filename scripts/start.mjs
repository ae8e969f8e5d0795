// Opens VS Code with the extension on a copy of the samples: the user's own if it runs on this machine, else the embedded one.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder, projectRoot } from "../test/host/install.mjs";
import { findLocalCode } from "../test/host/programs.mjs";
import { installExtension, startServer } from "../test/host/server.mjs";
import { packageExtension } from "./package.mjs";

const folder = join(cacheFolder, "samples");
const firstFile = join(folder, "accounts.js");
cpSync(join(projectRoot, "samples"), folder, { recursive: true });

const code = findLocalCode();
if (code) {
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const [command, ...args] = [code, "--new-window", `--extensionDevelopmentPath=${projectRoot}`, folder, firstFile].map(
    (word) => (shell ? `"${word}"` : word),
  );
  process.exitCode = spawnSync(command, args, { stdio: "inherit", shell }).status ?? 1;
} else {
  // Installed, and not only named in the address, so that it survives the redirect of the login page.
  const profile = join(cacheFolder, "profile");
  installExtension(profile, await packageExtension(join(cacheFolder, "start.vsix")));
  const server = await startServer(profile, { needsPassword: true });
  const [, password] = /^password: (.*)$/m.exec(readFileSync(join(profile, "config.yaml"), "utf8"));
  console.log(
    `\nVS Code is running, with Flatten Array. Ctrl+C stops it.\n\n  Address:  ${server.url(folder, { openFile: firstFile })}\n  Password: ${password}\n`,
  );
  await server.exited;
}
