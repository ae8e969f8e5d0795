import { runTests } from "@vscode/test-electron";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { projectRoot } from "./install.mjs";
import { findDesktopVSCode } from "./programs.mjs";
import { QUIET_SETTINGS, writeUserFile } from "./server.mjs";

/** The release that the embedded host has. @vscode/test-electron 2.5 cannot start the latest on macOS, and 3 needs Node 22. */
const DOWNLOADED_VERSION = "1.100.3";

/** Without a path, @vscode/test-electron downloads desktop VS Code. On Linux it does so only if asked. */
function chooseExecutable() {
  if (process.platform !== "linux" || process.env.FLATTEN_HOST === "desktop") return findDesktopVSCode();
  const hasDisplay = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return (hasDisplay && findDesktopVSCode()) || join(import.meta.dirname, "launcher.mjs");
}

/** Runs a module's `run()` in a real VS Code, on a copy of the samples. Returns what it wrote to FLATTEN_RESULTS. */
export async function runInVSCode(extensionTestsPath) {
  const profile = realpathSync.native(mkdtempSync(join(tmpdir(), "flatten-")));
  const folder = join(profile, "samples");
  const results = join(profile, "results.json");
  try {
    cpSync(join(projectRoot, "samples"), folder, { recursive: true });
    writeUserFile(profile, "settings.json", QUIET_SETTINGS);
    await runTests({
      vscodeExecutablePath: chooseExecutable(),
      version: DOWNLOADED_VERSION,
      extensionDevelopmentPath: projectRoot,
      extensionTestsPath,
      extensionTestsEnv: { FLATTEN_RESULTS: results },
      launchArgs: [
        folder,
        `--user-data-dir=${join(profile, "data")}`,
        `--extensions-dir=${join(profile, "extensions")}`,
      ],
    });
    if (!existsSync(results)) throw new Error("VS Code ended without writing any results.");
    return JSON.parse(readFileSync(results, "utf8"));
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  }
}
