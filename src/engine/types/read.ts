import { outsideAngles, splitAtCommas } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import { skipMatch, type Span } from "../support";
import { Flag, TypeForm, type TokenId, type TokenRun, type WrittenType } from "../tree";
import { MAX_TYPE_DEPTH, withDimensions } from "./dimensions";
import type { TypeSpelling } from "./spelling";

/** Reads a run of tokens that is one type. Whatever is not a list, a tuple or a union is an alias. */
export function readType(run: TokenRun, tokens: Tokens, spelling: TypeSpelling, depth: number = 0): WrittenType {
  if (run.first >= run.after) {
    const end = tokens.ends[run.first - 1];
    return { form: formOfName("", spelling), start: end, end, members: [] };
  }
  if (depth > MAX_TYPE_DEPTH) return { form: TypeForm.Alias, ...tokens.spanOfRun(run), members: [] };
  return new TypeReader(run, tokens, spelling, depth).read();
}

/** Each private method reads one way to write a type, and gives nothing if the tokens are written in another. */
class TypeReader {
  private readonly first: TokenId;
  private readonly after: TokenId;
  private readonly span: Span;
  /** The tokens outside angle brackets, and the last of them. */
  private readonly own: TokenId[];
  private readonly last: TokenId;

  constructor(
    run: TokenRun,
    private readonly tokens: Tokens,
    private readonly spelling: TypeSpelling,
    private readonly depth: number,
  ) {
    this.first = run.first;
    this.after = run.after;
    this.span = tokens.spanOfRun(run);
    this.own = outsideAngles(run, tokens);
    this.last = this.own[this.own.length - 1];
  }

  read(): WrittenType {
    return (
      this.union() ??
      this.withPrefix() ??
      this.withOperator() ??
      this.withSuffix() ??
      this.withDimensions() ??
      this.withQualifier() ??
      this.array() ??
      this.inBrackets() ??
      this.generic() ??
      this.named()
    );
  }

  /** `number | string` */
  private union(): WrittenType | undefined {
    const { tokens, own, first, after } = this;
    if (!this.spelling.hasUnions) return undefined;
    if (tokens.is(first, "|")) return this.inner({ first: first + 1, after });
    // In `() => A | B`, the bar belongs to the function's result.
    if (own.some((token) => tokens.is(token, "=>") || tokens.is(token, "extends"))) return undefined;
    const bars = own.filter((token) => tokens.is(token, "|"));
    if (bars.length === 0) return undefined;
    const options = [...bars, after].map((end, index) =>
      this.inner({ first: index > 0 ? bars[index - 1] + 1 : first, after: end }),
    );
    return { ...this.made(TypeForm.Union, ...options), isLoose: true };
  }

  /** `readonly number[]`, or Rust's `&[u8]` */
  private withPrefix(): WrittenType | undefined {
    const rest = this.restAfter(this.spelling.prefix);
    return rest && { ...this.made(TypeForm.Wrapper, this.inner(rest)), isLoose: this.spelling.hasUnions };
  }

  /** `A & B`, `keyof T` or `() => void` */
  private withOperator(): WrittenType | undefined {
    const { tokens, first, span } = this;
    const { hasUnions, prefix } = this.spelling;
    if (!hasUnions || (prefix && skipMatch(prefix, tokens.source, span.start) > span.start)) return undefined;
    const hasOperator = this.own.some(
      (token) => token > first && (tokens.isName(token) || /^[^<>]/.test(tokens.mark(token))),
    );
    return hasOperator ? { ...this.made(TypeForm.Alias), isLoose: true } : undefined;
  }

  /** `List<int>?` or `vector<int>&` */
  private withSuffix(): WrittenType | undefined {
    const { first, last } = this;
    const hasSuffix = first < last && this.spelling.suffix?.test(this.tokens.text(last));
    return hasSuffix ? { ...this.inner({ first, after: last }), ...this.span } : undefined;
  }

