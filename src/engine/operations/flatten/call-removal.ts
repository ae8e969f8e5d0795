import { tokensOf, type Tokens } from "../../lex/tokens";
import type { Target } from "../../locate/target";
import type { KeptReason, Rules } from "../../model";
import type { PlainForm } from "../../parse/call-forms";
import type { Layer } from "../../parse/call-layers";
import { typesInCode } from "../../parse/language";
import { hasTrailingComma } from "../../print/commas";
import { blanksAt, hasLineBreak, lineStart, skipBlanks, skipBlanksBack, type Edit, type Span } from "../../support";
import { NO_NODE } from "../../tree";
import type { FixUp } from "../../types/flattening";
import type { Value } from "../../types/spelling";
import type { Filter } from "./filter";

/** A flattening call in one of its plain forms. */
export interface PlainCall {
  form: PlainForm;
  depth: number;
  /** The literal with its parentheses and casts. */
  value: Value;
  /** From the inside out. The last is the whole call. */
  layers: readonly Layer[];
  /** The first layer is a constructor, which stays. */
  staysInConstructor: boolean;
}

/** What removes a call, and where the call is. */
export type Removal = Pick<FixUp, "edits" | "reindent" | "needsTrailingComma"> & Span;

const MAX_ENCLOSING_VALUES = 100;
/** `const [a, b] = ` */
const BEFORE_PATTERN = /(?:const|let|var|\W)\[[^\]]+\]\s*=\s*$/;
const MAX_PATTERN_LENGTH = 200;

/** What stays of the call's text. Only a cast to plain arrays can follow its literal. */
function partThatStays({ outline, node }: Target, call: PlainCall, survey: Filter, rules: Rules): Span | undefined {
  const { value, layers, form } = call;
  const { source, starts, ends } = tokensOf(outline);
  const core = outline.coreOf(node);
  if (form.takesRows) return core;
  const whole = { start: starts[value.first], end: ends[value.last] };
  const around = source.slice(whole.start, core.start) + source.slice(core.end, whole.end);
  if (/^[()\s]*$/.test(around)) return call.staysInConstructor ? layers[0] : core;
  const levels = /^\(\s*as \w+((?:\[\])+)\s*\)$/.exec(around)?.[1].length ?? 0;
  const follows =
    levels / 2 > survey.deepest && survey.shallowest === survey.deepest && rules.declaredTypes === "update";
  return follows && layers[0].first === value.first ? whole : undefined;
}

/** In TypeScript, a literal is a tuple under `as const` or before a pattern, and a call's result is not. */
function wouldBeTuple({ outline, language }: Target, call: Layer): boolean {
  const tokens = tokensOf(outline);
  if (!typesInCode(language)) return false;
  const before = tokens.source.slice(Math.max(0, call.start - MAX_PATTERN_LENGTH), call.start);
  if (BEFORE_PATTERN.test(before)) return true;
  let group = tokens.parentOf(call.first);
  for (let count = 0; group !== NO_NODE && count < MAX_ENCLOSING_VALUES; count++, group = tokens.parentOf(group)) {
    const next = tokens.after(group);
    if (tokens.is(next, "as") && tokens.is(next + 1, "const")) return true;
    if (tokens.is(group - 1, ">") && tokens.is(group - 2, "const")) return true;
  }
  return false;
}

/** With no semicolon on the line above, a bracket that begins a line would be a subscript. */
function joinsLineAbove({ language, outline }: Target, { first }: Layer): boolean {
  const tokens = tokensOf(outline);
  const previous = tokens.before(first);
  if (language.grammar?.lexicon.linesEndStatements || previous === NO_NODE || tokens.opener(first)) return false;
  const word = tokens.opener(previous) === "(" ? tokens.before(previous) : NO_NODE;
  const isCondition = word !== NO_NODE && language.naming?.control?.test(tokens.text(word)) === true;
  return tokens.startsLine(first) && !isCondition && (tokens.isOperand(previous) || tokens.is(previous, "!"));
}

/** Removes a method that follows comments. A semicolon or a comma after it moves in front of them. */
function withoutMethodAfterComments(kept: Span, { name, end }: Layer, tokens: Tokens): Edit[] {
  const [{ source }, at] = [tokens, tokens.spanOf(name)];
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

/** In `merge(first, [⏎ 1,⏎])`, a row gives each element a line. So does the result, which has that row's brackets. */
function asBlock({ outline }: Target, call: Span): Pick<FixUp, "reindent" | "needsTrailingComma"> | undefined {
  const { source, verbatim } = outline;
  const text = source.slice(call.start, call.end);
  const [, lineBreak, indent] = /^[^\r\n]*[[(][ \t]*(\r?\n)([ \t]*)/.exec(text) ?? [];
  const args = outline.insideOf(0);
  if (
    !lineBreak ||
    /^[ \t]*[\r\n]/.test(source.slice(args.start, args.end)) ||
    verbatim.hasWithin(call.start, call.end)
  )
    return undefined;
  const closing = lineBreak + blanksAt(source, lineStart(source, call.start));
  return {
    needsTrailingComma: outline.someChild(0, (row) => outline.isList(row) && hasTrailingComma(outline, row)),
    reindent: (inside) =>
      (/^[ \t]*[\r\n]/.test(inside) ? "" : lineBreak + indent) + inside + (/\n[ \t]*$/.test(inside) ? "" : closing),
  };
}

/** The edits that remove a call from around its literal, or why that would lose a comment or change a type. */
export function removalOf(target: Target, call: PlainCall, survey: Filter, rules: Rules): Removal | KeptReason {
  const { outline, node } = target;
  const { source, comments } = outline;
  const { form, value, layers } = call;
  const tokens = tokensOf(outline);
  const whole = layers[layers.length - 1];
  let kept = partThatStays(target, call, survey, rules);
  if (!kept || (form.givesType && wouldBeTuple(target, whole))) return "callGivesType";
  if (outline.syntaxErrors.inLiteral(whole)) return "callIsUnusual";
  // Rows that are arguments get the brackets of the one that was picked.
  const ownBrackets = [
    source.slice(tokens.starts[value.first], tokens.starts[value.last] + 1),
    source[tokens.ends[value.last] - 1],
  ];
  const [open = "", close = ""] = form.brackets ?? (form.takesRows ? ownBrackets : []);
  if (open !== "") kept = outline.insideOf(node);
  const hasComments = comments.hasWithin(kept.end, whole.end);
  const isBeforeMethod =
    !comments.hasWithin(tokens.starts[whole.name], whole.end) && tokens.ends[value.last] === kept.end;
  if (comments.hasWithin(whole.start, kept.start) || (hasComments && !(form.mayFollowComment && isBeforeMethod)))
    return "callHasMarks";
  const before = { start: whole.start, end: kept.start, text: (joinsLineAbove(target, whole) ? ";" : "") + open };
  const after = hasComments
    ? withoutMethodAfterComments(kept, whole, tokens)
    : [{ start: kept.end, end: whole.end, text: close }];
  const reindent = outdenter(target, whole, kept);
  return {
    start: whole.start,
    end: whole.end,
    edits: before.start < before.end ? [before, ...after] : after,
    reindent,
    needsTrailingComma: open === "(" && survey.count === 1,
    ...(form.takesRows && !reindent && asBlock(target, whole)),
  };
}
