import type { TypeProblem } from "../model";
import { covers, type Edit, type Span } from "../support";
import { arrayElement, TypeForm, typeText, type Kind, type NodeId, type Outline, type WrittenType } from "../tree";
import { sizeOf } from "./sizes";
import type { TypeSpelling } from "./spelling";

/** What a target contains once flattened. A level counts the containers that were flattened around an element. */
export interface ElementCounts {
  /** For part of a literal, this counts the untouched elements too. */
  count: number;
  /** How many it was written with. */
  countBefore: number;
  shallowest: number;
  deepest: number;
  /** Whether they differ from the literal's own elements. */
  hasChanged: boolean;
  /** The same, apart from spreads. */
  changesValue: boolean;
  kinds: readonly Kind[];
  /** Whether elements came out of an object, of bytes or of a string's JSON, so that no type of a list covers them. */
  hasForeignElements: boolean;
  hasSplitStrings: boolean;
  /** Whether a list is among them. */
  hasRows: boolean;
  /** Whether rows, or names that stood for rows, lie beside single values. */
  mayMixRows: boolean;
  /** The node of the last one, or else `NO_NODE`. */
  last: NodeId;
}

/** The types that a value of this type may have, each as it can stand by itself. */
export function alternatives(type: WrittenType): WrittenType[] {
  return type.form === TypeForm.Union || type.isParenthesized ? type.members.flatMap(alternatives) : [type];
}

function withoutOwnParentheses(type: WrittenType): WrittenType {
  return type.isParenthesized ? withoutOwnParentheses(type.members[0]) : type;
}

/** The types that a container of this type may have. */
export function containerTypes(type: WrittenType): WrittenType[] {
  if (type.form === TypeForm.Union || type.form === TypeForm.Wrapper) return type.members.flatMap(containerTypes);
  return type.form === TypeForm.Scalar ? [] : [type];
}

function elementsOfAll(types: readonly WrittenType[]): WrittenType[] | undefined {
  const all = types.flatMap(containerTypes);
  if (all.some(({ form }) => form === TypeForm.Alias || form === TypeForm.Bare)) return undefined;
  return all.flatMap((type) => (type.form === TypeForm.Anything ? [type] : type.members));
}

/** Whether a value of this type may have any shape. */
export function fitsAnyShape(type: WrittenType): boolean {
  return containerTypes(type).every(holdsAnything);
}

function holdsAnything({ form, members }: WrittenType): boolean {
  const isOpen = form === TypeForm.Anything || form === TypeForm.Bare;
  return isOpen || (form === TypeForm.List && members[0].form === TypeForm.Anything);
}

/** Rewrites written types for one flattened literal. */
export class TypeRewriter {
  constructor(
    private readonly outline: Outline,
    private readonly counts: ElementCounts,
    private readonly spelling: TypeSpelling,
  ) {}

  /** The types that a container's elements will have, each once. Empty if its type says nothing about them. */
  elementTypes(container: WrittenType): readonly WrittenType[] | TypeProblem {
    const { counts, spelling } = this;
    if (holdsAnything(container)) return container.members;
    // An alias may stand for a tuple, which any change would break.
    const keepsShape = counts.deepest === 0 && !counts.hasForeignElements && !spelling.hasUnions;
    if (container.form === TypeForm.Alias) return keepsShape ? [] : "notSpelledOut";
    if (counts.hasForeignElements) return "foreignElements";
    if (counts.shallowest !== counts.deepest) return "mixedLevels";
    let elements: WrittenType[] | undefined = [container];
    for (let level = 0; level <= counts.deepest && elements; level++) elements = elementsOfAll(elements);
    return elements?.length ? this.unionOf(elements, container) : "notSpelledOut";
  }

