import { angleStart } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import type { KeptReason } from "../model/reasons";
import type { CollectionForm } from "../model/rules";
import type { Span } from "../support/text";
import { Fault } from "../tree/faults";
import { isList, Kind, TokenKind } from "../tree/kinds";
import { NO_NODE, type Details, type Outline, type Run } from "../tree/outline";
import { MAX_HEAD_LENGTH } from "./candidates";
import { itemsOf, soleItem } from "./elements";
import { container, describe, keptWhole } from "./nodes";
import type { Children, ParseContext, ParsedNode } from "./syntax";

/** Constructors that are directly around each other are described by recursion, which must end before the stack does. */
const MAX_OPEN_CALLS = 600;

/** A call such as `new Set<T>(…)`, by its tokens. */
export interface Call {
  first: number;
  /** The name that is called, without `new`, type arguments or white space. */
  name: string;
  isNew: boolean;
  /** What stands between `<` and `>`. */
  typeArguments?: Span;
  args: number;
}

/** The call that a group gives the arguments to, if what is called is a plain name. */
export function callBefore(
  args: number,
  { tokens }: Pick<ParseContext, "tokens">,
  hasTypeArguments: boolean,
): Call | undefined {
  let name = "";
  let typeArguments: Span | undefined;
  for (let token = tokens.before(args); token !== NO_NODE; token = tokens.before(token)) {
    if (tokens.starts[args] - tokens.starts[token] > MAX_HEAD_LENGTH) break;
    if (hasTypeArguments && !typeArguments && tokens.is(token, ">")) {
      const opening = angleStart(tokens, token);
      if (opening === NO_NODE) break;
      typeArguments = { start: tokens.ends[opening], end: tokens.starts[token] };
      token = opening;
      continue;
    }
    const isName = tokens.isName(token);
    if (!isName && tokens.kind(token) !== TokenKind.Member && !tokens.is(token, ".")) break;
    name = tokens.text(token) + name;
    const previous = tokens.before(token);
    // Java writes a method's type arguments between the dot and the name.
    const followsDot = hasTypeArguments && tokens.is(previous, ">") ? beforeAngles(tokens, previous) : previous;
    if (!isName || tokens.is(followsDot, ".")) continue;
    const isNew = tokens.is(previous, "new");
    return { first: isNew ? previous : token, name, isNew, typeArguments, args };
  }
  return undefined;
}

function beforeAngles(tokens: Tokens, closing: number): number {
  const opening = angleStart(tokens, closing);
  return opening === NO_NODE ? NO_NODE : tokens.before(opening);
}

/** The call that an element is, from its first token to its last. */
export function callOf(element: Run, context: ParseContext, hasTypeArguments: boolean): Call | undefined {
  const last = context.tokens.lastOf(element);
  const call = context.tokens.opener(last) === "(" ? callBefore(last, context, hasTypeArguments) : undefined;
  return call?.first === element.first ? call : undefined;
}

/** How the user's `collections` rule reads a call to this name, if it does. */
export function collectionForm({ collections }: ParseContext, name: string): CollectionForm | undefined {
  return Object.hasOwn(collections, name) ? collections[name] : undefined;
}

/** A call that is one element. Only its arguments are searched, or the call would be found again. */
export function opaqueCall({ first, args }: Call, context: ParseContext): ParsedNode {
  const { tokens, syntax } = context;
  function* children(): Children {
    for (const item of itemsOf(tokens.contentsOf(args), context)) yield* syntax.search(item, context);
  }
  return { kind: Kind.Unknown, start: tokens.starts[first], end: tokens.ends[args], children };
}

/** A call such as `Array.from([…])`, which is one level together with its literal argument. */
export function constructed(kind: Kind, call: Call, context: ParseContext, given?: Run): ParsedNode {
  const { tokens } = context;
  const unreadable = (reason: KeptReason): ParsedNode => keptWhole(opaqueCall(call, context), reason);
  const whole = container(kind, call.first, call.args, context, () => []);
  if (tokens.nexts[call.args] === call.args + 1) return whole;
  const item = given ?? soleItem(call.args, context);
  if (!item) return unreadable("furtherArgument");
  const isTooDeep = ++context.openCalls > MAX_OPEN_CALLS;
  if (isTooDeep) tokens.faults.add(Fault.TooDeep, whole.start);
  const argument = isTooDeep ? undefined : describe(item, context);
  context.openCalls--;
  if (!argument || !isList(argument.kind) || argument.details?.isSpread) return unreadable("argumentUnknown");
  const { start, end } = argument.details?.core ?? argument;
  const details: Details = { inside: { start: start + 1, end: end - 1 }, ...argument.details, core: undefined };
  if (argument.kind === Kind.Set && kind !== Kind.Set) details.dropsRepeats = true;
  return { ...argument, kind, start: whole.start, end: whole.end, details };
}

/** Marks the pairs in a list of pairs, which are no targets. Returns whether the list holds nothing else. */
export function markPairs(outline: Outline, node: number): boolean {
  let holdsOnlyPairs = true;
  for (const child of outline.childrenOf(node)) {
    const kind = outline.kind(child);
    const halves = kind === Kind.Array || kind === Kind.Tuple ? outline.childrenOf(child) : undefined;
    if (halves) outline.kinds[child] = Kind.Pair;
    const isPlain = (part: number): boolean => !outline.detailsOf(part)?.isSpread && outline.kind(part) !== Kind.Hole;
    holdsOnlyPairs &&= halves?.length === 2 && [child, ...halves].every(isPlain);
  }
  return holdsOnlyPairs;
}

/** A call whose first argument may be a list of pairs. Neither the list nor its pairs are targets. */
export function takingPairs(call: Call, context: ParseContext): ParsedNode {
  function* children(): Children {
    for (const item of itemsOf(context.tokens.contentsOf(call.args), context)) {
      const parsed = describe(item, context);
      const isPairs = item.first === call.args + 1 && isList(parsed.kind);
      yield isPairs ? { ...parsed, kind: Kind.Pair, afterChildren: markPairs } : parsed;
    }
  }
  return { ...opaqueCall(call, context), children };
}
