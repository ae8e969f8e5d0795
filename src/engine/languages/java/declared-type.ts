import { tokensOf, type Tokens } from "../../lex/tokens";
import type { ElementCounts } from "../../parse/language";
import type { Edit } from "../../support/text";
import { NO_NODE, type Outline } from "../../tree/outline";
import { HAS_COMMENT, IS_AROUND, NOT_SPELLED_OUT, outermostAround, Unclear, whyNoOneType } from "../declared-types";
import { declarationBefore, declaredType, type Declaration } from "./declarations";
import { ANY_TYPE, boxed, elementType, isPrimitiveType } from "./types";

const COLLECTION = /^([\w.]*(?:List|Set|Collection|Iterable|Stream|Queue|Deque)\s*)(?:<([^]*)>)?$/;
const ANYTHING = /^(?:\?|(?:java\.lang\.)?Object)$/;

/** The type of a container's elements, if its own type shows it. */
function shownElementType(type: string): string | undefined {
  if (ANYTHING.test(type)) return type;
  if (type.endsWith("]")) return type.includes("@") ? undefined : elementType(type);
  return COLLECTION.exec(type.replace(/^\?\s*extends\s+/, ""))?.[2]?.trim();
}

/** The type that the elements will have, given the type that is declared for the literal. */
function elementTypeAfter(declared: string, counts: ElementCounts): string | Unclear {
  // `var` and a raw type say nothing about the elements.
  if (declared === "var" || (COLLECTION.test(declared) && !declared.includes("<"))) return ANY_TYPE;
  let type = shownElementType(declared);
  if (type !== undefined && ANYTHING.test(type)) return type;
  for (let level = 0; level < counts.deepest && type !== undefined; level++) type = shownElementType(type);
  return whyNoOneType(counts) ?? type ?? NOT_SPELLED_OUT;
}

function withElementType(declared: string, element: string): string {
  if (declared.endsWith("]")) {
    const dimension = /\s*\[\s*\]$/.exec(declared)?.[0] ?? "[]";
    return (element === "?" ? ANY_TYPE : element.replace(/^\?\s*extends\s+/, "")) + dimension;
  }
  return declared.replace(/(<\s*)[^]*?(\s*>)$/, (_all, before, after) => `${before}${boxed(element)}${after}`);
}

/** Brackets after the name are the outermost, and stay there. */
function editsFor({ type, dimensions }: Declaration, text: string, tokens: Tokens): Edit[] {
  let kept = 0;
  for (; kept < dimensions.length && text.endsWith("]"); kept++) text = elementType(text);
  const removed = dimensions
    .slice(kept)
    .map((group) => ({ start: tokens.ends[group - 1], end: tokens.ends[group], text: "" }));
  return [{ ...type, text }, ...removed];
}

function declarationOf(outline: Outline, node: number): Declaration | undefined {
  const tokens = tokensOf(outline);
  let first = tokens.nodeFrom(outline.starts[node]);
  let last = tokens.find({ first, after: tokens.size }, (token) => tokens.ends[token] >= outline.ends[node]);
  while (tokens.isAloneInParentheses(first, last)) first = last = tokens.parentOf(first);
  const next = tokens.after(last);
  return next === NO_NODE || tokens.is(next, ";") ? declarationBefore(first, tokens) : undefined;
}

/** A literal that is returned or assigned has its type declared somewhere else. */
function isTypedElsewhere(outline: Outline, node: number): boolean {
  const tokens = tokensOf(outline);
  const previous = tokens.before(tokens.nodeFrom(outline.starts[node]));
  const isEnd = tokens.source[tokens.skipTrivia(outline.ends[node])] === ";";
  return isEnd && (tokens.is(previous, "return") || tokens.is(previous, "="));
}

export interface FollowedType {
  edits: Edit[];
  /** The type of the elements, if one is declared. */
  element?: string;
}

/**
 * Makes the type of the variable that a literal initialises follow it.
 * @param created the element type of the array that the literal will create, if it is `new T[]{…}`
 */
export function followDeclaration(
  outline: Outline,
  node: number,
  counts: ElementCounts,
  created: string | undefined,
): FollowedType | Unclear {
  const outermost = outermostAround(outline, node);
  const declaration = declarationOf(outline, outermost);
  if (!declaration) {
    const isAffected = counts.deepest > 0 && isTypedElsewhere(outline, outermost);
    return isAffected ? new Unclear("isElsewhere") : { edits: [] };
  }
  const declared = declaredType(declaration, outline.source);
  if (outermost !== node) {
    const isOpen = declared === "var" || ANYTHING.test(shownElementType(declared) ?? "");
    return isOpen || counts.deepest === 0 ? { edits: [] } : IS_AROUND;
  }
  if (counts.deepest === 0 && !counts.hasForeignElements) return { edits: [], element: shownElementType(declared) };
  const element = elementTypeAfter(declared, counts);
  if (element instanceof Unclear) return element;
  if (declared.endsWith("]") && created !== undefined && isPrimitiveType(created) && created !== element)
    return new Unclear("primitives");
  if (created === ANY_TYPE && declared.endsWith("]") && !ANYTHING.test(element)) return NOT_SPELLED_OUT;
  if ((shownElementType(declared) ?? element) === element) return { edits: [], element };
  if (declaration.isShared) return new Unclear("isShared");
  const tokens = tokensOf(outline);
  const end = tokens.ends[declaration.dimensions.at(-1) ?? NO_NODE] ?? declaration.type.end;
  if (outline.comments.hasWithin(declaration.type.start, end)) return HAS_COMMENT;
  return { edits: editsFor(declaration, withElementType(declared, element), tokens), element };
}
