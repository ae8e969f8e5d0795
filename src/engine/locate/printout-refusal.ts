import { STAND_INS } from "../languages";
import { ADVICE, attempt, FlattenError } from "../model";
import { isConsoleOutput, isParsed } from "../parse/language";
import { covers, lineEnd, lineStart, type Span, type Steps } from "../support";
import { Fault, faultBehind } from "../tree";
import { Section, type Search } from "./section";
import { eachTarget, spansOf } from "./target";

/** As likely a header or an attribute, such as `[[server]]` or `[Test]`. */
const ONE_WORD = /^\[+ *[A-Za-z_"'][^\s,[\]]* *\]+$/;

const MAX_VALID_LENGTH = 100_000;

export function isAloneOnItsLines(source: string, { start, end }: Span): boolean {
  const before = source.slice(lineStart(source, start, Math.max(0, start - 200)), start);
  return (
    /^\s*(?:(?:Out\[\d+\]:\s*)?(?:array|tensor)\()?$/.test(before) &&
    /^,?(?: ?\w+=.*)?\)?\s*$/.test(source.slice(end, lineEnd(source, end, end + 200)))
  );
}

/** A refusal that names the way forward, if its cause is that the text is a printout. Otherwise the same refusal. */
export function* asPrintoutRefusal(error: FlattenError, search: Search, section: Section): Steps<FlattenError> {
  const { source, selections } = search;
  if (isConsoleOutput(section.language) || (error.code !== "syntax" && error.code !== "no-array")) return error;
  const { offset = -1 } = error;
  // A parser fails on an error anywhere, so that need not lie at the cursor.
  const isParserError = isParsed(section.language) && error.code === "syntax";
  const selection =
    selections.find(({ start, end }) => start <= offset && offset <= end) ??
    (isParserError ? { start: offset, end: offset } : selections[0]);
  const within = {
    start: Math.max(selection.start, section.bounds.start),
    end: Math.min(selection.end, section.bounds.end),
  };
  // What is cut off, or is valid for so long, would be refused as a printout too, after as much reading again.
  if (
    faultBehind(error) === Fault.Unclosed ||
    (section.language?.data && offset - section.span.start > MAX_VALID_LENGTH)
  )
    return error;
  const targets = yield* attempt(
    new Section(
      isParserError ? { ...search, selections: [within] } : search,
      STAND_INS.forConsoleOutput,
      section.bounds,
    ).targetsOf(within),
  );
  if (targets instanceof FlattenError) return error;
  const isMeant = (span: Span): boolean =>
    error.code === "syntax" && !section.language?.trustsSelections
      ? span.start <= offset + 1 && offset <= span.end
      : isAloneOnItsLines(source, span);
  const target = [...eachTarget(targets)].find((each) => spansOf(each).some(isMeant));
  if (!target || (isParserError && source[target.outline.starts[target.node]] !== "[")) return error;
  const { outline, node } = target;
  const span = outline.spanOf(node);
  if (ONE_WORD.test(source.slice(span.start, span.end))) return error;
  const cutShort = outline.faults.inLiteral(span);
  if (cutShort && !outline.faults.has(Fault.CutShort, span)) return error;
  const isAll = covers(span, section.span);
  if (cutShort) return cutShort;
  const isOtherwiseWhole =
    error.code === "no-array" && isAll && section.takesCursors && !section.language?.trustsSelections;
  const [code, cause, at] = isOtherwiseWhole
    ? (["syntax", "This is no array in this language.", span.start] as const)
    : [error.code, error.message, offset];
  const refusal = new FlattenError(
    code,
    `${cause} ${ADVICE.readAsPlainText}`,
    at < 0 ? undefined : { source, offset: at },
  );
  refusal.isPrintout = true;
  return refusal;
}
