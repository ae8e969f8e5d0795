const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** Runs the jobs in turn, round after round, so that all meet the same machine. Gives the median of each in ms. */
async function medians(jobs, rounds) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      // Only with --expose-gc.
      globalThis.gc?.();
      const start = performance.now();
      await job();
      times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), Object.keys(rows[0]).map(() => "---"), ...rows.map(Object.values)];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

const ms = (value) => `${Math.round(value)} ms`;
const ratio = (one, other) => `${(one / other).toFixed(2)}×`;

module.exports = { median, medians, printTable, ms, ratio };
