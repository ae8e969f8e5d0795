import { FlattenError } from "../../model/errors";
import { emptyReport, noteKept } from "../../model/report";
import type { Rules } from "../../model/rules";
import { settleEdits } from "../../print/edits";
import { Pace, type Steps } from "../../support/steps";
import type { Edit } from "../../support/text";
import { locatorFor, styleFor, type Outcome, type Request } from "../operation";
import { objectFromPaths } from "./from-paths";
import { isBraces, objectTargets, whyKeysAreHidden, type ObjectJob } from "./objects";
import { objectToPaths } from "./to-paths";

function* rewriteObjects(request: Request, rewrite: (job: ObjectJob) => Steps<string | undefined>): Steps<Outcome> {
  const found = yield* locatorFor(request, objectTargets(request.rules)).targets();
  const targets = found.filter(({ language }) => language.hasObjects);
  if (targets.length === 0)
    throw new FlattenError("no-array", "Paths work in JSON, JavaScript, TypeScript and Python.");
  const style = styleFor(targets[0], request.defaultStyle);
  const [report, pace] = [emptyReport(), new Pace()];
  const edits: Edit[] = [];
  for (const { outline, node, isEmbedded } of targets) {
    if (pace.isDue(30)) yield;
    report.targets++;
    const rules: Rules = isEmbedded ? { ...request.rules, layout: "preserve" } : request.rules;
    const reason = isBraces(outline, node) ? whyKeysAreHidden(outline, node) : "it is a map, and no object";
    if (reason) noteKept(report, reason, outline.spanOf(node));
    const text = reason ? undefined : yield* rewrite({ outline, node, rules, style, report, pace });
    if (text !== undefined) edits.push({ ...outline.insideOf(node), text });
  }
  return { ...(yield* settleEdits(request.source, edits)), report, targets };
}

export function toPathsInSteps(request: Request): Steps<Outcome> {
  return rewriteObjects(request, objectToPaths);
}

export function fromPathsInSteps(request: Request): Steps<Outcome> {
  return rewriteObjects(request, objectFromPaths);
}
