import { existsSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const ending = process.platform === "win32" ? ".cmd" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

/** The program behind `code`, which is only a script that starts it and returns. */
export function findDesktopVSCode() {
  const script = findOnPath("code");
  if (!script) return undefined;
  const root = dirname(dirname(realpathSync(script)));
  return ["code", "Code.exe", "../../MacOS/Code", "../../MacOS/Electron"]
    .map((name) => join(root, name))
    .find(existsSync);
}
