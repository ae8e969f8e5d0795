import { FlattenError } from "../model/errors";
import { Fault } from "../model/faults";
import { Kind } from "../model/kinds";
import { MAX_DATA_DEPTH } from "../model/limits";
import { NO_NODE, type Outline } from "../model/outline";
import { STEP_SIZE, type Steps } from "../support/steps";
import { Char, hasLineBreak, lineEnd } from "../support/text";
import { kindOfWord, matchAt, type Dialect } from "./dialect";
import { addNumberRow } from "./number-row";
import { skipDigits, stringStop } from "./scanner";

export const enum Expect {
  /** An element, a key or the closing bracket. */
  Item,
  Colon,
  /** The value after a colon. */
  Value,
  /** A comma or the closing bracket. */
  Comma,
}

/** The end of a container that is still open. */
export const STILL_OPEN = -1;

const WORD = /[\p{ID_Continue}$\u200c\u200d]+/uy;
const BARE_KEY = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u[\da-fA-F]{4}){1,4096}/uy;
const WIDE_SPACE = /\s/y;

/**
 * Reads plain data into an outline in one pass, to any depth. What happens at text that is not plain data,
 * and outside all brackets, is up to the subclass.
 */
export abstract class DataReader {
  position: number;
  protected readonly source: string;
  protected readonly limit: number;
  /** The innermost open container. While one is open, its `next` holds its parent. */
  protected open: number = NO_NODE;
  protected expect: Expect = Expect.Item;
  /** The value that was completed last. */
  protected latest: number = NO_NODE;
  protected isStopped: boolean = false;
  protected budget: number = STEP_SIZE;
  /** For each open container, what its parent expects after it. */
  private readonly resumes: Expect[] = [];
  /** Only then can a quoted string span lines. */
  private readonly hasContinuedLines: boolean;

  constructor(
    protected readonly outline: Outline,
    private readonly dialect: Dialect,
  ) {
    this.source = outline.source;
    this.position = outline.span.start;
    this.limit = outline.span.end;
    const text = this.source.slice(this.position, this.limit);
    this.hasContinuedLines = text.includes("\\\n") || text.includes("\\\r");
  }

  /** Called at text that is not plain data. Returns whether to read the token there all the same. */
  protected abstract stumble(fault: Fault): boolean;

  /** Called when an outermost container has closed. */
  protected abstract leaveValue(): void;

  protected *readOn(): Steps<void> {
    for (this.readTokens(); this.budget <= 0; this.readTokens()) {
      this.budget = STEP_SIZE;
      yield;
    }
  }

  /** Forgets all open containers, to begin again elsewhere. */
  protected restartAt(position: number): void {
    this.position = position;
    this.open = NO_NODE;
    this.expect = Expect.Item;
    this.resumes.length = 0;
    this.isStopped = false;
  }

  protected abandonOpenContainers(end: number): void {
    while (this.open !== NO_NODE) this.abandonContainer(end);
  }

  protected abandonContainer(end: number): void {
    this.outline.faults.add(Fault.Unclosed, this.outline.starts[this.open]);
    this.closeContainer(end);
  }

  protected closeContainer(end: number): void {
    const { outline, open } = this;
    this.open = outline.nexts[open];
    outline.nexts[open] = outline.size;
    outline.ends[open] = end;
    this.latest = open;
    this.expect = this.resumes.pop() ?? Expect.Item;
  }

  protected closes(node: number, char: Char): boolean {
    const opener: Char = this.source.charCodeAt(this.outline.starts[node]);
    return char === (opener === Char.OpenParen ? Char.CloseParen : opener + 2);
  }

  protected isAtKey(): boolean {
    return this.expect === Expect.Item && this.open !== NO_NODE && this.outline.kind(this.open) === Kind.Object;
  }

  protected addValue(kind: Kind, end: number): void {
    if (!this.admitsValue()) return;
    this.latest = this.outline.add(kind, this.position, end);
    this.expect = this.expectationAfterValue();
    // Most values have their comma right behind them, which saves a turn of the loop.
    const hasComma = this.expect === Expect.Comma && end < this.limit && this.source.charCodeAt(end) === Char.Comma;
    if (hasComma) this.expect = Expect.Item;
    this.position = hasComma ? end + 1 : end;
  }

