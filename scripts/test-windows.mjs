// Runs the engine's and the command line's tests on Windows' own Node, under Wine.
//   npm run test:windows -- PATH/TO/node.exe
import { spawnSync } from "node:child_process";
import { openSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** These test the project's tools, and need npm, ESLint or the shell of the machine that builds it. */
const ABOUT_TOOLS = ["lint.test.mjs", "packages.test.mjs", "set-up.test.mjs"];

const [node] = process.argv.slice(2);
if (!node) throw new Error("Give the path of a node.exe. docs/contributing.md says where to get one.");
const cwd = join(import.meta.dirname, "..");
const env = { ...process.env, WINEDEBUG: "-all", WINEPREFIX: join(tmpdir(), "flatten-array-wine") };

// Wine says that it is Windows 7, on which Node does not start.
const { error, status } = spawnSync("wine", ["winecfg", "-v", "win10"], { env, stdio: "ignore" });
if (error || status !== 0) throw new Error("Wine did not start.", { cause: error });

const suites = readdirSync(join(cwd, "test/engine")).filter(
  (name) => name.endsWith(".test.mjs") && !ABOUT_TOOLS.includes(name),
);
const args = [node, "--test", "--test-reporter=spec", ...suites.map((name) => `test/engine/${name}`)];
// Under Wine, Node can write to a file, but not to a pipe from outside.
const log = join(env.WINEPREFIX, "tests.log");
const output = openSync(log, "w");
process.exitCode = spawnSync("wine", args, { cwd, env, stdio: ["ignore", output, output] }).status ?? 1;
process.stdout.write(readFileSync(log));
