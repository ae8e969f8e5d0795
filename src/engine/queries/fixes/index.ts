import { Failure, fixTo, type Fix, type Problem } from "../../model";
import type { Steps } from "../../support";
import type * as Trials from "./trials";

export type { Trial } from "./trials";

export function* fixesFor(problem: Problem, trial: Trials.Trial): Steps<Fix[]> {
  // The run itself found out whether this helps, and a file may have thousands of names.
  if (!(problem instanceof Failure) && problem.topic.code === "uses")
    return problem.topic.canUpdate ? [fixTo("indexedUses", "update")] : [];
  return yield* (require("./trials") as typeof Trials).fixesThatHelp(problem, trial);
}
