import { tokenize } from "../lex";
import { MIN_PACKING_LENGTH } from "../lex/packed";
import { tokensOf, type Tokens } from "../lex/tokens";
import { checkCount, type Rules } from "../model";
import { StepBudget, trimSpan, type Span, type Steps } from "../support";
import { Flag, holdsElements, isContainer, isList, Kind, Outline, type NodeId, type TokenId } from "../tree";
import { markCandidates } from "./candidates";
import { containerStart } from "./containers";
import { describeCore, list } from "./describe";
import { literalsNearCursor } from "./flat-calls";
import { Focus } from "./focus";
import type { Children, ParseContext, ParsedNode } from "./grammar";
import { noteInnerList } from "./inner-lists";
import { itemAt } from "./items";
import { contextFor, type KnownLanguage, type Language } from "./language";
import { widen, withDetails } from "./nodes";
import type { ReadRequest, Wanted } from "./parser";

/** The work of describing one element, in the units of `StepBudget`. */
const NODE_COST = 20;

/** A node whose children are being read. */
interface Frame {
  parsed: ParsedNode;
  children: Iterator<ParsedNode | undefined>;
  /** Absent for code that is not an element, and is only searched for containers. */
  node?: NodeId;
  /** It lies in a container that is wanted and wholly in focus. */
  isCovered: boolean;
}

/**
 * Reads a text into an outline: first its tokens, then, where they are not plain data, what the language makes of them.
 */
export function* read(request: ReadRequest, language: KnownLanguage): Steps<Outline> {
  if (language.parser) return yield* language.parser.read(request);
  const { grammar } = language;
  const { source, span, collections, wanted, packsFromDepth: minDepth } = request;
  const focus = new Focus(request.focus);
  const packing =
    minDepth === undefined || source.length < MIN_PACKING_LENGTH
      ? undefined
      : {
          minDepth,
          takesRows: wanted.takesRowsWhole === true,
          hasEdgeIn: (each: Span): boolean => focus.hasEdgeIn(each),
        };
  const tokens = yield* tokenize({ source, span, packing }, grammar.lexicon, grammar.scalars);
  if (grammar.review) yield* grammar.review(tokens);
  const context = contextFor(
    language,
    tokens,
    withLiteralsOfCalls(request, tokens, language) ?? focus,
    collections,
    wanted.followsPath,
  );
  // In code, what is around a plain literal says whether it is a value.
  const isData = !tokens.hasCode && (grammar.lexicon.isData === true || tokens.nexts[0] === tokens.size);
  const outline = isData && !grammar.lexicon.hasTypedLiterals ? tokens.asOutline() : yield* build(context, wanted);
  tokens.syntaxErrors.sort();
  return outline;
}

/** A cursor on a flattening call brings its literal into focus too. */
function withLiteralsOfCalls({ focus }: ReadRequest, tokens: Tokens, language: KnownLanguage): Focus | undefined {
  const offsets = focus.flatMap(({ start }) => literalsNearCursor(tokens, start, language));
  return offsets.length > 0 ? new Focus([...focus, ...offsets.map((start) => ({ start, end: start }))]) : undefined;
}

/** The arguments of a call as a list, which is the first node of an outline of its own. */
export function* readArguments(
  group: TokenId,
  around: Outline,
  language: KnownLanguage,
  collections: Rules["collections"],
): Steps<Outline> {
  const tokens = tokensOf(around);
  const context = contextFor(language as Language, tokens, new Focus([]), collections);
  const parsed = withDetails(list(Kind.Array, group, group, context), { isArguments: true });
  const outline = new Outline(tokens.source, tokens.spanOf(group), tokens.spelling, tokens);
  yield* addNodes(outline, [{ ...parsed, plain: undefined }], context, { accepts: isList });
  tokens.syntaxErrors.sort();
  return outline;
}

function* build(context: ParseContext, wanted: Wanted): Steps<Outline> {
  const { tokens } = context;
  const outline = new Outline(tokens.source, tokens.span, tokens.spelling, tokens);
  if (tokens.size === 0) return outline;
  yield* markCandidates(context, wanted);
  noteAccessBrackets(outline, context);
  return yield* addNodes(outline, nodesOfText(context, wanted), context, wanted);
}

function* addNodes(outline: Outline, nodes: Children, context: ParseContext, wanted: Wanted): Steps<Outline> {
  const { tokens, focus } = context;
  const root: ParsedNode = { kind: Kind.Unknown, ...tokens.span };
  const frames: Frame[] = [{ parsed: root, children: nodes[Symbol.iterator](), isCovered: false }];
  const budget = new StepBudget();
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { done, value: parsed } = frame.children.next() as IteratorResult<ParsedNode | undefined, undefined>;
    if (budget.isUsedUp(costOf(parsed))) yield;
    if (done) {
      frames.pop();
      if (frame.node !== undefined) finish(outline, frame.node, frame.parsed);
    } else if (parsed?.plainRun) outline.graft(tokens, parsed.plainRun.first, parsed.plainRun.after);
    else if (parsed) {
      const node = addIfWanted(outline, parsed, frame.parsed, context);
      if (parsed.children && needsChildren(parsed, frames, focus)) {
        const isCovered = frame.isCovered || (wanted.accepts(parsed.kind) && focus.covers(parsed));
        frames.push({ parsed, node, children: parsed.children()[Symbol.iterator](), isCovered });
      } else if (node !== undefined) finish(outline, node, parsed);
    }
  }
  return outline;
}

