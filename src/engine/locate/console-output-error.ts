import { STAND_INS } from "../languages";
import { attempt, Failure, READ_AS_CONSOLE_OUTPUT } from "../model";
import { isConsoleOutput } from "../parse/language";
import { covers, lineBefore, lineEnd, type Span, type Steps } from "../support";
import { errorKindBehind, NO_NODE, SyntaxErrorKind } from "../tree";
import { Section } from "./section";
import { eachTarget, spansOf, type Target } from "./target";
import type { Search } from "./target-rule";

/** As likely to be a header or an attribute, such as `[[server]]` or `[Test]`. */
const ONE_WORD = /^\[+ *[A-Za-z_"'][^\s,[\]]* *\]+$/;

const MAX_VALID_LENGTH = 100_000;

export function isAloneOnItsLines(source: string, { start, end }: Span): boolean {
  const before = lineBefore(source, start);
  return (
    /^\s*(?:(?:Out\[\d+\]:\s*)?(?:array|tensor)\()?$/.test(before) &&
    /^,?(?: ?\w+=.*)?\)?\s*$/.test(source.slice(end, lineEnd(source, end, end + 200)))
  );
}

/**
 * Text that is truncated, or valid for this long, would fail as console output too, so it is not read a second time.
 */
function isWorthReadingAgain(error: Failure, { language, span }: Section): boolean {
  if (isConsoleOutput(language) || (error.code !== "syntax" && error.code !== "no-array")) return false;
  const isLongValid = language?.data !== undefined && (error.offset ?? -1) - span.start > MAX_VALID_LENGTH;
  return !isLongValid && errorKindBehind(error) !== SyntaxErrorKind.Unclosed;
}

/** The array that would be at the failed place, if its section were read as console output. */
function* findAsConsoleOutput(error: Failure, search: Search, section: Section): Steps<Target | undefined> {
  const { source, selections } = search;
  const { language, bounds } = section;
  const { offset = -1 } = error;
  // A parser fails on an error anywhere, so that need not lie at the cursor.
  const isParserError = language?.parser !== undefined && error.code === "syntax";
  const fallback = isParserError ? { start: offset, end: offset } : selections[0];
  const { start, end } = selections.find((each) => each.start <= offset && offset <= each.end) ?? fallback;
  const within = { start: Math.max(start, bounds.start), end: Math.min(end, bounds.end) };
  const asOutput = new Section(
    { ...search, selections: isParserError ? [within] : search.selections, outlines: new Map() },
    STAND_INS.forConsoleOutput,
    bounds,
  );
  const targets = yield* attempt(asOutput.targetsOf(within));
  if (targets instanceof Failure) return undefined;
  const isAtError = error.code === "syntax" && !language?.grammar?.hasUncheckedElements;
  const isMeant = (span: Span): boolean =>
    isAtError ? span.start <= offset + 1 && offset <= span.end : isAloneOnItsLines(source, span);
  const target = [...eachTarget(targets)].find((each) => spansOf(each).some(isMeant));
  return target && (!isParserError || source[target.outline.starts[target.node]] === "[") ? target : undefined;
}

/** If the text is really console output, an error that says so. Otherwise the same error. */
export function* asConsoleOutputError(error: Failure, search: Search, section: Section): Steps<Failure> {
  const { source } = search;
  const target = isWorthReadingAgain(error, section) ? yield* findAsConsoleOutput(error, search, section) : undefined;
  if (!target) return error;
  const { syntaxErrors } = target.outline;
  const span = target.outline.spanOf(target.node);
  if (ONE_WORD.test(source.slice(span.start, span.end))) return error;
  const own = error.code === "no-array" && section.language?.objects?.areArrays ? yield* section.document() : undefined;
  if (own && own.nodeAt(span.start, (node) => own.isObject(node)) !== NO_NODE) return error;
  const syntaxError = syntaxErrors.inLiteral(span);
  if (syntaxError) return syntaxErrors.has(SyntaxErrorKind.CutShort, span) ? syntaxError : error;
  // In Java, `[[1, 2]]` as the whole text is a syntax error, and not just a text with no array in it.
  const isCheckedCode = section.language && !section.language.grammar?.hasUncheckedElements;
  const isWholeText = error.code === "no-array" && isCheckedCode && covers(span, section.span);
  const at = { source, offset: span.start };
  return (isWholeText ? new Failure("syntax", "This is not an array in this language.", at) : error).followedBy(
    " This may be console output.",
    [READ_AS_CONSOLE_OUTPUT],
  );
}
