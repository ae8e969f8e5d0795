// How long it takes to start: the command beside Node itself, and the extension beside VS Code's JSON features.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { projectRoot } from "../host/install.mjs";
import { startWorkbench } from "../ui/workbench.mjs";
import { median, medians, ms, printTable, ratio } from "./timing.cjs";

const WINDOWS = 3;

/** What Show Running Extensions says, once a JSON file has been opened. */
async function activationTimes() {
  const bench = await startWorkbench();
  try {
    await bench.open("route.json");
    await bench.page.waitForTimeout(3000);
    await bench.command("Developer: Show Running Extensions");
    const timeOf = async (name) => {
      const row = bench.page.locator(".runtime-extensions-editor .monaco-list-row", { hasText: name });
      return Number(/(\d+)ms/.exec(await row.locator(".activation-time").innerText())[1]);
    };
    return { ours: await timeOf("Flatten Array"), theirs: await timeOf("JSON Language Features") };
  } finally {
    await bench.stop();
  }
}

export async function measureStart() {
  const node = (...args) => execFileSync(process.execPath, args);
  const [cli, file] = ["dist/cli.js", "samples/route.json"].map((path) => join(projectRoot, path));
  const command = await medians({ ours: () => node(cli, file, "--report=none"), theirs: () => node("-e", "0") }, 31);
  const windows = [];
  while (windows.length < WINDOWS) windows.push(await activationTimes());
  const activation = Object.fromEntries(
    ["ours", "theirs"].map((side) => [side, median(windows.map((each) => each[side]))]),
  );
  printTable(
    "Starting (below 1× is faster)",
    [
      ["The command on a small file, to Node's own start", command],
      ["Activation, to that of VS Code's JSON features", activation],
    ].map(([What, { ours, theirs }]) => ({ What, Ours: ms(ours), Ratio: ratio(ours, theirs) })),
  );
}
