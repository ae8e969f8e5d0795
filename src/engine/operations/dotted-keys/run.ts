import { effectsOf, mayAffect, type Change } from "../../effects";
import { languageEntry, whereKeysAreRead } from "../../languages";
import { layoutOf, rejectBreakingOut } from "../../locate/enclosure";
import { isBraces, objectTargets } from "../../locate/objects";
import { runsOf, untouchedChildren, type Target } from "../../locate/target";
import type { TargetRule } from "../../locate/target-rule";
import { attempt, emptyReport, Failure, noteKept, type Report } from "../../model";
import { EditList } from "../../print/edit-list";
import { StepBudget, type Edit, type Steps } from "../../support";
import { keyName, NO_NODE, type NodeId, type Outline } from "../../tree";
import { locatorFor, Styles, type Edited, type Request } from "../operation";
import { ResultCheck } from "../result-check";
import { flattenObject } from "./flatten-object";
import { KeyLosses } from "./key-losses";
import { hasDottedKeys, whyKeysAreUnknown, type ObjectRewrite, type Rewritten } from "./objects";
import { unflattenObject } from "./unflatten-object";

/** If a cursor's object has no dotted keys, the innermost one around it that has some. */
function dottedKeyTargets(request: Request): TargetRule {
  const rule = objectTargets(request);
  const splits = (outline: Outline, node: NodeId): boolean =>
    isBraces(outline, node) && hasDottedKeys(outline, node, request.rules);
  return {
    ...rule,
    climb(outline, innermost): NodeId {
      const own = rule.climb(outline, innermost);
      if (splits(outline, own)) return own;
      let node = innermost;
      while (node !== NO_NODE && !splits(outline, node)) node = outline.parentOf(node);
      // With `innerPaths: "split"`, everything below the cursor's own object is included.
      return node === NO_NODE || (node > own && request.rules.innerPaths === "split") ? own : node;
    },
  };
}

function* findObjects(request: Request, rule: TargetRule, report: Report): Steps<Target[]> {
  const locator = locatorFor(request, rule);
  const found = yield* attempt(locator.targets());
  locator.reportSkipped(report);
  const own = languageEntry(request.language)?.language;
  if (found instanceof Failure && (found.code !== "no-array" || !own || own.objects)) throw found;
  const all = found instanceof Failure ? [] : found;
  const targets = all.filter(({ language }) => language.objects);
  if (targets.length > 0) return targets;
  const language = own ?? all[0].language;
  const error = new Failure("no-array", whereKeysAreRead(language));
  error.isUnsearched = true;
  throw error;
}

function* rewriteObjects(
  request: Request,
  rule: TargetRule,
  rewrite: (object: ObjectRewrite) => Steps<Rewritten[]>,
): Steps<Edited> {
  const { rules } = request;
  const styles = new Styles(request.defaultStyle);
  const [report, budget, check] = [emptyReport(), new StepBudget(), new ResultCheck()];
  const targets = yield* findObjects(request, rule, report);
  const losses = new KeyLosses(rules, report);
  const unsorted: Edit[] = [];
  const changes: Change[] = [];
  for (const target of targets) {
    const { language, outline, node } = target;
    if (budget.isUsedUp(30)) yield;
    report.targets++;
    const style = styles.of(target);
    const layout = layoutOf(target, rules);
    const reason = isBraces(outline, node) ? whyKeysAreUnknown(outline, node) : "isMap";
    if (reason) noteKept(report, reason, outline.spanOf(node));
    const isPartial = target.runs !== undefined;
    const otherKeys = new Set(
      untouchedChildren(target).flatMap((key, index) => (index % 2 === 0 ? (keyName(outline, key) ?? []) : [])),
    );
    let changesKeys = false;
    for (const run of reason ? [] : runsOf(target)) {
      const object = {
        language,
        outline,
        node,
        run,
        isPartial,
        otherKeys,
        rules,
        layout,
        style,
        report,
        budget,
        check,
        losses,
      };
      for (const edit of yield* rewrite(object)) {
        rejectBreakingOut(target, edit);
        unsorted.push(edit);
        changesKeys ||= edit.changesKeys;
      }
    }
    if (changesKeys && mayAffect(target)) changes.push({ target });
  }
  losses.stopIfAny();
  const edits = new EditList(request.source);
  for (const edit of unsorted.sort((one, other) => one.start - other.start)) {
    if (budget.isUsedUp(10)) yield;
    edits.add(edit);
  }
  yield* check.run(edits);
  const effects = yield* effectsOf(changes, request, report);
  return { text: edits.text, edits, report, targets, affected: effects.names };
}

export function toPaths(request: Request): Steps<Edited> {
  return rewriteObjects(request, objectTargets(request), flattenObject);
}

export function fromPaths(request: Request): Steps<Edited> {
  return rewriteObjects(request, dottedKeyTargets(request), unflattenObject);
}
