import { tokensOf } from "../lex/tokens";
import type { TypeProblem } from "../model";
import { covers, hasLineBreak, skipLineBreak, type Edit, type Offset, type Span, type Steps } from "../support";
import { arrayElement, Kind, NO_NODE, TypeForm, typeText, type WrittenType } from "../tree";
import { ArrayTypes, declarationOf, isBareBraces, valueOf } from "./enclosing-value";
import type { FixUp, FixUpRequest, Flattening, PlacedWarning } from "./flattening";
import { alternatives, containerTypes, TypeRewriter, type ElementCounts } from "./rewrite";
import { firstTypedRow, movedRowType } from "./row-types";
import type { Declaration, LiteralTypes, TypeSpelling } from "./spelling";

const FRACTIONS = "number|num|float(?:32|64)?|double|f32|f64";

/** What languages call the type of each kind of literal. */
const TYPE_NAMES: LiteralTypes = {
  [Kind.Integer]: new RegExp(`^(?:int(?:eger|32|64)?|long|[iu](?:32|64)|${FRACTIONS})$`, "i"),
  [Kind.Decimal]: new RegExp(`^(?:${FRACTIONS})$`, "i"),
  [Kind.String]: /^str(?:ing)?$/i,
  [Kind.Template]: /^str(?:ing)?$/i,
  [Kind.Boolean]: /^bool(?:ean)?$/i,
  [Kind.Null]: /^(?:null|undefined|None)$/,
};

/** Whether a list's type, as it is written, already takes the flattened elements. */
function fitsAsWritten({ form, members, size }: WrittenType, { kinds }: ElementCounts, source: string): boolean {
  if (form !== TypeForm.List || size) return false;
  const names = alternatives(members[0]).map((type) => typeText(type, source));
  const takes = (pattern: RegExp | undefined): boolean => names.some((name) => pattern?.test(name));
  // A name in a list of scalars is taken for one of them.
  return kinds.every((kind) =>
    kind === Kind.Unknown ? Object.values(TYPE_NAMES).some(takes) : takes(TYPE_NAMES[kind]),
  );
}

/** In `int a[2][2] = …, b`, the brackets after `a` are its own, but all before it is also the type of `b`. */
function changesSharedPart(container: WrittenType, element: WrittenType, nameStart: Offset): boolean {
  const { form, dimensions, members } = container;
  if (form === TypeForm.Tuple) return true;
  const hasOwnBrackets = dimensions !== undefined && dimensions.start > nameStart;
  return hasOwnBrackets ? (element.dimensions?.base ?? element) !== dimensions.base : element !== members[0];
}

/**
 * Updates the types that are written for one literal so that they follow it, and notes those that cannot be updated.
 */
class TypeFollower {
  readonly edits: Edit[] = [];
  readonly warnings: PlacedWarning[] = [];
  private readonly rewriter: TypeRewriter;

  constructor(
    private readonly request: FixUpRequest,
    private readonly counts: ElementCounts,
    private readonly spelling: TypeSpelling,
  ) {
    this.rewriter = new TypeRewriter(request.outline, counts, spelling);
  }

  /** A type in the literal's head. Returns the type that its elements then have. */
  followOwn(type: WrittenType): string | undefined {
    const { rewriter, spelling, request } = this;
    const isUnread = type.members.length === 0;
    if (!spelling.fallback || request.isPartial || isUnread)
      return this.followDeclared({ type }) ?? this.elementOf(type);
    const elements = this.elementsOrFallback(type);
    const text = rewriter.elementText(type, elements, true);
    // A literal's own type must be updated, so the comments inside that type move behind it.
    const lost = rewriter.lostComments(type.members[0], elements).map((span) => this.commentText(span));
    this.edits.push(...rewriter.edits(type, elements, text));
    if (lost.length > 0) this.edits.push({ start: type.end, end: type.end, text: lost.join("") });
    return text;
  }

  /**
   * A cast, or the type of what receives the literal. Returns the type that its elements then have.
   * @param created the element type of the array that the literal creates, if it says one
   */
  followDeclared(declaration: Declaration, created?: string): string | undefined {
    const { rewriter, request } = this;
    const containers = containerTypes(declaration.type);
    if (containers.length === 0) return this.reject("notSpelledOut", declaration);
    const isInLiteral = covers(request.outline.coreOf(request.node), declaration.type);
    const edits: Edit[] = [];
    let text: string | undefined;
    for (const container of containers) {
      const elements = rewriter.elementTypes(container);
      if (typeof elements === "string") return this.reject(elements, declaration);
      if (elements.length === 0) continue;
      text = rewriter.elementText(container, elements, false);
      if (this.unboxes(container, text, created)) return this.reject("primitives", declaration);
      const nameStart = tokensOf(request.outline).starts[declaration.name ?? NO_NODE];
      if (declaration.isShared && changesSharedPart(container, elements[0], nameStart))
        return this.reject("isShared", declaration);
      const own = this.editsKeepingComments(container, elements, text, isInLiteral);
      if (!own) return this.reject("hasComment", declaration);
      edits.push(...own);
      if (rewriter.losesSize(container)) this.warnings.push({ code: "sizeUnknown", at: container.size });
    }
    if (!request.updatesTypes && !isInLiteral) return edits.length > 0 ? this.reject("isKept", declaration) : text;
    this.edits.push(...edits);
    return text;
  }

  /** Java's `Object[] a = new int[][]{…}` would be given an `int[]`, which is not an `Object[]`. */
  private unboxes(container: WrittenType, element: string, created: string | undefined): boolean {
    return (
      container.isArray === true &&
      created !== undefined &&
      created !== element &&
      this.spelling.boxes?.has(created) === true
    );
  }

