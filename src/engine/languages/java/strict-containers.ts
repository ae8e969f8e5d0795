import type { StrictContainers } from "../../parse/language";
import { isContainer, isPrimitive, Kind, type NodeId, type Outline } from "../../tree";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$.\s]*$/u;

/** Whether it is made of primitives, names and collections that compare by content. */
function comparesByContent(outline: Outline, element: NodeId): boolean {
  for (let node = element; node < outline.skip(element); node++) {
    const kind = outline.kind(node);
    const text = outline.coreText(node);
    const isCollection = isContainer(kind) && kind !== Kind.Collection && !/^[^(]*(?:\{|Stream)/.test(text);
    if (!isPrimitive(kind) && !isCollection && !NAME.test(text)) return false;
  }
  return true;
}

/** `List.of` and `Set.of`. */
export const JAVA_STRICT_CONTAINERS: StrictContainers = {
  // `null` or `(T) null`
  nullElement: /^(?:\([^()]*\)\s*)?null$/,
  equalsItsTwin(outline, node) {
    if (comparesByContent(outline, node)) return true;
    // Each `new` gives a distinct object, which normally equals no other.
    return /^(?:new\b|\{)/.test(outline.coreText(node)) ? false : undefined;
  },
};
