import { existsSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const ending = process.platform === "win32" ? ".cmd" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

/**
 * The `code` script of a VS Code that runs on this machine. In a terminal of a remote window (SSH, a container) and
 * under WSL, `code` only passes files on to an editor somewhere else, and drops `--extensionDevelopmentPath`.
 */
export function findLocalCode() {
  const script = findOnPath("code");
  if (!script) return undefined;
  const folder = dirname(realpathSync(script));
  const isForWindows = process.platform !== "win32" && existsSync(join(folder, "../Code.exe"));
  return isForWindows || basename(folder) === "remote-cli" ? undefined : script;
}

/** The program behind `code`, which is only a script that starts it and returns. */
export function findDesktopVSCode() {
  const script = findLocalCode();
  if (!script) return undefined;
  const root = dirname(dirname(realpathSync(script)));
  return ["code", "Code.exe", "../../MacOS/Code", "../../MacOS/Electron"]
    .map((name) => join(root, name))
    .find(existsSync);
}
