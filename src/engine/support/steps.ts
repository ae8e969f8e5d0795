/** Long work as a sequence of short steps, so that an editor can stay responsive or cancel between them. */
export type Steps<Result> = Generator<void, Result, void>;

/** How much work one step does: a few milliseconds' worth. One unit is the work of reading one token of plain data. */
export const STEP_SIZE = 8192;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A result that takes too little work to need steps, for a caller that wants them. */
// eslint-disable-next-line require-yield
export function* atOnce<Result>(result: Result): Steps<Result> {
  return result;
}

/** Counts work across calls, so that many small jobs end a step as one large job does. */
export class StepBudget {
  private spent: number = 0;

  /** Spends `cost`, and says whether the step should end. The next one starts afresh. */
  isUsedUp(cost: number = 1): boolean {
    const isUsedUp = this.spent + cost >= STEP_SIZE;
    this.spent = isUsedUp ? 0 : this.spent + cost;
    return isUsedUp;
  }
}

/**
 * Works through a list, one part in each step. V8 optimises the callback's loop better than one in a generator.
 * @param cost of each item, in the units of `StepBudget`
 * @param work is given a part, and the index of its first item
 */
export function* inSteps(
  items: Int32Array,
  cost: number,
  work: (some: Int32Array, first: number) => void,
): Steps<void> {
  const size = Math.ceil(STEP_SIZE / cost);
  for (let first = 0; first < items.length; first += size) {
    if (first > 0) yield;
    work(items.subarray(first, first + size), first);
  }
}
