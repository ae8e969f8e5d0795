// Runs the tests in one folder of test/. Node 20 expands no globs, and neither does the shell on Windows.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const [name, ...flags] = process.argv.slice(2);
const folder = join(import.meta.dirname, "../test", name);
const files = readdirSync(folder).filter((file) => file.endsWith(".test.mjs"));
if (files.length === 0) throw new Error(`There are no tests in ${folder}.`);
const args = ["--test", ...flags, ...files.map((file) => join(folder, file))];
process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
