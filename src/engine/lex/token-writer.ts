import { checkCount, Failure, MAX_DEPTH } from "../model";
import { Char, isLineBreak, type Offset } from "../support";
import {
  Flag,
  isContainer,
  isGroup,
  isUnquoted,
  Kind,
  NO_NODE,
  SyntaxErrorKind,
  TokenKind,
  type AnyKind,
  type TokenId,
} from "../tree";
import { noteGridOfGrids } from "./grids";
import type { Lexicon } from "./lexicon";
import { closerOf, type Tokens } from "./tokens";

/** What comes next in plain data. Any other token marks its group as code. */
export const enum Expect {
  Element,
  Key,
  Colon,
  Value,
  Comma,
}

/** One level of brackets, with the group that is open there. Each is used again, since allocating slows reading. */
class Level {
  /** `NO_NODE` outside all brackets. */
  group: TokenId = NO_NODE;
  /** The group and all those around it are arrays or objects, and none is a subscript. */
  isInData: boolean = true;
  /** What its parent expects after it. */
  resume: Expect = Expect.Element;
  /** A statement follows it, as after `if (…)`. */
  isHeader: boolean = false;
  inner: Level | undefined = undefined;

  constructor(
    readonly outer: Level | undefined,
    readonly depth: number,
  ) {}
}

/** How far out a closing bracket looks for its opener. */
const MAX_BRACKETS_ABANDONED = 32;

