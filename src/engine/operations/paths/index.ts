import { findEffects, type Change } from "../../effects";
import { languageEntry } from "../../languages";
import { layoutOf, refuseBreakingOut } from "../../locate/enclosure";
import type { Target } from "../../locate/target";
import { attempt, emptyReport, FlattenError, noteKept, type Rules } from "../../model";
import { EditList } from "../../print/edit-list";
import { StepBudget, type Steps } from "../../support";
import { locatorFor, styleFor, type Edited, type EditOperation, type Request } from "../operation";
import { objectFromPaths } from "./from-paths";
import { isBraces, objectTargets, whyKeysAreUnknown, type ObjectRewrite, type Rewritten } from "./objects";
import { objectToPaths } from "./to-paths";

function* findObjects(request: Request): Steps<Target[]> {
  const found = yield* attempt(locatorFor(request, objectTargets(request.rules)).targets());
  const own = languageEntry(request.language)?.language;
  if (found instanceof FlattenError && (found.code !== "no-array" || !own || own.hasObjects)) throw found;
  const targets = found instanceof FlattenError ? [] : found.filter(({ language }) => language.hasObjects);
  if (targets.length > 0) return targets;
  const error = new FlattenError("no-array", "Paths work in JSON, JavaScript, TypeScript and Python.");
  error.isUnsearched = true;
  throw error;
}

function* rewriteObjects(
  request: Request,
  rewrite: (object: ObjectRewrite) => Steps<Rewritten | undefined>,
): Steps<Edited> {
  const targets = yield* findObjects(request);
  const style = styleFor(targets[0], request.defaultStyle);
  const [report, budget] = [emptyReport(), new StepBudget()];
  const edits = new EditList(request.source);
  const changes: Change[] = [];
  for (const target of targets) {
    const { language, outline, node } = target;
    if (budget.isUsedUp(30)) yield;
    report.targets++;
    const rules: Rules = target.enclosure
      ? { ...request.rules, layout: layoutOf(target, request.rules) }
      : request.rules;
    const reason = isBraces(outline, node) ? whyKeysAreUnknown(outline, node) : "isMap";
    if (reason) noteKept(report, reason, outline.spanOf(node));
    const rewritten = reason ? undefined : yield* rewrite({ outline, node, rules, style, report, budget });
    if (!rewritten) continue;
    const edit = { ...outline.insideOf(node), text: rewritten.text };
    refuseBreakingOut(target, edit);
    edits.add(edit);
    if (rewritten.changesKeys && !language.takesPaths) changes.push({ target, changesShape: true });
  }
  return {
    text: edits.text,
    edits,
    report,
    targets,
    effects: yield* findEffects(changes, report, false),
  };
}

export const TO_PATHS: EditOperation = {
  name: "toPaths",
  help: 'Flatten objects to paths: {"a": {"b": 1}} to {"a.b": 1}.',
  command: { id: "flatten.toPaths", title: "Flatten Object to Paths" },
  preview: { id: "flatten.previewToPaths", title: "Preview Object as Paths" },
  noun: "object",
  makes: "edits",
  done: "Flattened",
  needless: "Already flat",
  run: (request) => rewriteObjects(request, objectToPaths),
};

export const FROM_PATHS: EditOperation = {
  name: "fromPaths",
  help: "The way back.",
  command: { id: "flatten.fromPaths", title: "Unflatten Paths to Object" },
  preview: { id: "flatten.previewFromPaths", title: "Preview Paths as Object" },
  noun: "object",
  makes: "edits",
  done: "Unflattened",
  needless: "No key is a path",
  run: (request) => rewriteObjects(request, objectFromPaths),
};
