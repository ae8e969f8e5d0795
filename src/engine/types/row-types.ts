import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import { matchAt, StepBudget, type Steps } from "../support";
import {
  isList,
  isScalar,
  Kind,
  type Outline,
  TypeForm,
  typeText,
  type NodeId,
  type TokenId,
  type WrittenType,
} from "../tree";
import { ArrayTypes, declarationOf, isBareBraces, valueOf } from "./enclosing-value";
import type { Flattening } from "./flattening";
import type { TypeSpelling } from "./spelling";

// In `new Object[]{new long[]{1}}` and `listOf(longArrayOf(1))`, only the row says that the 1 is a long. Such a row is
// flattened only if its type is, or can become, the whole literal's.

interface Row {
  node: NodeId;
  /** The type of its innermost elements, if one is written. It is empty where it is inferred, as by C#'s `new[]`. */
  type?: string;
  /** The row that must stay for it to keep that type. */
  giver: NodeId;
}

function innermostText(type: WrittenType | undefined, source: string): string | undefined {
  if (type?.form !== TypeForm.List) return undefined;
  while (type.form === TypeForm.List) [type] = type.members;
  return type.form === TypeForm.Bare ? undefined : typeText(type, source);
}

function withoutNull(type: string): string {
  return type.replace(/\?$/, "");
}

/** The literal and every list in it, parents first. The literal's own type is left out. */
function* rowsOf({ outline, node }: Flattening, spelling: TypeSpelling): Generator<Row, void> {
  const types = new ArrayTypes(outline, spelling);
  const around: Row[] = [{ node, giver: node }];
  yield around[0];
  for (let row = node + 1; row < outline.skip(node); row++) {
    if (!outline.isList(row)) continue;
    while (outline.skip(around[around.length - 1].node) <= row) around.pop();
    // Where bare braces can be given their type, they need no row around them.
    const written = spelling.headFor && isBareBraces(outline, row) ? types.of(row) : outline.detailsOf(row)?.types?.[0];
    const type =
      innermostText(written, outline.source) ??
      spelling.impliedElement?.(matchAt(/\w+/y, outline.source, outline.coreOf(row).start) ?? "");
    around.push(type === undefined ? { ...around[around.length - 1], node: row } : { node: row, type, giver: row });
    yield around[around.length - 1];
  }
}

/** For an array whose type is inferred: the first row, reached through others like it, whose type is written. */
export function firstTypedRow(
  { outline, node }: Flattening,
  own: WrittenType,
): { type: WrittenType; level: number } | undefined {
  const typeOf = (row: NodeId): WrittenType | undefined => outline.detailsOf(row)?.types?.[0];
  const isInferred = (type: WrittenType | undefined): boolean => innermostText(type, outline.source) === "";
  for (let level = 1, parents = isInferred(own) ? [node] : []; parents.length > 0; level++) {
    parents = parents.flatMap((parent) => outline.childrenOf(parent).filter((row) => typeOf(row)?.isArray));
    const type = parents.map(typeOf).find((each) => !isInferred(each));
    if (type) return { type, level };
  }
  return undefined;
}

/** An integer, or an expression whose value is a literal one, as in `1 + 2` and `flag ? 1 : 2`. */
function isIntegerLiteral(outline: Outline, node: NodeId): boolean {
  if (outline.kind(node) !== Kind.Unknown) return outline.kind(node) === Kind.Integer;
  const tokens = tokensOf(outline);
  const run = tokens.runIn(outline.coreOf(node));
  const hasBranches = tokens.hasText(run, "?", "??", "if", "for");
  const isOther = (token: TokenId): boolean => tokens.isName(token) || tokens.kind(token) === Kind.Decimal;
  return (
    tokens.some(run, (token) => tokens.kind(token) === Kind.Integer) && (hasBranches || !tokens.some(run, isOther))
  );
}