function costOf(parsed: ParsedNode | undefined): number {
  if (!parsed) return 1;
  return parsed.plainRun ? parsed.plainRun.after - parsed.plainRun.first : NODE_COST;
}

/** Containers and their elements become nodes. Other code is only passed through. */
function addIfWanted(
  outline: Outline,
  parsed: ParsedNode,
  parent: ParsedNode,
  context: ParseContext,
): NodeId | undefined {
  if (!holdsElements(parsed.kind) && !holdsElements(parent.kind)) return undefined;
  const node = add(outline, parsed, context.tokens);
  const hasReason = (parsed.details?.keptBecause ?? parent.details?.keptBecause) !== undefined;
  if (parsed.kind === Kind.Unknown && !hasReason) noteInnerList(outline, node, context);
  return node;
}

/** A container always needs its elements. The contents of other code matter only near a selection. */
function needsChildren(parsed: ParsedNode, frames: readonly Frame[], focus: Focus): boolean {
  if (parsed.plain !== undefined) return false;
  if (holdsElements(parsed.kind)) return true;
  const isInFocus = frames[frames.length - 1].isCovered
    ? focus.hasEdgeIn(parsed)
    : focus.touches(parsed.start, parsed.end);
  return isInFocus && !isDescribedAgain(parsed, frames);
}

/**
 * Broken code may look like a container to the search but not to the description, which would search it again forever.
 */
function isDescribedAgain({ start, end }: ParsedNode, frames: readonly Frame[]): boolean {
  const isSame = (frame?: Frame): boolean => frame?.parsed.start === start && frame.parsed.end === end;
  return frames.length > 2 && isSame(frames.at(-1)) && isSame(frames.at(-2));
}

function describeText(context: ParseContext): ParsedNode {
  const { tokens, grammar } = context;
  const core = grammar.unwrap?.(tokens.all, context) ?? tokens.all;
  return widen(describeCore(core, context), tokens.spanOfRun(tokens.all));
}

/** A text that is one container is a value, even if the same text as a statement would be a block. */
function nodesOfText(context: ParseContext, wanted: Wanted): Children {
  const { tokens, grammar } = context;
  const isOneItem = !grammar.lexicon.isData && itemAt(0, tokens.size, context).after === tokens.size;
  const isValue = isOneItem && !tokens.has(tokens.lastOf(tokens.all), Flag.Comma | Flag.Colon);
  const parsed = isValue ? describeText(context) : undefined;
  const isObject =
    parsed?.kind === Kind.Object && wanted.accepts(Kind.Object) && !tokens.hasText(tokens.contentsOf(0), ";");
  if (parsed && (isList(parsed.kind) || isObject)) return [parsed];
  return grammar.searchText?.(context) ?? grammar.search(tokens.all, context);
}

function add(outline: Outline, { kind, start, end, details, plain }: ParsedNode, tokens: Tokens): NodeId {
  const isBareGroup = plain !== undefined && !details && kind === tokens.kind(plain);
  if (isBareGroup && outline.size === 0) {
    outline.beginWith(tokens, plain);
    return 0;
  }
  const node = outline.add(kind, start, end, isBareGroup ? tokens.flags[plain] : Flag.None);
  if (details) checkCount("wrappedElements", outline.details.set(node, details).size);
  if (plain !== undefined) outline.graft(tokens, plain + 1, tokens.nexts[plain]);
  return node;
}

function finish(outline: Outline, node: NodeId, { afterChildren }: ParsedNode): void {
  outline.nexts[node] = outline.size;
  afterChildren?.(outline, node);
}

function noteAccessBrackets(outline: Outline, context: ParseContext): void {
  const { tokens, focus } = context;
  for (const edge of focus.edges) {
    const token = tokens.nodeFrom(edge);
    if (token === tokens.size || tokens.starts[token] !== edge || !tokens.has(token, Flag.AfterOperand)) continue;
    const opener = tokens.opener(token);
    // A word and a space before brackets, as in `<QuerySet [1]>`, are as likely a label as a subscript.
    const followsBlank = tokens.ends[token - 1] < edge && tokens.isName(tokens.before(token));
    if (opener && opener !== "{" && !followsBlank && containerStart(token, context) !== token)
      outline.accessBrackets.add(edge);
  }
}

/** Reads a text in which every container is wanted. */
export function readWhole(source: string, language: KnownLanguage): Steps<Outline> {
  const bounds = { start: 0, end: source.length };
  const span = trimSpan(source, bounds);
  return read({ source, span, bounds, focus: [span], wanted: { accepts: isContainer }, collections: {} }, language);
}
