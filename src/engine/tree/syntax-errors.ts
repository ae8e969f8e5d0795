import { checkCount, Failure, type Words } from "../model";
import { excerpt, firstIndex, trimSpan, type AllBelow, type Assert, type Offset, type Span } from "../support";

export const enum SyntaxErrorKind {
  Unexpected,
  MissingComma,
  MissingColon,
  MissingValue,
  EmptyString,
  UnclosedString,
  UnclosedComment,
  CutShort,
  Preprocessor,
  /** A token that the lexicon's table cannot read. */
  Unreadable,
  // These three concern the brackets of code. Outside a literal, they only mean that the code is half-typed.
  StrayInCode,
  EarlyInCode,
  UnclosedInCode,
  // The rest concern the brackets of literals, and so fail any selection that contains them.
  Mismatched,
  /** It closes an outer bracket before an inner one. */
  Early,
  TooDeep,
  Unclosed,
}

/** An error's code and its offset are packed into one number, which sorts by offset. */
const KINDS_PER_OFFSET = 64;

export type ErrorKindsFit = Assert<AllBelow<SyntaxErrorKind, typeof KINDS_PER_OFFSET>>;

const HAS_COLOUR_CODES = "The text has a terminal's colour codes in it, whose brackets are never closed.";

/** `%` stands for what was found. */
const MESSAGES: Readonly<Record<SyntaxErrorKind, string>> = {
  [SyntaxErrorKind.Unexpected]: "Unexpected %.",
  [SyntaxErrorKind.MissingComma]: "Expected a comma before %.",
  [SyntaxErrorKind.MissingColon]: "Expected a colon before %.",
  [SyntaxErrorKind.MissingValue]: "Expected a value before %.",
  [SyntaxErrorKind.EmptyString]:
    'This row ends in an empty string, which would be lost. Write it as "", or remove the comma before it.',
  [SyntaxErrorKind.UnclosedString]: "This string is never closed.",
  [SyntaxErrorKind.UnclosedComment]: "This comment is never closed.",
  [SyntaxErrorKind.CutShort]:
    "This console output is cut short here, so some of its data is missing. Print it in full, and paste that.",
  [SyntaxErrorKind.Preprocessor]: "A preprocessor line decides what this array contains.",
  [SyntaxErrorKind.Unreadable]: "Flatten Array cannot tell where this construct ends.",
  [SyntaxErrorKind.StrayInCode]: "This % matches no open bracket.",
  [SyntaxErrorKind.EarlyInCode]: "This % does not match the last open bracket.",
  [SyntaxErrorKind.UnclosedInCode]: "This % is never closed.",
  [SyntaxErrorKind.Mismatched]: "This % matches no open bracket.",
  [SyntaxErrorKind.Early]: "This % does not match the last open bracket.",
  [SyntaxErrorKind.TooDeep]:
    "Constructors or spreads are nested too deep here. The limit is 600 directly around each other.",
  [SyntaxErrorKind.Unclosed]: "This % is never closed.",
};

export function errorKindBehind(error: Failure & { errorKind?: SyntaxErrorKind }): SyntaxErrorKind | undefined {
  return error.errorKind;
}

/** The syntax errors of a text. They are noted while reading, and matter only where the user wants a change. */
export class SyntaxErrors {
  private readonly list: number[] = [];

  constructor(private readonly source: string) {}

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  add(errorKind: SyntaxErrorKind, offset: Offset): void {
    checkCount("syntaxErrors", this.list.push(offset * KINDS_PER_OFFSET + errorKind));
  }

  get count(): number {
    return this.list.length;
  }

  /** Forgets all but the first `count` that were added. */
  keepFirst(count: number): void {
    this.list.length = count;
  }

  sort(): void {
    this.list.sort((one, other) => one - other);
  }

  /** The syntax error that best explains why the literal in `span` cannot be read. */
  inLiteral({ start, end }: Span): Failure | undefined {
    // Something missing just before the literal is noted at its start, and is not the literal's error.
    return this.find(start * KINDS_PER_OFFSET + SyntaxErrorKind.UnclosedString, end, SyntaxErrorKind.Unexpected);
  }

  amongBrackets({ start, end }: Span): Failure | undefined {
    return this.find(start * KINDS_PER_OFFSET, end, SyntaxErrorKind.Mismatched);
  }

  /** Whether one of a kind lies in a span. */
  has(errorKind: SyntaxErrorKind, { start, end }: Span): boolean {
    return this.list
      .slice(this.indexFrom(start * KINDS_PER_OFFSET), this.indexFrom(end * KINDS_PER_OFFSET))
      .some((entry) => entry % KINDS_PER_OFFSET === errorKind);
  }

  tooDeep(): Failure | undefined {
    const error = this.find(0, this.source.length, SyntaxErrorKind.TooDeep);
    return error?.code === "limit" ? error : undefined;
  }

  private indexFrom(entry: number): number {
    return firstIndex(this.list.length, (index) => this.list[index] >= entry);
  }

  /** Too much depth explains the errors around it, and any other error explains an unclosed bracket. */
  private find(from: Offset, end: Offset, least: SyntaxErrorKind): Failure | undefined {
    if (this.isEmpty) return undefined;
    let first: number | undefined;
    let innermostUnclosed: number | undefined;
    for (let index = this.indexFrom(from); index < this.list.length; index++) {
      const entry = this.list[index];
      if (entry >= end * KINDS_PER_OFFSET) break;
      const errorKind: SyntaxErrorKind = entry % KINDS_PER_OFFSET;
      if (errorKind === SyntaxErrorKind.TooDeep) return this.toError(entry);
      if (errorKind < least) continue;
      if (errorKind === SyntaxErrorKind.Unclosed || errorKind === SyntaxErrorKind.UnclosedInCode)
        innermostUnclosed = entry;
      else first ??= entry;
    }
    const entry = first ?? innermostUnclosed;
    return entry === undefined ? undefined : this.toError(entry);
  }

  private toError(entry: number): Failure {
    const { source } = this;
    const errorKind: SyntaxErrorKind = entry % KINDS_PER_OFFSET;
    const offset = trimSpan(source, { start: Math.floor(entry / KINDS_PER_OFFSET), end: source.length }).start;
    const token = /^(?:[\p{L}\p{N}_$]+|[^])/u.exec(source.slice(offset, offset + 80))?.[0];
    // The bracket in a terminal's colour code unbalances those around it.
    const isColoured =
      errorKind >= SyntaxErrorKind.StrayInCode &&
      source.slice(Math.max(0, offset - 200), offset + 200).includes("\x1b[");
    const found = token === undefined ? "end of text" : JSON.stringify(excerpt(token));
    const message = isColoured ? HAS_COLOUR_CODES : MESSAGES[errorKind].replace("%", () => found);
    const mayBeAvoided = errorKind === SyntaxErrorKind.Preprocessor || errorKind === SyntaxErrorKind.Unreadable;
    const code = errorKind === SyntaxErrorKind.TooDeep ? "limit" : "syntax";
    const words: Words = ({ advice }) => message + (mayBeAvoided ? advice.selectPart : "");
    return Object.assign(new Failure(code, words, { source, offset }), { errorKind });
  }
}