  private readTokens(): void {
    const { source, limit } = this;
    while (this.budget > 0 && !this.isStopped) {
      let { position } = this;
      let char = Char.Space;
      for (; position < limit; position++) {
        char = source.charCodeAt(position);
        if (char !== Char.Space && char !== Char.LineFeed && char !== Char.Tab && char !== Char.Return) break;
      }
      this.position = position;
      if (position >= limit) return;
      this.budget--;
      if (char === Char.Comma) this.readComma();
      else if ((char >= Char.Zero && char <= Char.Nine) || char === Char.Minus) this.readNumbers(char);
      else if (char === Char.DoubleQuote) this.readString();
      else if (char === Char.OpenBracket) this.readOpener(Kind.Array);
      else if (char === Char.CloseBracket || char === Char.CloseBrace) this.readCloser(char);
      else if (char === Char.Colon) this.readColon();
      else if (char === Char.OpenBrace) this.readOpener(Kind.Object);
      else this.readRareToken(char);
    }
  }

  private readRareToken(char: Char): void {
    const { source, position } = this;
    const { isPythonic } = this.dialect;
    const following: Char = source.charCodeAt(position + 1);
    // Outside brackets, an apostrophe is more often prose than a quote.
    if (char === Char.SingleQuote && this.open !== NO_NODE) this.readString();
    else if (isPythonic && char === Char.OpenParen) this.readOpener(Kind.Tuple);
    else if (isPythonic && char === Char.CloseParen) this.readCloser(char);
    else if (isPythonic ? char === Char.Hash : char === Char.Slash && following === Char.Slash) {
      this.addComment(lineEnd(source, position, this.limit));
    } else if (!isPythonic && char === Char.Slash && following === Char.Star) this.readBlockComment();
    else if ((char < Char.Space || char > 127) && matchAt(WIDE_SPACE, source, position)) this.position++;
    else if (!this.readKnownWord()) this.readWord();
  }

  private expectationAfterValue(): Expect {
    if (this.open === NO_NODE) return Expect.Item;
    return this.isAtKey() ? Expect.Colon : Expect.Comma;
  }

  private admitsValue(): boolean {
    if (this.expect === Expect.Item || this.expect === Expect.Value) return true;
    return this.stumble(this.expect === Expect.Comma ? Fault.MissingComma : Fault.MissingColon);
  }

  private readOpener(kind: Kind): void {
    if (!this.dialect.isPythonic && this.isAtKey() ? !this.stumble(Fault.Unexpected) : !this.admitsValue()) return;
    if (this.resumes.push(this.expectationAfterValue()) > MAX_DATA_DEPTH) {
      const at = { source: this.source, offset: this.position };
      throw new FlattenError("limit", "Data is nested more than 1,000,000 levels deep, the limit.", at);
    }
    const node = this.outline.add(kind, this.position++, STILL_OPEN);
    this.outline.nexts[node] = this.open;
    this.open = node;
    this.expect = Expect.Item;
  }

  private readCloser(char: Char): void {
    if (this.open === NO_NODE || !this.closes(this.open, char)) {
      this.stumble(Fault.Mismatched);
      return;
    }
    if (this.expect === Expect.Colon && !this.turnsOutSet() && !this.stumble(Fault.MissingColon)) return;
    if (this.expect === Expect.Value && !this.stumble(Fault.MissingValue)) return;
    const onlyGroups = char === Char.CloseParen && this.expect === Expect.Comma && this.latest === this.open + 1;
    if (onlyGroups && !this.stumble(Fault.Unexpected)) return;
    this.closeContainer(++this.position);
    if (this.open === NO_NODE) this.leaveValue();
  }

  /** Braces hold a set if no colon follows their first element. */
  private turnsOutSet(): boolean {
    if (!this.dialect.isPythonic || this.latest !== this.open + 1) return false;
    this.outline.kinds[this.open] = Kind.Set;
    return true;
  }

