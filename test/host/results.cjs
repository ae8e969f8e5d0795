const { renameSync, writeFileSync } = require("node:fs");

/** Hands results from inside VS Code to whoever started it. The file appears whole or not at all. */
exports.writeResults = (results) => {
  const path = process.env.FLATTEN_RESULTS;
  writeFileSync(`${path}.part`, JSON.stringify(results));
  renameSync(`${path}.part`, path);
};
