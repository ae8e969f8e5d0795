import type { ElementCounts, FixUp, FixUpRequest } from "../../parse/language";
import type { Steps } from "../../support/steps";
import { Kind } from "../../tree/kinds";
import type { Outline, TypeSlot } from "../../tree/outline";
import { NOT_SPELLED_OUT, Unclear, whyNoOneType } from "../declared-types";
import { followDeclaration } from "./declared-type";
import { isBareBraces, Types } from "./initializers";
import { ANY_TYPE, boxed, COMMENT, elementType, isArrayOfObjects, isPrimitiveType, withoutComments } from "./types";

/** What elements of this type become. Elements from different levels have only `Object` in common. */
function typeAfter(type: string, counts: ElementCounts): string {
  if (whyNoOneType(counts)) return ANY_TYPE;
  for (let level = 0; level < counts.deepest; level++) type = elementType(type);
  return type;
}

function slotElementType(
  { outline, updatesTypes }: FixUpRequest,
  { start, end, form }: TypeSlot,
  counts: ElementCounts,
): string {
  const written = withoutComments(outline.source.slice(start, end));
  const type = typeAfter(form === "argument" ? written : elementType(written), counts);
  if (form === "array" || !isPrimitiveType(type)) return type;
  // Only a declared type that follows needs the exact class. Other callers rely on the text that they have always got.
  return updatesTypes || type === "int" || type === "boolean" ? boxed(type) : ANY_TYPE;
}

function mayBeSpread(outline: Outline, node: number, type: string | undefined): boolean {
  if (type !== undefined) return isArrayOfObjects(type);
  const kind = outline.kind(node);
  return kind === Kind.Null || (kind === Kind.Unknown && !/^this$|\.class$/.test(outline.coreText(node)));
}

/**
 * Each element keeps the meaning that it had: bare braces that no longer get their type from the target say it, and a
 * sole argument that might be spread is cast.
 */
function respeller(
  outline: Outline,
  types: Types,
  impliedType: string | undefined,
  castsSole: boolean,
): FixUp["respell"] {
  return (element) => {
    if (!castsSole && !isBareBraces(outline, element)) return undefined;
    const ownType = types.of(element);
    const isExposed = ownType !== undefined && ownType !== impliedType && isBareBraces(outline, element);
    const needsCast = castsSole && mayBeSpread(outline, element, ownType);
    if (!isExposed && !needsCast) return undefined;
    const { start, end } = outline.spanOf(element);
    const text = (isExposed ? `new ${ownType}` : "") + outline.source.slice(start, end);
    if (!needsCast) return text;
    return outline.kind(element) === Kind.Unknown && /[?=]/.test(text) ? `(Object) (${text})` : `(Object) ${text}`;
  };
}

/** Types inside the literal follow its elements, and so may the type that is declared for it. */
export function* fixUp(request: FixUpRequest): Steps<FixUp> {
  const { outline, node, isPartial, updatesTypes } = request;
  const { typeSlots = [], isVarargs = false } = outline.detailsOf(node) ?? {};
  const types = new Types(outline);
  const measured = yield* request.countElements();
  const counts = isPartial ? { ...measured, shallowest: 0, deepest: 0, hasForeignElements: false } : measured;
  const slotTypes = typeSlots.map((slot) => slotElementType(request, slot, counts));
  const edits = typeSlots.map(({ start, end, form }, index) => {
    const comments = outline.source.slice(start, end).match(COMMENT) ?? [];
    return { start, end, text: slotTypes[index] + (form === "argument" ? "" : "[]") + comments.join("") };
  });
  const bareType = isBareBraces(outline, node) ? types.of(node) : undefined;
  const arraySlot = typeSlots.findIndex(({ form }) => form !== "argument");
  const impliedType = arraySlot >= 0 ? slotTypes[arraySlot] : bareType && typeAfter(elementType(bareType), counts);

  const created = typeSlots.at(0)?.form === "array" ? slotTypes[0] : undefined;
  const followed =
    updatesTypes && measured.hasChanged ? followDeclaration(outline, node, measured, created) : { edits: [] };
  const unclear = followed instanceof Unclear ? [followed] : [];
  const { edits: outside = [], element: declared = undefined } = followed instanceof Unclear ? {} : followed;
  const isLeftBehind = isPartial && measured.deepest > 0 && slotTypes.some((type) => type !== ANY_TYPE);
  if (isLeftBehind) unclear.push(whyNoOneType(measured) ?? NOT_SPELLED_OUT);

  // A sole argument is never spread if its type is known to be no array, or is given as a type argument.
  const known = slotTypes.at(0) ?? declared ?? ANY_TYPE;
  const isSole = isVarargs && counts.count === 1;
  const isDeclaredArray = typeSlots.length === 0 && isArrayOfObjects(known);
  if (isSole && isDeclaredArray) unclear.push(new Unclear("soleArray"));
  const castsSole = isSole && (isDeclaredArray || /^(?:\?|Object)$/.test(known));
  return {
    edits: [...outside, ...edits],
    warnings: unclear.map(({ warning }) => warning),
    respell: respeller(outline, types, impliedType, castsSole),
  };
}