/** Why an element would not have its row's type without the row. */
function whyTypeIsLost(
  outline: Outline,
  element: NodeId,
  type: string,
  spelling: TypeSpelling,
): KeptReason | undefined {
  const [kind, text] = [outline.kind(element), outline.coreText(element)];
  const isConverting = spelling.converting?.test(type) === true;
  if (isList(kind) || spelling.anything.test(type)) return undefined;
  if (spelling.needsContext?.test(text)) return "givesType";
  if (!spelling.typesOfLiteral) return isConverting && isIntegerLiteral(outline, element) ? "converts" : undefined;
  if (isScalar(kind)) return spelling.typesOfLiteral(kind, text)?.test(type) === false ? "converts" : undefined;
  return isConverting && /^\((\w+)\)\s*-?[\w.]+$/.exec(text)?.[1] !== type ? "mayConvert" : undefined;
}

function whyRowStays(outline: Outline, row: NodeId, type: string, spelling: TypeSpelling): KeptReason | undefined {
  const elements = outline.childrenOf(row);
  const has = (kind: Kind): boolean => elements.some((element) => outline.kind(element) === kind);
  // An inferred type is the widest of its numbers'.
  if (type === "") return has(Kind.Integer) && has(Kind.Decimal) ? "converts" : undefined;
  const reasons = elements.map((element) => whyTypeIsLost(outline, element, type, spelling));
  return reasons.includes("converts") ? "converts" : reasons.find(Boolean);
}

/** The converting type that all the integers get from their rows, if it can move to a literal that has no type. */
export function* movedRowType(flattening: Flattening, spelling: TypeSpelling): Steps<string | undefined> {
  const { outline, countElements } = flattening;
  const types = new Set<string | undefined>();
  for (const { node, type } of spelling.typeArgumentPlace ? rowsOf(flattening, spelling) : [])
    if (outline.someChild(node, (child) => isIntegerLiteral(outline, child))) types.add(type);
  const [type] = types;
  if (type === undefined || types.size > 1 || !spelling.converting?.test(type)) return undefined;
  const { shallowest, deepest, count, hasRows } = yield* countElements();
  return shallowest === deepest && count > 0 && !hasRows ? type : undefined;
}

/** The type that the flattened literal will give its innermost elements, if it gives one. */
function* typeOfResult(flattening: Flattening, spelling: TypeSpelling): Steps<string | undefined> {
  const { outline, node, countElements } = flattening;
  const written =
    new ArrayTypes(outline, spelling).of(node) ??
    outline.detailsOf(node)?.types?.[0] ??
    declarationOf(valueOf(outline, node, spelling), tokensOf(outline), spelling)?.type;
  if (!written) return yield* movedRowType(flattening, spelling);
  // Only an array holds Java's primitives as they are.
  if (spelling.boxes && (!written.isArray || written.isVarargs)) return undefined;
  // With elements from several levels, the type is inferred anew, or falls back to one that holds anything.
  const mayWiden = spelling.fallback ? !isBareBraces(outline, node) : spelling.typeArgumentPlace !== undefined;
  const counts = mayWiden ? yield* countElements() : undefined;
  const type = firstTypedRow(flattening, written)?.type ?? written;
  return counts?.shallowest === counts?.deepest ? innermostText(type, outline.source) : undefined;
}

/** The rows whose type is not the flattened literal's, and which one of their elements needs. */
export function* findRowsThatGiveTypes(flattening: Flattening, spelling: TypeSpelling): Steps<Map<NodeId, KeptReason>> {
  const { outline, node } = flattening;
  const reasons = new Map<NodeId, KeptReason>();
  const budget = new StepBudget();
  let result: { type?: string } | undefined;
  for (const { node: row, type, giver } of rowsOf(flattening, spelling)) {
    if (budget.isUsedUp(4)) yield;
    if (type === undefined) continue;
    result ??= { type: yield* typeOfResult(flattening, spelling) };
    // Braces that are returned or assigned have a type elsewhere, and a warning about it.
    const isElsewhere = result.type === undefined && spelling.needsContext && isBareBraces(outline, node);
    if (isElsewhere || (result.type !== undefined && spelling.converting?.test(result.type))) break;
    if (result.type !== undefined && withoutNull(result.type) === withoutNull(type)) continue;
    const reason = whyRowStays(outline, row, withoutNull(type), spelling);
    if (reason) reasons.set(giver, reason);
  }
  return reasons;
}
