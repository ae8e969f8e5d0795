// Runs the command-line tool in a folder of its own.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";

export const CLI = join(import.meta.dirname, "../../dist/cli.js");
// On macOS, the temporary folder is behind a link.
export const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "flatten-cli-")));
after(() => fs.rmSync(folder, { recursive: true }));

export function cli(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd: folder,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export function file(name, content) {
  fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
  fs.writeFileSync(join(folder, name), content);
  return name;
}

/** A copy of the command, for a user who may not be able to read the project. */
export function commandForAnyUser(context) {
  const copy = fs.mkdtempSync(join(tmpdir(), "flatten-copy-"));
  context.after(() => fs.rmSync(copy, { recursive: true }));
  fs.cpSync(dirname(CLI), copy, { recursive: true });
  fs.chmodSync(copy, 0o755);
  return join(copy, "cli.js");
}

export const read = (name) => fs.readFileSync(join(folder, name));

/** The options of a test that cannot run on Windows, with the reason. */
export const needsPosix = (what) => ({ skip: process.platform === "win32" && `Windows has no ${what}` });

/** A hint's flags as the shell would pass them. */
export const flagsIn = (hint) => hint.match(/'[^']*'|"[^"]*"|\S+/g).map((word) => word.replace(/^['"]|['"]$/g, ""));