  /** C#'s `int[,][]` */
  private withDimensions(): WrittenType | undefined {
    const { tokens, own } = this;
    if (this.spelling.arrays !== "T[,]" || tokens.opener(this.last) !== "[") return undefined;
    const groups = own.slice(own.findLastIndex((token) => tokens.opener(token) !== "[") + 1);
    return withDimensions(this.inner({ first: this.first, after: groups[0] }), groups, tokens);
  }

  /** `const std::vector<int>` */
  private withQualifier(): WrittenType | undefined {
    const rest = this.restAfter(this.spelling.qualifier);
    return rest && { ...this.inner(rest), ...this.span };
  }

  private array(): WrittenType | undefined {
    const { tokens, first, last } = this;
    const { arrays } = this.spelling;
    if (arrays === "[T]" && tokens.opener(first) === "[" && first === last) return this.arrayAroundElement();
    if (first === last) return undefined;
    if (arrays === "[]T" && tokens.opener(first) === "[") return this.arrayBeforeElement();
    return arrays === "T[]" && tokens.opener(last) === "[" ? this.arrayAfterElement() : undefined;
  }

  /** `[u8; 2]` or `[Int]`, but not Swift's dictionary `[K: V]` */
  private arrayAroundElement(): WrittenType {
    const { tokens } = this;
    const { first, after } = tokens.contentsOf(this.first);
    const end = tokens.findText({ first, after }, ";", ":");
    if (end < after && tokens.is(end, ":")) return this.made(TypeForm.Alias);
    const size = end + 1 < after ? tokens.spanOfRun({ first: end + 1, after }) : undefined;
    return { ...this.made(TypeForm.List, this.inner({ first, after: end })), isArray: true, size };
  }

  /** Go's `[]int`, `[2]int` and `[...]int` */
  private arrayBeforeElement(): WrittenType {
    const { tokens, first, after } = this;
    const size = tokens.isEmpty(first) || /^\[[\s.]*\]$/.test(tokens.text(first)) ? undefined : tokens.between(first);
    return { ...this.made(TypeForm.List, this.inner({ first: tokens.skip(first), after })), isArray: true, size };
  }

  /** `number[]`, but not `Row["id"]` */
  private arrayAfterElement(): WrittenType {
    const { first, last } = this;
    if (!this.tokens.isEmpty(last)) return this.made(TypeForm.Alias);
    return { ...this.made(TypeForm.List, this.inner({ first, after: last })), isArray: true };
  }

  /** `(A | B)`, the tuple `[A, B]`, or anything else that begins with a bracket */
  private inBrackets(): WrittenType | undefined {
    const { tokens, spelling, first } = this;
    const opener = tokens.opener(first);
    if (!opener) return undefined;
    if (first !== this.last) return this.made(TypeForm.Alias);
    const contents = tokens.contentsOf(first);
    if (opener === "(" && !tokens.isEmpty(first) && !tokens.hasComma(contents))
      return { ...this.made(TypeForm.Wrapper, this.inner(contents)), isParenthesized: true };
    const isTuple = opener === "[" && spelling.hasUnions && !spelling.tuples;
    const members = isTuple ? tupleMembers(first, tokens, (run) => this.inner(run)) : undefined;
    return members ? this.made(TypeForm.Tuple, ...members) : this.made(TypeForm.Alias);
  }

  /** `List<T>`, `array<T, 2>` or Python's `list[T]` */
  private generic(): WrittenType | undefined {
    const { tokens, spelling } = this;
    const items = this.typeArguments();
    if (!items) return undefined;
    const name = tokens.text(this.first);
    if (spelling.maps?.test(name)) {
      const holdsAnything = items.length > 0 && this.inner(items[items.length - 1]).form === TypeForm.Anything;
      return this.made(holdsAnything ? TypeForm.Bare : TypeForm.Alias);
    }
    const size = items.length === 2 && spelling.sizedLists?.test(name) ? tokens.spanOfRun(items[1]) : undefined;
    const [form, held] = meaningOfArguments(name, size ? items.slice(0, 1) : items, tokens, spelling);
    const type = this.made(form, ...held.map((run) => this.inner(run)));
    return form === TypeForm.List
      ? { ...type, size, isArray: spelling.bracesMakeLists, isSet: spelling.sets?.test(name) }
      : type;
  }

