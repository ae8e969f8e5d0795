import { Kind } from "../../model/kinds";
import type { ElementCounts, FixUp, FixUpRequest } from "../../model/language";
import type { Outline, TypeSlot } from "../../model/outline";
import type { Steps } from "../../support/steps";
import { isBareBraces, Types } from "./initializers";
import { ANY_TYPE, boxed, COMMENT, elementType, isArrayOfObjects, withoutComments } from "./types";

/** What elements of this type become. Elements from different levels have only `Object` in common. */
function typeAfter(type: string, { shallowest, deepest, hasDecodedElements }: ElementCounts): string {
  if (hasDecodedElements || shallowest !== deepest) return ANY_TYPE;
  for (let level = 0; level < deepest; level++) type = elementType(type);
  return type;
}

function slotElementType({ source }: Outline, { start, end, form }: TypeSlot, counts: ElementCounts): string {
  const written = withoutComments(source.slice(start, end));
  const type = typeAfter(form === "argument" ? written : elementType(written), counts);
  return form === "array" ? type : boxed(type);
}

function mayBeSpread(outline: Outline, node: number, type: string | undefined): boolean {
  if (type !== undefined) return isArrayOfObjects(type);
  const kind = outline.kind(node);
  return kind === Kind.Null || (kind === Kind.Unknown && !/^this$|\.class$/.test(outline.coreText(node)));
}

/** Types inside the literal follow its elements, and each element keeps the meaning that it had. */
export function* fixUp(request: FixUpRequest): Steps<FixUp> {
  const { outline, node, isPartial } = request;
  const { typeSlots = [], isVarargs = false } = outline.detailsOf(node) ?? {};
  const types = new Types(outline);
  const type = isBareBraces(outline, node) ? types.of(node) : undefined;
  const measured = yield* request.countElements();
  const counts = isPartial ? { ...measured, shallowest: 0, deepest: 0, hasDecodedElements: false } : measured;
  const edits = typeSlots.map((slot) => {
    const text = slotElementType(outline, slot, counts) + (slot.form === "argument" ? "" : "[]");
    const comments = outline.source.slice(slot.start, slot.end).match(COMMENT) ?? [];
    return { start: slot.start, end: slot.end, text: text + comments.join("") };
  });
  const arraySlot = typeSlots.find(({ form }) => form !== "argument");
  const declared = type !== undefined ? typeAfter(elementType(type), counts) : undefined;
  const impliedType = arraySlot ? slotElementType(outline, arraySlot, counts) : declared;

  const respell = (element: number): string | undefined => {
    const ownType = types.of(element);
    const isExposed = ownType !== undefined && ownType !== impliedType && isBareBraces(outline, element);
    const needsCast = isVarargs && counts.count === 1 && mayBeSpread(outline, element, ownType);
    if (!isExposed && !needsCast) return undefined;
    const { start, end } = outline.spanOf(element);
    const text = (isExposed ? `new ${ownType}` : "") + outline.source.slice(start, end);
    if (!needsCast) return text;
    return outline.kind(element) === Kind.Unknown && /[?=]/.test(text) ? `(Object) (${text})` : `(Object) ${text}`;
  };
  return { edits, respell };
}
