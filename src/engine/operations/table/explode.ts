import { parsePath } from "../../locate/path";
import { Failure, showValue } from "../../model";

/** The rule `explode`, as in `boxes[*].items`. */
export interface ExplodePath {
  /** Its keys and indexes, without each `[*]`. */
  steps: readonly (string | number)[];
  /** For each array whose elements get rows, the outermost first: how many of those steps lead to it. */
  arraysAt: readonly number[];
}

export function parseExplode(explode: string): ExplodePath {
  if (explode === "") return { steps: [], arraysAt: [] };
  const all = parsePath(explode);
  const steps: (string | number)[] = [];
  const arraysAt: number[] = [];
  for (const { key, index } of all) {
    const step = key ?? index;
    if (step === undefined) arraysAt.push(steps.length);
    else steps.push(step);
  }
  if (steps.length > (arraysAt.at(-1) ?? 0) && !all.some(({ isDeep }) => isDeep))
    return { steps, arraysAt: [...arraysAt, steps.length] };
  const message = `explode must lead to an array inside a record, as order.items or boxes[*].items do, and ${showValue(explode)} does not.`;
  throw new Failure("option", message);
}
