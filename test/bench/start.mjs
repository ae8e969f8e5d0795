// How long it takes to start: the command beside Node itself, and the extension beside VS Code's JSON features.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { projectRoot } from "../host/install.mjs";
import { startWorkbench } from "../ui/workbench.mjs";
import { median, medians, ms, printTable, ratio } from "./timing.cjs";

const WINDOWS = 3;

/** What Show Running Extensions says, once some files have been opened in turn. */
async function activationTimes(files) {
  const bench = await startWorkbench();
  try {
    for (const name of files) {
      await bench.open(name, "1:1", "[]");
      await bench.page.waitForTimeout(3000);
    }
    // The list has rows only for what is in view.
    await bench.page.setViewportSize({ width: 1200, height: 1500 });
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

async function medianActivation(files) {
  const windows = [];
  while (windows.length < WINDOWS) windows.push(await activationTimes(files));
  return Object.fromEntries(["ours", "theirs"].map((side) => [side, median(windows.map((each) => each[side]))]));
}

export async function measureStart() {
  const node = (...args) => execFileSync(process.execPath, args);
  const [cli, file] = ["dist/cli.js", "samples/route.json"].map((path) => join(projectRoot, path));
  const command = await medians({ ours: () => node(cli, file, "--report=none"), theirs: () => node("-e", "0") }, 31);
  const together = await medianActivation(["a.json"]);
  // An extension's time includes its wait for the others that the same file starts. Python starts only ours.
  const alone = await medianActivation(["a.txt", "a.py", "a.json"]);
  printTable(
    "Starting (below 1× is faster)",
    [
      ["The command on a small file, to Node's own start", command],
      ["Activation by a JSON file, to that of VS Code's JSON features", together],
      ["Activation alone, to the same", alone],
    ].map(([What, { ours, theirs }]) => ({ What, Ours: ms(ours), Ratio: ratio(ours, theirs) })),
  );
}
