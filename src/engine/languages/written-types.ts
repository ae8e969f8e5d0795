import type { Warning } from "../model/warnings";
import type { ElementCounts } from "../parse/language";
import type { Edit, Span } from "../support/text";
import type { Outline } from "../tree/outline";
import { HAS_COMMENT, IS_AROUND, NOT_SPELLED_OUT, Unclear, whyNoOneType } from "./declared-types";

/** What a written type says about a value. */
export const enum TypeForm {
  /** Any value, with elements of any type. */
  Anything,
  /** A container that does not say what it holds. */
  Bare,
  /** Plainly no container. */
  Scalar,
  /** A name, or anything else that only a compiler could read. */
  Alias,
  /** Its only member is the type of its elements. */
  List,
  /** Each member is the type of one element. */
  Tuple,
  /** A value has the type of one of its members. */
  Union,
  /** Parentheses, or a name such as `Optional` whose members are a union that must be kept together. */
  Wrapper,
}

/** A type as it is written in the source. */
export interface WrittenType extends Span {
  form: TypeForm;
  members: readonly WrittenType[];
  /** Its text, if it is only implied, as `number` is by `Int32Array`. */
  implied?: string;
  isParenthesized?: boolean;
  /** It needs parentheses before a `[]`, or in a union. */
  isLoose?: boolean;
}

/** How a language writes types. */
export interface TypeSpelling {
  /** Matches the type that the pieces of a split string have. */
  string: RegExp;
  /** Makes a list or a tuple a list of elements that each have one of these types. */
  withElements(container: WrittenType, elements: readonly WrittenType[], source: string): Edit | Unclear;
}

export function writtenText(type: WrittenType, source: string): string {
  return type.implied ?? source.slice(type.start, type.end);
}

/** The types that a value of this type may have, each as it can stand by itself. */
function alternatives(type: WrittenType): WrittenType[] {
  return type.form === TypeForm.Union || type.isParenthesized ? type.members.flatMap(alternatives) : [type];
}

function withoutOwnParentheses(type: WrittenType): WrittenType {
  return type.isParenthesized ? withoutOwnParentheses(type.members[0]) : type;
}

/** The types that a container of this type may have. */
function containers(type: WrittenType): WrittenType[] {
  if (type.form === TypeForm.Union || type.form === TypeForm.Wrapper) return type.members.flatMap(containers);
  return type.form === TypeForm.Scalar ? [] : [type];
}

function elementsOfAll(types: readonly WrittenType[]): WrittenType[] | undefined {
  const all = types.flatMap(containers);
  if (all.some(({ form }) => form === TypeForm.Alias || form === TypeForm.Bare)) return undefined;
  return all.flatMap((type) => (type.form === TypeForm.Anything ? [type] : type.members));
}

function holdsAnything({ form, members }: WrittenType): boolean {
  return (
    form === TypeForm.Anything ||
    form === TypeForm.Bare ||
    (form === TypeForm.List && members[0].form === TypeForm.Anything)
  );
}

/** Rewrites written types for one flattened literal. */
export class TypeFollower {
  readonly edits: Edit[] = [];
  readonly warnings: Warning[] = [];

  constructor(
    private readonly outline: Outline,
    private readonly counts: ElementCounts,
    private readonly spelling: TypeSpelling,
  ) {}

  /** Follows the type of the literal itself. */
  follow(type: WrittenType): void {
    const all = containers(type);
    const results = all.filter((one) => !holdsAnything(one)).map((one) => this.editFor(one));
    const unclear = all.length === 0 ? NOT_SPELLED_OUT : results.find((result) => result instanceof Unclear);
    if (unclear) this.warnings.push(unclear.warning);
    else this.edits.push(...(results.filter(Boolean) as Edit[]));
  }

  /** Takes note of the type of a value that has the literal somewhere in it. */
  followAround(type: WrittenType): void {
    if (!containers(type).every(holdsAnything) && this.counts.deepest > 0) this.warnings.push(IS_AROUND.warning);
  }

  private editFor(container: WrittenType): Edit | Unclear | undefined {
    const { counts, spelling } = this;
    const { source, comments } = this.outline;
    if (container.form === TypeForm.Alias) return NOT_SPELLED_OUT;
    let elements: WrittenType[] | undefined = [container];
    for (let level = 0; level <= counts.deepest && elements; level++) elements = elementsOfAll(elements);
    const unclear = whyNoOneType(counts);
    if (unclear || !elements?.length) return unclear ?? NOT_SPELLED_OUT;
    const distinct = [...new Map(elements.flatMap(alternatives).map((type) => [writtenText(type, source), type]))];
    const coversPieces = ([text, { form }]: [string, WrittenType]): boolean =>
      form === TypeForm.Anything || spelling.string.test(text);
    if (counts.hasSplitStrings && !distinct.some(coversPieces)) return new Unclear("splitStrings");
    if (container.form === TypeForm.List && counts.deepest === 0) return undefined;
    // One type that is written once keeps its own spelling, though it is a union.
    const sole = elements.length === 1 ? withoutOwnParentheses(elements[0]) : undefined;
    const written = sole && alternatives(sole).length === distinct.length ? [sole] : distinct.map(([, type]) => type);
    const commentsIn = ({ start, end }: Span): number =>
      comments.starts.indexFrom(end) - comments.starts.indexFrom(start);
    if (written.reduce((sum, type) => sum + commentsIn(type), 0) < commentsIn(container)) return HAS_COMMENT;
    return spelling.withElements(container, written, source);
  }
}