  /** `int`, `Grid`, or Kotlin's `IntArray`, which implies its elements */
  private named(): WrittenType {
    const name = this.tokens.source.slice(this.span.start, this.span.end);
    const text = this.spelling.impliedElement?.(name);
    return text
      ? this.made(TypeForm.List, { ...this.made(TypeForm.Scalar), text })
      : this.made(formOfName(name, this.spelling));
  }

  private typeArguments(): TokenRun[] | undefined {
    const { tokens, first, last, own } = this;
    const { argumentBracket } = this.spelling;
    if (first >= last || tokens.source[tokens.starts[first + 1]] !== argumentBracket) return undefined;
    if (argumentBracket === "[") return own.length === 2 ? splitAtCommas(tokens.contentsOf(last), tokens) : undefined;
    // A name, `<` and `>`.
    return own.length === 3 ? splitAtCommas({ first: first + 2, after: last }, tokens) : undefined;
  }

  /** The tokens after a pattern that the type begins with. */
  private restAfter(pattern: RegExp | undefined): TokenRun | undefined {
    const { tokens, span, after } = this;
    const end = pattern ? skipMatch(pattern, tokens.source, span.start) : span.start;
    return end > span.start && end < span.end ? { first: tokens.nodeFrom(end), after } : undefined;
  }

  private inner(run: TokenRun): WrittenType {
    return readType(run, this.tokens, this.spelling, this.depth + 1);
  }

  private made(form: TypeForm, ...members: WrittenType[]): WrittenType {
    return { form, ...this.span, members };
  }
}

function formOfName(name: string, { anything, scalars, bare, lists, tuples, maps }: TypeSpelling): TypeForm {
  if (anything.test(name)) return TypeForm.Anything;
  if ([bare, lists, tuples, maps].some((names) => names?.test(name))) return TypeForm.Bare;
  return scalars?.test(name) ? TypeForm.Scalar : TypeForm.Alias;
}

/** What a name makes of its arguments, and which of them are its members. */
function meaningOfArguments(
  name: string,
  items: TokenRun[],
  tokens: Tokens,
  spelling: TypeSpelling,
): [TypeForm, TokenRun[]] {
  const begins = ({ first }: TokenRun, ...texts: string[]): boolean => texts.some((text) => tokens.is(first, text));
  if (spelling.unions?.test(name)) return [TypeForm.Wrapper, items];
  if (spelling.wrappers?.test(name)) return [TypeForm.Wrapper, items.slice(0, 1)];
  if (spelling.lists?.test(name)) return items.length === 1 ? [TypeForm.List, items] : [TypeForm.Alias, []];
  if (!spelling.tuples?.test(name)) return [formOfName(name, spelling), []];
  if (items.length === 2 && begins(items[1], "...")) return [TypeForm.List, items.slice(0, 1)];
  if (items.some((item) => begins(item, "*", "Unpack"))) return [TypeForm.Alias, []];
  return [TypeForm.Tuple, items.filter((item) => !begins(item, "()"))];
}

/** The members of `[a: A, b?: B, ...C[]]`. */
function tupleMembers(group: TokenId, tokens: Tokens, read: (run: TokenRun) => WrittenType): WrittenType[] | undefined {
  const members = splitAtCommas(tokens.contentsOf(group), tokens).map((item) => {
    const isRest = tokens.is(item.first, "...");
    const label = tokens.find(item, (token) => tokens.has(token, Flag.Colon));
    const first = label < Math.min(item.after, item.first + 3) ? label + 1 : item.first + Number(isRest);
    const last = tokens.lastOf(item);
    const member = read({ first, after: tokens.is(last, "?") ? last : item.after });
    return !isRest ? member : member.form === TypeForm.List ? member.members[0] : undefined;
  });
  return members.every((member) => member !== undefined) ? members : undefined;
}
