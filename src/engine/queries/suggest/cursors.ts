import { objectTargets } from "../../locate/objects";
import type { Noun } from "../../model";
import { prepareToFlatten } from "../../operations/flatten";
import { locatorFor, type Request } from "../../operations/operation";
import type { Steps } from "../../support";
import { arraysNearEach, type Candidate } from "./candidates";

/** For each selection, whether it means something. An error there counts, as the command will report it. */
export function* whichFindTargets(request: Request, noun: Noun): Steps<boolean[]> {
  const locator = noun === "array" ? prepareToFlatten(request).locator : locatorFor(request, objectTargets(request));
  return (yield* locator.targetsOfEach()).map((found) => !Array.isArray(found) || found.length > 0);
}

/** The arrays on the line of each cursor that is in none, by the cursor's index among the selections. */
export function* arraysBesideCursors(request: Request): Steps<Map<number, Candidate[]>> {
  const { selections } = request;
  const findsTarget = yield* whichFindTargets(request, "array");
  const beside = [...selections.keys()].filter(
    (index) => !findsTarget[index] && selections[index].start === selections[index].end,
  );
  const nearby = yield* arraysNearEach(
    request,
    beside.map((index) => selections[index].start),
  );
  return new Map(beside.map((index, position) => [index, nearby[position]]));
}
