#!/usr/bin/env node
// Stands in for VS Code's executable: takes its flags, and runs the extension tests in the embedded host.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { launchBrowser, openPage } from "./browser.mjs";
import { startServer } from "./server.mjs";

const PATIENCE_MS = 9 * 60_000;

const { values, positionals } = parseArgs({ strict: false, allowPositionals: true });
const { extensionDevelopmentPath, extensionTestsPath } = values;
const server = await startServer(dirname(values["user-data-dir"]));
const browser = await launchBrowser();
try {
  await openPage(browser, server.url(positionals[0], { extensionDevelopmentPath, extensionTestsPath }));
  const deadline = Date.now() + PATIENCE_MS;
  while (!existsSync(process.env.FLATTEN_RESULTS) && Date.now() < deadline) await sleep(200);
  process.exitCode = existsSync(process.env.FLATTEN_RESULTS) ? 0 : 1;
} finally {
  await browser.close();
  await server.stop();
}
