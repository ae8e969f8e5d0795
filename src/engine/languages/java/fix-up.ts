import { Kind } from "../../model/kinds";
import type { ElementCounts, FixUp, FixUpRequest } from "../../model/language";
import type { Outline, TypeSlot } from "../../model/outline";
import type { Steps } from "../../support/steps";
import { ANY_TYPE, boxed, elementType, isArrayOfObjects } from "./types";

/** A type holds no strings, so a pattern finds its comments. */
const COMMENT = /\/\*[^]*?\*\/|\/\/.*(?:\r\n?|\n)/g;

/** What elements of this type become. Elements from different levels have only `Object` in common. */
function typeAfter(type: string, { shallowest, deepest, hasDecodedElements }: ElementCounts): string {
  if (hasDecodedElements || shallowest !== deepest) return ANY_TYPE;
  for (let level = 0; level < deepest; level++) type = elementType(type);
  return type;
}

function slotElementType({ source }: Outline, { start, end, form }: TypeSlot, counts: ElementCounts): string {
  const written = source.slice(start, end).replace(COMMENT, " ").trim();
  const type = typeAfter(form === "argument" ? written : elementType(written), counts);
  return form === "array" ? type : boxed(type);
}

function mayBeSpread(outline: Outline, node: number): boolean {
  const type = outline.detailsOf(node)?.type;
  return type === undefined
    ? outline.kind(node) === Kind.Unknown || outline.kind(node) === Kind.Null
    : isArrayOfObjects(type);
}

/** Types inside the literal follow its elements, and each element keeps the meaning that it had. */
export function* fixUp(request: FixUpRequest): Steps<FixUp> {
  const { outline, node, isPartial } = request;
  const { typeSlots = [], isVarargs = false, isBare, type } = outline.detailsOf(node) ?? {};
  const measured = yield* request.countElements();
  const counts = isPartial ? { ...measured, shallowest: 0, deepest: 0, hasDecodedElements: false } : measured;
  const edits = typeSlots.map((slot) => {
    const text = slotElementType(outline, slot, counts) + (slot.form === "argument" ? "" : "[]");
    const comments = outline.source.slice(slot.start, slot.end).match(COMMENT) ?? [];
    return { start: slot.start, end: slot.end, text: text + comments.join("") };
  });
  const arraySlot = typeSlots.find(({ form }) => form !== "argument");
  const declared = isBare && type !== undefined ? typeAfter(elementType(type), counts) : undefined;
  const impliedType = arraySlot ? slotElementType(outline, arraySlot, counts) : declared;

  const respell = (element: number): string | undefined => {
    const details = outline.detailsOf(element);
    const isExposed = details?.isBare && details.type !== undefined && details.type !== impliedType;
    const needsCast = isVarargs && counts.count === 1 && mayBeSpread(outline, element);
    if (!isExposed && !needsCast) return undefined;
    const { start, end } = outline.spanOf(element);
    const text = (isExposed ? `new ${details.type}` : "") + outline.source.slice(start, end);
    if (!needsCast) return text;
    return outline.kind(element) === Kind.Unknown && /[?=]/.test(text) ? `(Object) (${text})` : `(Object) ${text}`;
  };
  return { edits, respell };
}
