import type { Steps } from "../engine";

/** All extensions share one thread, so long work yields it this often. */
const SLICE_MS = 15;

/** Runs steps a slice of time at once. `betweenSlices` ends the work by throwing. */
export async function runInSlices<Result>(steps: Steps<Result>, betweenSlices?: () => void): Promise<Result> {
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    betweenSlices?.();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
