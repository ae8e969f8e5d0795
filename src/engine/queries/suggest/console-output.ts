import { languageEntry } from "../../languages";
import { tokensOf } from "../../lex/tokens";
import { isAloneOnItsLines } from "../../locate/console-output-error";
import type { Target } from "../../locate/target";
import { attempt, Failure, keptCount, type Report } from "../../model";
import { prepareToFlatten } from "../../operations/flatten";
import { Flattener } from "../../operations/flatten/flattener";
import type { Request } from "../../operations/operation";
import { isConsoleOutput } from "../../parse/language";
import { trimSpan, type Steps } from "../../support";
import { errorKindBehind, Flag, Kind, SyntaxErrorKind } from "../../tree";
import { nearbyArrays } from "./candidates";

/** Python would read the value after it as a type. */
const IPYTHON_RESULT = /^Out\[\d+\]:/m;

/** What flattening would report, at the cursor or at the one array near it. */
function* reportOf(request: Request): Steps<{ report: Report; targets: Target[] }> {
  let found = yield* attempt(prepareToFlatten(request).locator.targets());
  if (found instanceof Failure && found.foundNothing) {
    const selections = (yield* nearbyArrays(request)).map(({ cursor }) => cursor);
    if (selections.length > 0) found = yield* attempt(prepareToFlatten({ ...request, selections }).locator.targets());
  }
  if (found instanceof Failure) throw found;
  const flattener = new Flattener({ ...request.rules, nulls: "keep", elementType: "any" });
  for (const target of found) yield* flattener.visit(target);
  return { report: flattener.report, targets: found };
}

function* isCopiedRows(request: Request): Steps<boolean> {
  const whole = trimSpan(request.source, { start: 0, end: request.source.length });
  const targets = yield* attempt(
    prepareToFlatten({ ...request, language: "plaintext", selections: [whole] }).locator.targets(),
  );
  return !(targets instanceof Failure) && targets[0].outline.detailsOf(targets[0].node)?.isBare === true;
}

/** Whether a text whose language is only a guess is better read as console output. */
export function* readsBetterAsConsoleOutput(request: Request): Steps<boolean> {
  if (isConsoleOutput(languageEntry(request.language)?.language) || request.path !== undefined) return false;
  const own = yield* attempt(reportOf(request));
  if (own instanceof Failure) return own.isConsoleOutput || (own.foundNothing && IPYTHON_RESULT.test(request.source));
  if (tokensOf(own.targets[0].outline).has(0, Flag.Comma)) return yield* isCopiedRows(request);
  // In a program, the program's language decides.
  const spans = own.targets.map(({ outline, node }) => outline.coreOf(node));
  if (!spans.every((span) => isAloneOnItsLines(request.source, span))) return false;
  const text = request.source.slice(spans[0].start, spans[spans.length - 1].end);
  // Python would read braces in braces as sets of sets, which it does not allow.
  const readsOtherwise = /^\{\s*\{/.test(text) && own.targets[0].outline.kind(own.targets[0].node) === Kind.Set;
  if (keptCount(own.report) === 0 && !readsOtherwise && !/\(|\.\.\.|\[(?:Array|Object|Function)/.test(text))
    return false;
  const printed = yield* attempt(reportOf({ ...request, language: "plaintext" }));
  if (printed instanceof Failure) return errorKindBehind(printed) === SyntaxErrorKind.CutShort;
  return (
    readsOtherwise ||
    keptCount(printed.report) < keptCount(own.report) ||
    (own.report.dropped === 0 && printed.report.elements > own.report.elements)
  );
}
