import { angleStart } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import type { CollectionForm } from "../model/rules";
import type { Span } from "../support/text";
import { Fault } from "../tree/faults";
import { isLiteral, Kind } from "../tree/kinds";
import { NO_NODE, type Details, type Outline, type Run } from "../tree/outline";
import { MAX_HEAD_LENGTH } from "./candidates";
import { itemsOf, soleItem } from "./elements";
import { container, describe, sealed } from "./nodes";
import type { Parts, Reading, Shape } from "./syntax";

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
  { tokens }: Pick<Reading, "tokens">,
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
    if (!isName && tokens.kind(token) !== Kind.Member && !tokens.is(token, ".")) break;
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
export function callOf(element: Run, reading: Reading, hasTypeArguments: boolean): Call | undefined {
  const last = reading.tokens.lastOf(element);
  const call = reading.tokens.opener(last) === "(" ? callBefore(last, reading, hasTypeArguments) : undefined;
  return call?.first === element.first ? call : undefined;
}

/** How the user's `collections` rule reads a call to this name, if it does. */
export function collectionForm({ collections }: Reading, name: string): CollectionForm | undefined {
  return Object.hasOwn(collections, name) ? collections[name] : undefined;
}

/** A call that is one element. Only its arguments are searched, or the call would be found again. */
export function opaqueCall({ first, args }: Call, reading: Reading): Shape {
  const { tokens, syntax } = reading;
  function* parts(): Parts {
    for (const item of itemsOf(tokens.contentsOf(args), reading)) yield* syntax.search(item, reading);
  }
  return { kind: Kind.Unknown, start: tokens.starts[first], end: tokens.ends[args], parts };
}

/** A call such as `Array.from([…])`, which is one level together with its literal argument. */
export function constructed(kind: Kind, call: Call, reading: Reading, given?: Run): Shape {
  const { tokens } = reading;
  const unreadable = (reason: string): Shape => sealed(opaqueCall(call, reading), reason);
  const whole = container(kind, call.first, call.args, reading, () => []);
  if (tokens.nexts[call.args] === call.args + 1) return whole;
  const item = given ?? soleItem(call.args, reading);
  if (!item) return unreadable("it takes a further argument");
  const isTooDeep = ++reading.openCalls > MAX_OPEN_CALLS;
  if (isTooDeep) tokens.faults.add(Fault.TooDeep, whole.start);
  const argument = isTooDeep ? undefined : describe(item, reading);
  reading.openCalls--;
  if (!argument || !isLiteral(argument.kind) || argument.details?.isSpread)
    return unreadable("its argument is not a literal");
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
export function takingPairs(call: Call, reading: Reading): Shape {
  function* parts(): Parts {
    for (const item of itemsOf(reading.tokens.contentsOf(call.args), reading)) {
      const shape = describe(item, reading);
      const isPairs = item.first === call.args + 1 && isLiteral(shape.kind);
      yield isPairs ? { ...shape, kind: Kind.Pair, settle: markPairs } : shape;
    }
  }
  return { ...opaqueCall(call, reading), parts };
}
