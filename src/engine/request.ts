import { FlattenError } from "./errors";
import { Flattener, type Outcome } from "./flattener";
import type { Habits } from "./layout/document-style";
import { INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "./limits";
import { Locator, type Whereabouts } from "./locate/locator";
import type { Rules } from "./rules";
import type { Steps } from "./support/steps";

/** A text, where in it to flatten, and how. */
export interface Request extends Whereabouts {
  rules: Rules;
  habits?: Habits;
}

export function prepare(request: Request): { flattener: Flattener; locator: Locator } {
  if (request.source.length > MAX_INPUT_SIZE) throw new FlattenError("limit", INPUT_TOO_LARGE);
  const flattener = new Flattener(request.rules, request.habits);
  return { flattener, locator: new Locator(request, flattener.opener) };
}

export function* flattenInSteps(request: Request): Steps<Outcome> {
  const { flattener, locator } = prepare(request);
  return yield* flattener.flatten(request.source, yield* locator.targets());
}
