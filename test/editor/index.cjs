// VS Code calls run() inside its extension host, where Node's own test runner cannot report.
const { readdirSync } = require("node:fs");
const { writeResults } = require("../host/results.cjs");
const { cleanUp, tests } = require("./support.cjs");

const PATIENCE_MS = 90_000;

async function attempt(work) {
  let timer;
  const timeout = new Promise(
    (_, reject) => (timer = setTimeout(reject, PATIENCE_MS, new Error("The test timed out."))),
  );
  try {
    await Promise.race([work(), timeout]);
    return undefined;
  } catch (error) {
    return error.stack ?? String(error);
  } finally {
    clearTimeout(timer);
  }
}

exports.run = async () => {
  const results = [];
  // In name order, so that the activation tests come first.
  for (const name of readdirSync(__dirname)
    .filter((file) => file.endsWith(".test.cjs"))
    .sort()) {
    const failure = await attempt(() => require(`./${name}`));
    if (failure) results.push({ name, failure });
  }
  for (const { name, body } of tests.filter((test) => test.name.includes(process.env.FLATTEN_ONLY ?? ""))) {
    const failures = [await attempt(body), await attempt(cleanUp)];
    results.push({ name, failure: failures.find(Boolean) });
  }
  writeResults(results);
};
