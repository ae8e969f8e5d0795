import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cacheFolder, projectRoot } from "../host/install.mjs";

const BASELINE = process.env.BENCH_BASELINE;

/** The library's file as the commit that BENCH_BASELINE names had it, if it names one. It is built once. */
export function baselineEntry() {
  if (!BASELINE) return undefined;
  const cwd = join(cacheFolder, `baseline-${BASELINE}`);
  const entry = join(cwd, "dist/index.js");
  if (!existsSync(entry)) {
    mkdirSync(cwd, { recursive: true });
    const input = execFileSync("git", ["archive", BASELINE], { cwd: projectRoot, maxBuffer: 1e9 });
    execFileSync("tar", ["-x"], { cwd, input });
    execSync("npm ci --ignore-scripts && npm run build", { cwd, stdio: "ignore" });
  }
  return entry;
}

export function loadBaseline() {
  return BASELINE && createRequire(import.meta.url)(baselineEntry());
}