  /** Inside the literal, a comment that would be lost moves behind the type. Anywhere else, it prevents the update. */
  private editsKeepingComments(
    container: WrittenType,
    elements: readonly WrittenType[],
    text: string,
    isInLiteral: boolean,
  ): Edit[] | undefined {
    const edits = this.rewriter.edits(container, elements, text);
    const comments = edits.length > 0 ? this.rewriter.lostComments(container, elements) : [];
    const lost = comments
      .filter((comment) => edits.some((edit) => covers(edit, comment)))
      .map((span) => this.commentText(span));
    if (isInLiteral ? lost.some(hasLineBreak) : comments.length > 0) return undefined;
    return lost.length > 0
      ? [...edits, { start: container.end, end: container.end, text: ` ${lost.join(" ")}` }]
      : edits;
  }

  /** Writes out a type that was inferred. Returns the type that its elements then have. */
  adopt(type: WrittenType, element: WrittenType): string {
    const text = this.rewriter.textOf(element);
    this.edits.push(...this.rewriter.edits(type, [element], text));
    return text;
  }

  /** The type that bare braces would give their elements if their declared type were updated. */
  impliedBy(type: WrittenType): string | undefined {
    if (this.request.isPartial) return this.elementOf(type);
    return this.rewriter.elementText(type, this.elementsOrFallback(type), true);
  }

  private elementOf(type: WrittenType): string | undefined {
    return type.form === TypeForm.List ? this.rewriter.textOf(type.members[0]) : undefined;
  }

  private elementsOrFallback(type: WrittenType): readonly WrittenType[] {
    const elements = this.rewriter.elementTypes(type);
    if (typeof elements !== "string") return elements;
    return [{ form: TypeForm.Anything, start: type.start, end: type.start, members: [], text: this.spelling.fallback }];
  }

  private commentText({ start, end }: Span): string {
    const { source } = this.request.outline;
    return source.slice(start, source.startsWith("/*", start) ? end : skipLineBreak(source, end));
  }

  private reject(problem: TypeProblem, { type }: Declaration): undefined {
    const fits = (container: WrittenType): boolean =>
      fitsAsWritten(container, this.counts, this.request.outline.source);
    if (!containerTypes(type).some(fits)) this.warnings.push({ code: "type", problem, at: type });
    return undefined;
  }
}

/** In `new[] { new object[] {1} }`, only the row says that the elements are objects. */
function typeGivenByRows(flattening: Flattening, own: WrittenType, counts: ElementCounts): WrittenType | undefined {
  if (counts.shallowest !== counts.deepest || counts.deepest === 0 || counts.hasForeignElements) return undefined;
  const row = firstTypedRow(flattening, own);
  let type = row?.type;
  for (let level = row?.level ?? 0; level <= counts.deepest; level++) type = arrayElement(type);
  return row && row.level <= counts.deepest ? type : undefined;
}

/** Types inside the literal follow its elements, and so may the types that are declared for it. */
export function* followTypes(request: FixUpRequest, spelling: TypeSpelling): Steps<FixUp> {
  const { outline, node } = request;
  const own = outline.detailsOf(node)?.types ?? [];
  const value = valueOf(outline, node, spelling);
  const declaration = declarationOf(value, tokensOf(outline), spelling);
  if (own.length + value.casts.length === 0 && !declaration && !spelling.headFor && !spelling.typeArgumentPlace)
    return {};
  const counts = yield* request.countElements();
  if (!counts.hasChanged) return {};

  const follower = new TypeFollower(request, counts, spelling);
  // `listOf(longArrayOf(1))` becomes `listOf<Long>(1)`.
  const moved = own.length === 0 && !declaration ? yield* movedRowType(request, spelling) : undefined;
  const place = moved === undefined ? undefined : spelling.typeArgumentPlace?.(outline, node);
  if (place !== undefined) follower.edits.push({ start: place, end: place, text: `<${moved}>` });
  // Types in the literal's own head, as in `new int[][]{…}`.
  const inferred = own.length > 0 ? typeGivenByRows(request, own[0], counts) : undefined;
  const ownElements = own.map((type) => (inferred ? follower.adopt(type, inferred) : follower.followOwn(type)));
  // Types around it: `… as number[][]`, and then `let a: number[][] = …`.
  for (const type of counts.changesValue ? value.casts : []) follower.followDeclared({ type });
  const created = own.at(0)?.isArray && !own[0].isVarargs ? ownElements[0] : undefined;
  const declared = declaration && counts.changesValue ? follower.followDeclared(declaration, created) : undefined;

  return {
    edits: follower.edits.sort((one, other) => one.start - other.start),
    warnings: follower.warnings,
    elementType: ownElements.at(0) ?? declared,
    respell:
      spelling.headFor &&
      headWriter(request, spelling, (array) => ownElements[own.indexOf(array)] ?? follower.impliedBy(array)),
  };
}

/**
 * Bare braces that no longer get their type from the target must say it themselves: `{1}` becomes `new int[]{1}`.
 * @param elementOf the element type that the target's array type will have
 */
function headWriter(
  { outline, node }: Flattening,
  spelling: TypeSpelling,
  elementOf: (array: WrittenType) => string | undefined,
): FixUp["respell"] {
  const types = new ArrayTypes(outline, spelling);
  const array = types.of(node);
  const implied = array?.isArray ? elementOf(array) : undefined;
  return (element) => {
    const type = isBareBraces(outline, element) ? types.of(element) : undefined;
    const text = type && typeText(type, outline.source);
    const head = type && text && text !== implied ? spelling.headFor?.(type, text) : undefined;
    return head === undefined ? undefined : head + outline.coreText(element);
  };
}
