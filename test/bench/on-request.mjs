// Holds one build of the library and one job. For each message, it runs the job and replies with the time.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const [entry, file, call, options] = process.argv.slice(2);
const library = createRequire(import.meta.url)(entry);
const source = readFileSync(file, "utf8");

process.on("message", ({ wantsDigest }) => {
  const start = performance.now();
  const { text } = library[call](source, JSON.parse(options));
  // V8 puts off joining a string's parts until it is read.
  text.lastIndexOf(",");
  const time = performance.now() - start;
  // Before version 0.5.0, a joined column was not named as it is written.
  const compared =
    wantsDigest && (call === "toTable" ? text.replace(/^.*/, (header) => header.replaceAll("[*]", "")) : text);
  process.send({ time, digest: compared && createHash("sha256").update(compared).digest("hex") });
});
process.send("ready");
