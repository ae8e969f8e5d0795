import fc from "fast-check";
import assert from "node:assert/strict";

/** FUZZ_RUNS and FUZZ_SEED make a longer or another run. */
export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20260101),
  numRuns: Number(process.env.FUZZ_RUNS ?? count),
});

/**
 * Checks a property, and that its inputs reached the cases that make it worth checking.
 * @param floors for each case, the least share of the runs that must reach it
 * @param check takes the inputs, and then `reach(case, isReached = true)`
 */
export function checkProperty(count, floors, arbitraries, check) {
  const options = runs(count);
  const counts = Object.fromEntries(Object.keys(floors).map((name) => [name, 0]));
  const property = fc.property(...arbitraries, (...inputs) => {
    const reached = new Set();
    check(...inputs, (name, isReached = true) => isReached && reached.add(name));
    for (const name of reached) counts[name]++;
  });
  fc.assert(property, options);
  for (const [name, reached] of Object.entries(counts))
    assert.ok(
      reached >= floors[name] * options.numRuns,
      `Only ${reached} of ${options.numRuns} runs reached: ${name}.`,
    );
}
