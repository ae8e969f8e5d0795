import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { Kind, typeText, type NodeId, type Outline, type WrittenType } from "../tree";
import { ArrayTypes, isBareBraces } from "./enclosing-value";
import type { Flattening } from "./flattening";
import type { TypeSpelling } from "./spelling";

function baseOf(type: WrittenType): WrittenType {
  while (type.isArray) type = type.members[0];
  return type;
}

function isInferred(type: WrittenType): boolean {
  const { start, end } = baseOf(type);
  return type.isArray === true && start === end;
}

/** For an array whose type is inferred: the first row, reached through others like it, whose type is written. */
export function firstTypedRow(
  { outline, node }: Flattening,
  own: WrittenType,
): { type: WrittenType; level: number } | undefined {
  const typeOf = (row: NodeId): WrittenType | undefined => outline.detailsOf(row)?.types?.[0];
  for (let level = 1, parents = isInferred(own) ? [node] : []; parents.length > 0; level++) {
    parents = parents.flatMap((parent) => outline.childrenOf(parent).filter((row) => typeOf(row)?.isArray));
    const type = parents.map(typeOf).find((each) => each && !isInferred(each));
    if (type) return { type, level };
  }
  return undefined;
}

/** Whether a row's type makes something else of a literal in it, as Go's `[]time.Duration{1}` does. */
function convertsLiteral(outline: Outline, row: NodeId, type: string, { literalTypes }: TypeSpelling): boolean {
  const kinds = outline.childrenOf(row).map((child) => outline.kind(child));
  // An inferred type is the widest of its numbers'.
  if (type === "") return kinds.includes(Kind.Integer) && kinds.includes(Kind.Decimal);
  return kinds.some((kind) => literalTypes?.[kind]?.test(type) === false);
}

function whyConverting(outline: Outline, array: NodeId, type: string, spelling: TypeSpelling): KeptReason | undefined {
  if (!spelling.scalarType) return "mayConvert";
  const types = outline.childrenOf(array).map((child) => spelling.scalarType?.(outline, child));
  if (types.some((own) => own !== undefined && own !== type)) return "converts";
  return types.includes(undefined) ? "mayConvert" : undefined;
}

/** The type of the innermost elements, if the result will be an array of that type. */
function* resultElementType(
  flattening: Flattening,
  written: WrittenType | undefined,
  { fallback }: TypeSpelling,
): Steps<string | undefined> {
  const { outline, node, countElements } = flattening;
  const own = (written && firstTypedRow(flattening, written)?.type) ?? written;
  if (!own?.isArray || own.isVarargs) return undefined;
  // With elements from several levels, it falls back to a type that holds anything.
  const counts = fallback && !isBareBraces(outline, node) ? yield* countElements() : undefined;
  return counts?.shallowest === counts?.deepest ? typeText(baseOf(own), outline.source) : undefined;
}

function whyRowConverts(
  outline: Outline,
  row: NodeId,
  element: string,
  spelling: TypeSpelling,
): KeptReason | undefined {
  if (spelling.converting?.test(element)) return whyConverting(outline, row, element, spelling);
  const holdsAnything = element !== "" && spelling.anything.test(element);
  return !holdsAnything && convertsLiteral(outline, row, element, spelling) ? "converts" : undefined;
}

/** In `new long[]{1}` the 1 is a long. Anywhere but in another array of longs, it would be an integer. */
export function* findConvertingRows(
  flattening: Flattening,
  spelling: TypeSpelling,
): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const { outline, node } = flattening;
  const reasons = new Map<NodeId, KeptReason>();
  if (!spelling.converting) return reasons;
  const types = new ArrayTypes(outline, spelling);
  const written = types.of(node);
  if (!written && !spelling.scalarType) return reasons;
  const ownElement = yield* resultElementType(flattening, written, spelling);
  if (ownElement !== undefined && spelling.converting.test(ownElement)) return reasons;
  const budget = new StepBudget();
  for (let row = node + 1; row < outline.skip(node); row++) {
    if (budget.isUsedUp(4)) yield;
    const type = outline.kind(row) === Kind.Array ? types.of(row) : undefined;
    if (!type?.isArray || type.isVarargs) continue;
    const element = typeText(type.members[0], outline.source);
    const reason = element === ownElement ? undefined : whyRowConverts(outline, row, element, spelling);
    if (reason) reasons.set(row, reason);
  }
  return reasons;
}
