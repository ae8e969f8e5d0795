import { FlattenError } from "./errors";
import { Flattener } from "./flattener";
import type { Habits } from "./layout/document-style";
import { INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "./limits";
import { Locator, type Whereabouts } from "./locate/locator";
import type { Target } from "./locate/target";
import type { Report } from "./report";
import type { Rules } from "./rules";
import type { Steps } from "./support/steps";
import type { Edit } from "./support/text";

/** A text, where in it to flatten, and how. */
export interface Request extends Whereabouts {
  rules: Rules;
  habits?: Habits;
}

export interface Outcome {
  edits: Edit[];
  report: Report;
  targets: Target[];
}

export function prepare(request: Request): { flattener: Flattener; locator: Locator } {
  if (request.source.length > MAX_INPUT_SIZE) throw new FlattenError("limit", INPUT_TOO_LARGE);
  const flattener = new Flattener(request.rules, request.habits);
  return { flattener, locator: new Locator(request, flattener.opener) };
}

export function* flattenInSteps(request: Request): Steps<Outcome> {
  const { flattener, locator } = prepare(request);
  const targets = yield* locator.targets();
  return { edits: yield* flattener.edits(targets), report: flattener.report, targets };
}
