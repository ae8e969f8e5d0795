import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { Kind, typeText, type Outline, type WrittenType } from "../tree";
import { ArrayTypes, isBareBraces } from "./around";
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
  const typeOf = (row: number): WrittenType | undefined => outline.detailsOf(row)?.types?.[0];
  for (let level = 1, parents = isInferred(own) ? [node] : []; parents.length > 0; level++) {
    parents = parents.flatMap((parent) => outline.childrenOf(parent).filter((row) => typeOf(row)?.isArray));
    const type = parents.map(typeOf).find((each) => each && !isInferred(each));
    if (type) return { type, level };
  }
  return undefined;
}

/** Whether a row's type makes something else of a literal in it, as Go's `[]time.Duration{1}` does. */
function convertsLiteral(outline: Outline, row: number, type: string, { literalTypes }: TypeSpelling): boolean {
  const kinds = outline.childrenOf(row).map((child) => outline.kind(child));
  // An inferred type is the widest of its numbers'.
  if (type === "") return kinds.includes(Kind.Integer) && kinds.includes(Kind.Decimal);
  return kinds.some((kind) => literalTypes?.[kind]?.test(type) === false);
}

function whyConverting(outline: Outline, array: number, type: string, spelling: TypeSpelling): KeptReason | undefined {
  if (!spelling.scalarType) return "mayConvert";
  const types = outline.childrenOf(array).map((child) => spelling.scalarType?.(outline, child));
  if (types.some((own) => own !== undefined && own !== type)) return "converts";
  return types.includes(undefined) ? "mayConvert" : undefined;
}

/** In `new long[]{1}` the 1 is a long. Anywhere but in another array of longs, it would be an integer. */
export function* findConvertingRows(
  flattening: Flattening,
  spelling: TypeSpelling,
): Steps<ReadonlyMap<number, KeptReason>> {
  const { outline, node, countElements } = flattening;
  const { converting, fallback } = spelling;
  const reasons = new Map<number, KeptReason>();
  const types = new ArrayTypes(outline, spelling);
  const written = converting && types.of(node);
  if (!converting || (!written && !spelling.scalarType)) return reasons;
  const own = (written && firstTypedRow(flattening, written)?.type) ?? written;
  let ownElement = own?.isArray && !own.isVarargs ? typeText(baseOf(own), outline.source) : undefined;
  if (ownElement !== undefined && fallback && !isBareBraces(outline, node)) {
    // An array that falls back to holding anything converts no more.
    const { shallowest, deepest } = yield* countElements();
    if (shallowest !== deepest) ownElement = undefined;
  }
  if (ownElement !== undefined && converting.test(ownElement)) return reasons;
  const budget = new StepBudget();
  for (let inner = node + 1; inner < outline.skip(node); inner++) {
    if (budget.isUsedUp(4)) yield;
    const type = outline.kind(inner) === Kind.Array ? types.of(inner) : undefined;
    const element = type?.isArray && !type.isVarargs ? typeText(type.members[0], outline.source) : undefined;
    if (element === undefined || element === ownElement) continue;
    const isOpen = element !== "" && spelling.anything.test(element);
    const reason = converting.test(element)
      ? whyConverting(outline, inner, element, spelling)
      : !isOpen && convertsLiteral(outline, inner, element, spelling) && "converts";
    if (reason) reasons.set(inner, reason);
  }
  return reasons;
}