/** Arranges tokens in a tree as they arrive, to any depth, and tells plain data from code. */
export class TokenWriter {
  isAfterOperand: boolean = false;
  /** Flags for the next token. */
  pending: Flag = Flag.StartsLine;
  /** The last token that is complete in the open group. */
  latest: TokenId = NO_NODE;
  /** The last keyword whose parentheses are followed by a statement. */
  headerKeyword: TokenId = NO_NODE;
  private expect: Expect = Expect.Element;
  private level: Level = new Level(undefined, 0);
  private holeCount: number = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly lexicon: Lexicon,
  ) {}

  /** The innermost open group. */
  get open(): TokenId {
    return this.level.group;
  }

  /** The group around that. */
  get aroundOpen(): TokenId {
    return this.level.outer?.group ?? NO_NODE;
  }

  /** How many groups are open. */
  get depth(): number {
    return this.level.depth;
  }

  /** Whether an array element comes next, with only arrays and objects around it. */
  isAtElementOfData(minDepth: number): boolean {
    const { group, isInData, depth } = this.level;
    const isInArray = group !== NO_NODE && this.tokens.kinds[group] === Kind.Array;
    return isInArray && this.expect === Expect.Element && isInData && depth >= minDepth;
  }

  addOperand(kind: AnyKind, start: Offset, end: Offset): void {
    this.expect = this.expectationAfterValue();
    this.latest = this.tokens.add(kind, start, end, this.pending);
    this.pending = Flag.None;
    this.isAfterOperand = true;
  }

  /** Adds a token that plain data never has. */
  addCode(kind: AnyKind, start: Offset, end: Offset, endsOperand: boolean = false): void {
    this.markCode();
    this.tokens.hasCode = true;
    this.expect = Expect.Comma;
    this.latest = this.tokens.add(kind, start, end, this.pending);
    this.pending = Flag.None;
    this.isAfterOperand = endsOperand;
  }

  addComma(position: Offset): void {
    if (this.expect !== Expect.Comma && !this.turnsOutKeyless()) this.addHoleIfDue(position);
    this.passComma();
  }

  /** Passes a comma that is known to follow a value. */
  passComma(): void {
    const { tokens, open } = this;
    tokens.flags[this.latest] |= Flag.Comma;
    this.expect = open !== NO_NODE && tokens.kinds[open] === Kind.Object ? Expect.Key : Expect.Element;
    this.isAfterOperand = false;
  }

  addColon(position: Offset): void {
    const { tokens } = this;
    if (this.expect !== Expect.Colon) this.addHoleIfDue(position);
    else if (tokens.kinds[this.latest] !== Kind.String && this.lexicon.hasBareKeys) this.takeAsBareKey();
    tokens.flags[this.latest] |= Flag.Colon;
    this.expect = Expect.Value;
    this.isAfterOperand = false;
  }

  /** Opens a pair of brackets, or a string with code in it. */
  openGroup(kind: AnyKind, start: Offset): TokenId {
    const { tokens, lexicon } = this;
    if (lexicon.hasValuePerLine && this.breaksOff(start)) this.abandonAll(start - 1);
    const { level: outer } = this;
    const level = (outer.inner ??= new Level(outer, outer.depth + 1));
    level.isHeader = this.latest === this.headerKeyword && this.latest !== NO_NODE;
    level.resume = this.expectationAfterValue();
    if (level.depth > MAX_DEPTH) {
      const at = { source: tokens.source, offset: start };
      throw new Failure("limit", "Brackets are nested more than 1,000,000 levels deep, the limit.", at);
    }
    const flags = this.pending | (this.isAfterOperand ? Flag.AfterOperand : 0) | (!isContainer(kind) ? Flag.Code : 0);
    const isData = (kind === Kind.Array || kind === Kind.Object) && !this.isAfterOperand;
    level.group = tokens.add(kind, start, start, flags);
    level.isInData = isData && outer.isInData;
    this.level = level;
    this.latest = NO_NODE;
    this.expect = kind === Kind.Object ? Expect.Key : Expect.Element;
    this.pending = Flag.None;
    this.isAfterOperand = false;
    return level.group;
  }

  /** Takes note of a row of scalars that was added directly. A comma follows each, but perhaps not the last. */
  passRow(): void {
    this.latest = this.tokens.size - 1;
    this.isAfterOperand = !this.tokens.has(this.latest, Flag.Comma);
    this.expect = this.isAfterOperand ? Expect.Comma : Expect.Element;
  }

  /** Whether an object's key comes next, or an array's element inside fewer brackets than `maxDepth`. */
  isAtKeyOrElement(maxDepth: number): boolean {
    const { group, depth } = this.level;
    if (this.expect !== Expect.Element) return this.expect === Expect.Key;
    return depth < maxDepth && group !== NO_NODE && this.tokens.kinds[group] === Kind.Array;
  }

  /**
   * Takes note of plain data that was added directly.
   * @param opened the groups in it that are still open, the outermost first
   */
  passData(opened: readonly TokenId[], latest: TokenId, expect: Expect): void {
    for (const group of opened) {
      const { level: outer } = this;
      const level = (this.level = outer.inner ??= new Level(outer, outer.depth + 1));
      level.group = group;
      level.isInData = outer.isInData;
      level.resume = Expect.Comma;
      level.isHeader = false;
    }
    this.latest = latest;
    this.expect = expect;
    this.isAfterOperand = expect === Expect.Comma;
    this.pending = Flag.None;
  }

  addCloser(closer: Char, position: Offset): void {
    const { tokens, open } = this;
    if ((open === NO_NODE || !this.closes(open, closer)) && !this.reachOpener(closer, position)) return;
    if (this.expect === Expect.Comma) {
      // Parentheses around one value only group it.
      if (closer === Char.CloseParen && this.latest === this.open + 1) this.markCode();
    } else if (this.expect >= Expect.Colon && !this.turnsOutKeyless()) this.markCode();
    const group = this.open;
    this.closeGroup(position + 1);
    if (!tokens.isEmpty(group) && tokens.has(group + 1, Flag.Grid)) noteGridOfGrids(tokens, group);
  }

  closeGroup(end: Offset): void {
    const { tokens } = this;
    const { group, outer, resume, isHeader } = this.level;
    if (!outer) return;
    tokens.close(group, end);
    this.level = outer;
    this.latest = group;
    this.expect = resume;
    this.isAfterOperand = !isHeader;
    this.pending = Flag.None;
    if (!tokens.has(group, Flag.Code)) return;
    tokens.hasCode = true;
    this.markCode();
  }

  abandonAll(end: Offset): void {
    while (this.open !== NO_NODE) this.abandon(end);
    // A bookmark may still lead back into those levels.
    this.level.inner = undefined;
  }

  /** Returns a function that rolls the writer back to its current state. */
  bookmark(): () => void {
    const { tokens, level, latest, expect, pending, isAfterOperand } = this;
    const { size, syntaxErrors } = tokens;
    const errorCount = syntaxErrors.count;
    return (): void => {
      Object.assign(this, { level, latest, expect, pending, isAfterOperand, headerKeyword: NO_NODE });
      tokens.size = size;
      syntaxErrors.keepFirst(errorCount);
    };
  }

  private markCode(): void {
    if (this.open !== NO_NODE) this.tokens.flags[this.open] |= Flag.Code;
  }

  private expectationAfterValue(): Expect {
    if (this.expect === Expect.Key) return Expect.Colon;
    if (this.expect === Expect.Comma || this.expect === Expect.Colon) this.markCode();
    return Expect.Comma;
  }

  /** A comma or a colon is a flag on the token before it, so there must be one. */
  private addHoleIfDue(position: Offset): void {
    if (this.latest !== NO_NODE && !this.tokens.has(this.latest, Flag.Comma | Flag.Colon)) return this.markCode();
    checkCount("holes", ++this.holeCount);
    this.addCode(Kind.Hole, position, position);
  }

  private turnsOutKeyless(): boolean {
    const kind = this.lexicon.bracesWithoutColons;
    if (kind === undefined || this.expect !== Expect.Colon || this.latest !== this.open + 1) return false;
    this.tokens.kinds[this.open] = kind;
    return true;
  }

  private takeAsBareKey(): void {
    const { tokens, latest } = this;
    const kind = tokens.kind(latest);
    if (isUnquoted(kind) || (kind === Kind.Unknown && !tokens.text(latest).includes(".")))
      tokens.kinds[latest] = Kind.BareKey;
    else this.markCode();
  }

  private breaksOff(start: Offset): boolean {
    const expectsValue = this.expect === Expect.Element || this.expect === Expect.Value;
    return !expectsValue && start > 0 && isLineBreak(this.tokens.source.charCodeAt(start - 1));
  }

  private closes(group: TokenId, closer: Char): boolean {
    return closerOf(this.tokens.source.charCodeAt(this.tokens.starts[group])) === closer;
  }

  private isOfLiteral(closer: Char): boolean {
    return this.lexicon.literalClosers.includes(String.fromCharCode(closer));
  }

  /** Abandons the groups that stand between a closing bracket and its opener. Returns whether it has one. */
  private reachOpener(closer: Char, position: Offset): boolean {
    const { tokens } = this;
    let level: Level | undefined = this.level;
    for (let count = 0; level?.outer && !this.closes(level.group, closer); count++) {
      // A bracket in an interpolation closes nothing outside its string.
      level = count < MAX_BRACKETS_ABANDONED && isGroup(tokens.kind(level.group)) ? level.outer : undefined;
    }
    if (!level?.outer) {
      tokens.syntaxErrors.add(
        this.isOfLiteral(closer) ? SyntaxErrorKind.Mismatched : SyntaxErrorKind.StrayInCode,
        position,
      );
      this.addCode(TokenKind.Operator, position, position + 1);
      return false;
    }
    const isInLiteral = this.isOfLiteral(closerOf(tokens.source.charCodeAt(tokens.starts[this.open])));
    tokens.syntaxErrors.add(isInLiteral ? SyntaxErrorKind.Early : SyntaxErrorKind.EarlyInCode, position);
    while (this.level !== level) this.abandon(position + 1);
    return true;
  }

  private abandon(end: Offset): void {
    const { tokens, open } = this;
    const start = tokens.starts[open];
    const isList = this.isOfLiteral(closerOf(tokens.source.charCodeAt(start)));
    tokens.syntaxErrors.add(isList ? SyntaxErrorKind.Unclosed : SyntaxErrorKind.UnclosedInCode, start);
    tokens.flags[open] |= Flag.Unclosed | Flag.Code;
    this.closeGroup(end);
  }
}