  private readComma(): void {
    if (this.expect !== Expect.Comma) {
      const lacksColon = this.expect === Expect.Colon;
      if (!(lacksColon && this.turnsOutSet()) && !this.stumble(lacksColon ? Fault.MissingColon : Fault.MissingValue))
        return;
    }
    this.expect = Expect.Item;
    this.position++;
  }

  private readColon(): void {
    if (this.expect === Expect.Colon) this.expect = Expect.Value;
    else if (!this.stumble(Fault.Unexpected)) return;
    this.position++;
  }

  private readNumbers(first: Char): void {
    const { outline, position } = this;
    const { size } = outline;
    if (this.expect === Expect.Item && this.open !== NO_NODE && !this.isAtKey())
      this.position = addNumberRow(outline, position, Math.min(this.limit, position + STEP_SIZE));
    if (outline.size === size) {
      this.readNumber(first);
      return;
    }
    this.latest = outline.size - 1;
    this.budget -= outline.size - size;
    if (outline.ends[this.latest] === this.position) this.expect = Expect.Comma;
  }

  /** Plain integers and fractions skip the dialect's pattern. */
  private readNumber(first: Char): void {
    const { source, limit } = this;
    const digits = first === Char.Minus ? this.position + 1 : this.position;
    const whole = skipDigits(source, digits, limit);
    const end = source.charCodeAt(whole) === Char.Dot ? skipDigits(source, whole + 1, limit) : whole;
    if (whole === digits || !this.endsValue(end) || this.isAtKey()) this.readWord();
    else this.addValue(end === whole ? Kind.Integer : Kind.Decimal, end);
  }

  private readString(): void {
    const { source, position, limit } = this;
    const stop = stringStop(source, position, limit);
    if (stop === limit || source.charCodeAt(stop) !== source.charCodeAt(position)) {
      if (this.stumble(Fault.UnclosedString)) this.addValue(Kind.Unknown, this.open === NO_NODE ? position + 1 : stop);
      return;
    }
    this.addValue(Kind.String, stop + 1);
    if (this.hasContinuedLines && this.position > stop && hasLineBreak(source.slice(position, stop))) {
      this.outline.verbatim.push(position, stop + 1);
    }
  }

  /** A word such as `true`, found without the patterns that any other word needs. */
  private readKnownWord(): boolean {
    const { source, position } = this;
    for (const { text: word, kind } of this.dialect.words) {
      const end = position + word.length;
      if (source.charCodeAt(position) !== word.charCodeAt(0) || !source.startsWith(word, position)) continue;
      if (!this.endsValue(end) || this.isAtKey()) return false;
      this.addValue(kind, end);
      return true;
    }
    return false;
  }

  private endsValue(offset: number): boolean {
    if (offset >= this.limit) return false;
    const char: Char = this.source.charCodeAt(offset);
    return char === Char.Comma || char === Char.CloseBracket || char === Char.CloseBrace || char <= Char.Space;
  }

  private readWord(): void {
    const { source, position, dialect } = this;
    const isBareKey = !dialect.isPythonic && this.isAtKey();
    const number = matchAt(dialect.number, source, position);
    const word = number ?? matchAt(isBareKey ? BARE_KEY : WORD, source, position);
    const end = Math.min(position + (word?.length ?? 1), this.limit);
    const kind = number === undefined ? kindOfWord(dialect, word) : dialect.numberKind(number);
    if (isBareKey && word !== undefined) this.addValue(Kind.BareKey, end);
    else if (kind !== undefined) this.addValue(kind, end);
    else if (this.stumble(Fault.Unexpected)) this.position = end;
  }

  private readBlockComment(): void {
    const end = this.source.slice(0, this.limit).indexOf("*/", this.position + 2);
    if (end >= 0) this.addComment(end + 2);
    else if (this.stumble(Fault.UnclosedComment)) this.position = this.limit;
  }

  private addComment(end: number): void {
    this.outline.comments.push(this.position, end);
    this.position = end;
  }
}
