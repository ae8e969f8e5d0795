import { tokenize } from "../lex";
import type { Tokens } from "../lex/tokens";
import { Pace, type Steps } from "../support/steps";
import { Flag } from "../tree/flags";
import { isLiteral, Kind } from "../tree/kinds";
import { Outline } from "../tree/outline";
import { markSought } from "./candidates";
import { itemAt } from "./elements";
import { Focus } from "./focus";
import { noteHiddenLiteral } from "./inner-lists";
import type { ReadRequest, Seeks } from "./language";
import type { Parts, Reading, Shape, Syntax } from "./syntax";

/** What describing one element costs, in tokens of plain data. */
const SHAPE_COST = 20;

/** A shape whose parts are being read. */
interface Frame {
  shape: Shape;
  parts: Iterator<Shape | undefined>;
  /** Absent for code that is no element, and only passed through in search of containers. */
  node?: number;
  /** It lies in a container that is sought and wholly in focus. */
  isCovered: boolean;
}

/** Reads a text into an outline: first its tokens, then, where they are not plain data, what the language makes of them. */
export function* read(request: ReadRequest, syntax: Syntax): Steps<Outline> {
  const { collections, seeks } = request;
  const tokens = yield* tokenize(request, syntax.dialect, syntax.spelling);
  if (syntax.review) yield* syntax.review(tokens);
  const reading: Reading = { tokens, syntax, focus: new Focus(request.focus), collections, openCalls: 0 };
  // In code, what stands around a plain literal says whether it is a value.
  const isData = !tokens.hasCode && (syntax.dialect.proseMark !== undefined || tokens.nexts[0] === tokens.size);
  const outline = isData && !syntax.dialect.hasTypedLiterals ? tokens : yield* build(reading, seeks);
  tokens.faults.sort();
  return outline;
}

function* build(reading: Reading, seeks: Seeks): Steps<Outline> {
  const { tokens, focus } = reading;
  const outline = new Outline(tokens.source, tokens.span, tokens.spelling, tokens);
  if (tokens.size === 0) return outline;
  yield* markSought(reading, seeks);
  noteAccessBrackets(outline, reading);
  const root: Shape = { kind: Kind.Unknown, ...tokens.span };
  const frames: Frame[] = [{ shape: root, parts: partsOfText(reading, seeks)[Symbol.iterator](), isCovered: false }];
  const pace = new Pace();
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { done, value: shape } = frame.parts.next() as IteratorResult<Shape | undefined, undefined>;
    if (pace.isDue(shape ? SHAPE_COST : 1)) yield;
    if (done) {
      frames.pop();
      if (frame.node !== undefined) finish(outline, frame.node, frame.shape);
    }
    if (!shape) continue;
    const holdsElements = shape.kind >= Kind.Pair;
    const node = holdsElements || frame.shape.kind >= Kind.Pair ? add(outline, shape, tokens) : undefined;
    if (node !== undefined && shape.kind === Kind.Unknown && !shape.details?.sealedBecause)
      noteHiddenLiteral(outline, node, reading);
    // What a target's elements hold matters only to a cursor in them.
    const isWanted = frame.isCovered ? focus.hasEdgeIn(shape) : focus.touches(shape.start, shape.end);
    if (shape.parts && shape.plain === undefined && (holdsElements || (isWanted && !isDescribedAgain(shape, frames)))) {
      const isCovered = frame.isCovered || (seeks.accepts(shape.kind) && focus.covers(shape));
      frames.push({ shape, node, parts: shape.parts()[Symbol.iterator](), isCovered });
    } else if (node !== undefined) finish(outline, node, shape);
  }
  return outline;
}

/** Broken code may look like a container to the search, and be none to the description, which searches it in turn. */
function isDescribedAgain({ start, end }: Shape, frames: readonly Frame[]): boolean {
  const isSame = (frame?: Frame): boolean => frame?.shape.start === start && frame.shape.end === end;
  return frames.length > 2 && isSame(frames.at(-1)) && isSame(frames.at(-2));
}

/** A text that is one container is a value, whatever a statement spelled like it would be. */
function partsOfText(reading: Reading, seeks: Seeks): Parts {
  const { tokens, syntax } = reading;
  const isOneItem = !syntax.dialect.proseMark && itemAt(0, tokens.size, reading).after === tokens.size;
  const isValue = isOneItem && !tokens.has(tokens.lastOf(tokens.all), Flag.Comma | Flag.Colon);
  const shape = isValue ? syntax.describe(tokens.all, reading) : undefined;
  const isObject =
    shape?.kind === Kind.Object &&
    seeks.accepts(Kind.Object) &&
    !tokens.some(tokens.contentsOf(0), (token) => tokens.is(token, ";"));
  if (shape && (isLiteral(shape.kind) || isObject) && !shape.details?.isSpread) return [shape];
  return syntax.searchText?.(reading) ?? syntax.search(tokens.all, reading);
}

function add(outline: Outline, { kind, start, end, details, plain }: Shape, tokens: Tokens): number {
  const isBareGroup = plain !== undefined && !details && kind === tokens.kind(plain);
  if (isBareGroup && outline.size === 0) {
    outline.beginWith(tokens, plain);
    return 0;
  }
  const node = outline.add(kind, start, end, isBareGroup ? tokens.flags[plain] : Flag.None);
  if (details) outline.details.set(node, details);
  if (plain !== undefined) outline.graft(tokens, plain + 1, tokens.nexts[plain]);
  return node;
}

function finish(outline: Outline, node: number, { settle }: Shape): void {
  outline.nexts[node] = outline.size;
  settle?.(outline, node);
}

function noteAccessBrackets(outline: Outline, reading: Reading): void {
  const { tokens, focus, syntax } = reading;
  for (const edge of focus.edges) {
    const token = tokens.nodeFrom(edge);
    if (token === tokens.size || tokens.starts[token] !== edge || !tokens.has(token, Flag.AfterOperand)) continue;
    const opener = tokens.opener(token);
    // A word and a blank, as in `<QuerySet [1]>`, are as often before a literal.
    const followsBlank = tokens.ends[token - 1] < edge && tokens.isName(tokens.before(token));
    if (opener && opener !== "{" && !followsBlank && syntax.containerStart(token, reading) !== token)
      outline.accessBrackets.add(edge);
  }
}