  /** The members of `[A, B | A][]` give `A | B`. */
  private unionOf(elements: readonly WrittenType[], container: WrittenType): readonly WrittenType[] | TypeProblem {
    const { counts, spelling } = this;
    const distinct = [...new Map(elements.flatMap(alternatives).map((type) => [this.textOf(type), type])).values()];
    const coversPieces = (type: WrittenType): boolean =>
      type.form === TypeForm.Anything || (spelling.string?.test(this.textOf(type)) ?? true);
    if (counts.hasSplitStrings && !distinct.some(coversPieces)) return "splitStrings";
    if (container.form === TypeForm.List && counts.deepest === 0) return container.members;
    // One type that is written once keeps its own spelling, though it is a union.
    const sole = elements.length === 1 ? withoutOwnParentheses(elements[0]) : undefined;
    if (sole && alternatives(sole).length === distinct.length) return [sole];
    // In Python, `"Node" | int` throws.
    const isQuoted = (type: WrittenType): boolean => type.form === TypeForm.Alias && /^["']/.test(this.textOf(type));
    return distinct.length > 1 && distinct.some(isQuoted) ? "quotedName" : distinct;
  }

  /** The elements' type, as it is written in this container's type. */
  elementText(container: WrittenType, elements: readonly WrittenType[], isCreated: boolean): string {
    const { spelling } = this;
    const inUnion = (text: string, { isLoose }: WrittenType): string =>
      elements.length > 1 && isLoose && text.includes("=>") ? `(${text})` : text;
    let text = elements.map((type) => inUnion(this.textOf(type), type)).join(" | ");
    if (container.isArray || isCreated) text = spelling.concrete?.(text) ?? text;
    return container.isArray && !container.isVarargs ? text : (spelling.boxes?.get(text) ?? text);
  }

  /** The comments that are in a type's elements now, and would be in none of the new ones. */
  lostComments(container: WrittenType, elements: readonly WrittenType[]): Span[] {
    const comments = this.outline.comments.within(container.start, container.end);
    return comments.filter((comment) => !elements.some((type) => covers(type, comment)));
  }

  /** Makes a list or a tuple a list of elements of these types, which `text` spells. */
  edits(container: WrittenType, elements: readonly WrittenType[], text: string): Edit[] {
    const { members, dimensions, size } = container;
    const [element] = elements;
    const length = this.sizeText(container);
    if (dimensions) return this.dimensionEdits(dimensions, element, text, length);
    const beforeBrackets = elements.length > 1 || element.isLoose ? `(${text})` : text;
    if (container.form === TypeForm.Tuple) return [this.tupleEdit(container, text, beforeBrackets)];
    const edits = size ? [{ ...size, text: length }] : [];
    if (element === members[0]) return edits;
    return [
      ...edits,
      { start: members[0].start, end: members[0].end, text: container.isArray ? beforeBrackets : text },
    ];
  }

  /** `int m[2][3]` becomes `int m[6]`, and C#'s `int[,,]` becomes `int[,]`. */
  private dimensionEdits(
    dimensions: NonNullable<WrittenType["dimensions"]>,
    element: WrittenType,
    text: string,
    length: string,
  ): Edit[] {
    const { base = element, own = "", isRow = false } = element.dimensions ?? {};
    // In `new[]`, no space follows `new` yet.
    const space = dimensions.base.start === dimensions.base.end && base.start < base.end ? " " : "";
    const brackets = isRow ? `[${length},${length && " "}${own.slice(1)}` : `[${length}]${own}`;
    return [
      {
        start: dimensions.base.start,
        end: dimensions.base.end,
        text: space + (element.dimensions ? this.textOf(base) : text),
      },
      { start: dimensions.start, end: dimensions.end, text: brackets },
    ];
  }

  /** `[A, B]` becomes `(A | B)[]`, and Python's `tuple[A, B]` becomes `tuple[A | B, ...]`. */
  private tupleEdit({ start, end }: WrittenType, text: string, beforeBrackets: string): Edit {
    if (!this.spelling.tuples) return { start, end, text: `${beforeBrackets}[]` };
    return { start: this.outline.source.indexOf("[", start) + 1, end: end - 1, text: `${text}, ...` };
  }

  /** Whether an array may have had zeros at its end that its new size leaves out. */
  losesSize(array: WrittenType): boolean {
    return this.hasUnknownSize(array) && !this.hasFullRows(array);
  }

  private hasUnknownSize(array: WrittenType): boolean {
    return this.spelling.fillsWithZeros === true && Number.isNaN(sizeOf(array, this.outline));
  }

  private hasFullRows(array: WrittenType): boolean {
    return this.counts.count === this.counts.countBefore * this.elementsPerRow(array);
  }

  private elementsPerRow(array: WrittenType): number {
    let perRow = 1;
    for (let level = 0, row = arrayElement(array); level < this.counts.deepest; level++, row = arrayElement(row))
      perRow *= (row && sizeOf(row, this.outline)) ?? 0;
    return perRow;
  }

  /** A size that is a name is kept as long as it is still right, and multiplied if its value is unknown. */
  private sizeText(array: WrittenType): string {
    const { deepest, count, countBefore } = this.counts;
    if (!array.size) return "";
    const written = this.outline.source.slice(array.size.start, array.size.end);
    if (deepest === 0 && count === countBefore) return written;
    if (!this.spelling.fillsWithZeros) return String(count);
    const perRow = this.elementsPerRow(array);
    if (this.hasUnknownSize(array) && this.hasFullRows(array))
      return `${/^[\w.:]+$/.test(written) ? written : `(${written})`} * ${perRow}`;
    // Missing rows were implicit zeros. The new size still includes them.
    const missing = Math.max(0, (sizeOf(array, this.outline) || 0) - countBefore);
    return String(count + missing * (Number.isNaN(perRow) ? count / countBefore : perRow));
  }

  textOf(type: WrittenType): string {
    return typeText(type, this.outline.source);
  }
}
