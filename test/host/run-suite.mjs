// Runs test/editor in a real VS Code. FLATTEN_ONLY narrows it to the tests whose name holds that text.
import { join } from "node:path";
import { runInVSCode } from "./in-vscode.mjs";

const results = await runInVSCode(join(import.meta.dirname, "../editor/index.cjs"));
for (const { name, failure } of results) console.log(failure ? `✖ ${name}\n${failure}` : `✔ ${name}`);
const failed = results.filter(({ failure }) => failure).length;
console.log(`${results.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || results.length === 0 ? 1 : 0;
