import { tokensOf, type Tokens } from "../../lex/tokens";
import type { Target } from "../../locate/target";
import { headOfLiteral, type FoundCall } from "../../parse/flat-calls";
import { blanksAt, hasLineBreak, lineStart, skipBlanks, skipBlanksBack, type Edit, type Span } from "../../support";
import { Flag, NO_NODE } from "../../tree";
import type { FixUp } from "../../types/flattening";

/** What stays of the call's text: the literal, and any casts or constructor with their parentheses. */
function partThatStays({ outline, node }: Target, { value, row }: FoundCall): Span | undefined {
  const tokens = tokensOf(outline);
  const core = outline.coreOf(node);
  const whole = { start: tokens.starts[value.first], end: tokens.ends[value.last] };
  const around = outline.source.slice(whole.start, core.start) + outline.source.slice(core.end, whole.end);
  if (/^[()\s]*$/.test(around)) return core;
  // Without the call, `as const` would make the result read-only, and a cast in an argument would need parentheses.
  return row.method && (value.casts.length > 0 || row.constructedBy) ? whole : undefined;
}

/** With no semicolon on the line above, a bracket that begins a line would be a subscript. */
function joinsLineAbove({ language, outline }: Target, { first }: FoundCall): boolean {
  const tokens = tokensOf(outline);
  const previous = tokens.before(first);
  if (language.grammar?.lexicon.linesEndStatements || previous === NO_NODE || tokens.opener(first)) return false;
  const word = tokens.opener(previous) === "(" ? tokens.before(previous) : NO_NODE;
  const isCondition = word !== NO_NODE && language.naming?.control?.test(tokens.text(word)) === true;
  return tokens.has(first, Flag.StartsLine) && !isCondition && (tokens.isOperand(previous) || tokens.is(previous, "!"));
}

/** Removes a method that follows comments. A semicolon or a comma after it moves in front of them. */
function withoutMethodAfterComments(kept: Span, { at, end }: FoundCall, { source }: Tokens): Edit[] {
  const start = skipBlanksBack(source, at.start);
  const lineBreak = /\r?\n$|\r$/.exec(source.slice(start - 2, start))?.[0];
  if (!lineBreak) return [{ start, end, text: "" }];
  const mark = /[;,]/.exec(source.charAt(end))?.[0] ?? "";
  const next = skipBlanks(source, end + mark.length);
  const endsLine = /^[\r\n]?$/.test(source.charAt(next));
  const removal = { start: endsLine ? start - lineBreak.length : at.start, end: next, text: "" };
  return mark === "" ? [removal] : [{ start: kept.end, end: kept.end, text: mark }, removal];
}

/** A literal that had a line of its own in the call's parentheses moves out to the call's line. */
function outdenter({ outline }: Target, call: Span, kept: Span): FixUp["reindent"] {
  const { source, verbatim } = outline;
  if (!hasLineBreak(source.slice(call.start, kept.start)) || verbatim.hasWithin(kept.start, kept.end)) return undefined;
  const [to, from] = [call.start, kept.start].map((offset) => blanksAt(source, lineStart(source, offset)));
  const beginsOnOwnLine = /^[ \t]*(?:[\r\n#]|\/\/)/;
  return (inside) => (beginsOnOwnLine.test(inside) ? inside.replaceAll(`\n${from}`, `\n${to}`) : inside);
}

/** The edits that remove a call from around its literal. Nothing if that would lose a comment, or change a type. */
export function removalOf(target: Target, call: FoundCall): Pick<FixUp, "edits" | "reindent"> | undefined {
  const { outline, node } = target;
  const { comments } = outline;
  let kept = partThatStays(target, call);
  if (!kept || comments.hasWithin(call.start, kept.start)) return undefined;
  const { converts, literal, method } = call.row;
  const [open = "", close = ""] = literal.test(headOfLiteral(outline, node)) ? [] : (converts?.brackets ?? []);
  const hasComments = comments.hasWithin(kept.end, call.end);
  const isBeforeMethod =
    method && !comments.hasWithin(call.at.start, call.end) && tokensOf(outline).ends[call.value.last] === kept.end;
  if (hasComments && (!isBeforeMethod || close !== "")) return undefined;
  if (open !== "") kept = outline.insideOf(node);
  const before = { start: call.start, end: kept.start, text: (joinsLineAbove(target, call) ? ";" : "") + open };
  const after = hasComments
    ? withoutMethodAfterComments(kept, call, tokensOf(outline))
    : [{ start: kept.end, end: call.end, text: close }];
  return { edits: before.start < before.end ? [before, ...after] : after, reindent: outdenter(target, call, kept) };
}
