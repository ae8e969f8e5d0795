import { angleEnd } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { marks } from "../../parse/operators";
import { Flag } from "../../tree/flags";
import { isPrimitive, Kind, TokenKind } from "../../tree/kinds";
import { NO_NODE } from "../../tree/outline";
import { TypeForm, type WrittenType } from "../written-types";
import { isTypedArrayName } from "./typed-arrays";

const LISTS: ReadonlySet<string> = marks("Array ReadonlyArray Set ReadonlySet Iterable ArrayLike");
const SCALARS: ReadonlySet<string> = marks("bigint boolean never number string symbol void");
const PREFIXES: ReadonlySet<string> = marks("abstract infer keyof new typeof unique");

/** Types nested deeper than this are not read. */
const MAX_TYPE_DEPTH = 100;

/** Reads one of TypeScript's types from tokens. All that is no list, tuple or union is only measured. */
export class TypeReader {
  /** The last token that was read. */
  last: number = NO_NODE;

  constructor(
    private readonly tokens: Tokens,
    /** The next token, or `NO_NODE` at the end of the brackets. */
    private next: number,
    private depth: number = 0,
  ) {}

  readType(): WrittenType | undefined {
    if (++this.depth > MAX_TYPE_DEPTH) return undefined;
    const first = this.next;
    const members: WrittenType[] = [];
    this.takes("|", true);
    do {
      const member = this.readIntersection();
      if (!member) return undefined;
      members.push(member);
    } while (this.takes("|"));
    this.depth--;
    return members.length === 1 ? members[0] : { ...this.made(TypeForm.Union, first, members), isLoose: true };
  }

  private made(form: TypeForm, first: number, members: readonly WrittenType[] = []): WrittenType {
    return { form, start: this.tokens.starts[first], end: this.tokens.ends[this.last], members };
  }

  private pass(last: number = this.next): void {
    this.last = last;
    this.next = this.tokens.nextSibling(last);
  }

  private get isParted(): boolean {
    return this.next === NO_NODE || (this.last !== NO_NODE && this.tokens.has(this.last, Flag.Comma | Flag.Colon));
  }

  private takes(text: string, isAtStart: boolean = false): boolean {
    const isNext = (isAtStart || !this.isParted) && this.tokens.is(this.next, text);
    if (isNext) this.pass();
    return isNext;
  }

  private readIntersection(): WrittenType | undefined {
    const first = this.next;
    let type = this.readPrefixed();
    while (type && (this.takes("&") || this.takes("=>"))) {
      const rest = this.tokens.is(this.last, "&") ? this.readPrefixed() : this.readType();
      type = rest && { ...this.made(TypeForm.Alias, first), isLoose: true };
    }
    return type;
  }

  private readPrefixed(): WrittenType | undefined {
    const { tokens, next: first } = this;
    const isReadonly = this.takes("readonly", true);
    while (this.next !== NO_NODE && !tokens.opener(this.next) && PREFIXES.has(tokens.text(this.next))) this.pass();
    if (this.next === first) return this.readSuffixed();
    const type = this.readSuffixed();
    const made = type && (isReadonly ? this.made(TypeForm.Wrapper, first, [type]) : this.made(TypeForm.Alias, first));
    return made && { ...made, isLoose: true };
  }

  private readSuffixed(): WrittenType | undefined {
    const { tokens, next: first } = this;
    let type = first === NO_NODE ? undefined : this.readPrimary();
    while (type && !this.isParted && tokens.opener(this.next) === "[" && !tokens.has(this.next, Flag.StartsLine)) {
      const isEmpty = tokens.isEmpty(this.next);
      this.pass();
      type = isEmpty ? this.made(TypeForm.List, first, [type]) : this.made(TypeForm.Alias, first);
    }
    return type;
  }

  private readPrimary(): WrittenType | undefined {
    const { tokens, next: first } = this;
    if (!tokens.isOperand(first) && !tokens.is(first, "void")) return undefined;
    this.pass();
    const opener = tokens.opener(first);
    if (opener === "[") return this.readTuple(first);
    if (opener === "{" || tokens.kind(first) === Kind.Template) return this.made(TypeForm.Alias, first);
    if (opener === "(") {
      const reader = new TypeReader(tokens, first + 1, this.depth);
      const inner = !tokens.isEmpty(first) ? reader.readType() : undefined;
      if (!inner || reader.next !== NO_NODE) return this.made(TypeForm.Alias, first);
      return { ...this.made(TypeForm.Wrapper, first, [inner]), isParenthesized: true };
    }
    return this.readName(first);
  }

  private readName(first: number): WrittenType | undefined {
    const { tokens } = this;
    const name = tokens.text(first);
    if (name === "any" || name === "unknown") return this.made(TypeForm.Anything, first);
    if (name === "object") return this.made(TypeForm.Bare, first);
    if (SCALARS.has(name) || isPrimitive(tokens.kind(first))) return this.made(TypeForm.Scalar, first);
    if (isTypedArrayName(name) && !tokens.is(this.next, "<")) {
      const element = { ...this.made(TypeForm.Scalar, first), implied: name.startsWith("Big") ? "bigint" : "number" };
      return this.made(TypeForm.List, first, [element]);
    }
    if (name === "import" && tokens.opener(this.next) === "(") this.pass();
    while (!this.isParted && tokens.kind(this.next) === TokenKind.Member) this.pass();
    if (this.isParted || !tokens.is(this.next, "<")) return this.made(TypeForm.Alias, first);
    const closing = angleEnd(tokens, this.next);
    if (closing === NO_NODE) return undefined;
    const reader = new TypeReader(tokens, this.next + 1, this.depth);
    const argument = LISTS.has(name) || name === "Readonly" ? reader.readType() : undefined;
    this.pass(closing);
    if (!argument || reader.next !== closing) return this.made(TypeForm.Alias, first);
    return this.made(name === "Readonly" ? TypeForm.Wrapper : TypeForm.List, first, [argument]);
  }

  private readTuple(group: number): WrittenType {
    const { tokens } = this;
    const reader = new TypeReader(tokens, !tokens.isEmpty(group) ? group + 1 : NO_NODE, this.depth);
    const members: WrittenType[] = [];
    while (reader.next !== NO_NODE) {
      const isRest = reader.takes("...", true);
      const label = tokens.is(reader.next + 1, "?") ? reader.next + 1 : reader.next;
      if (tokens.has(label, Flag.Colon)) reader.pass(label);
      let member = reader.readType();
      reader.takes("?");
      if (isRest) member = member?.form === TypeForm.List ? member.members[0] : undefined;
      if (!member || !reader.isParted) return this.made(TypeForm.Alias, group);
      members.push(member);
    }
    return this.made(TypeForm.Tuple, group, members);
  }
}
