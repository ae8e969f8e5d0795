import { MAX_DEPTH } from "../model";
import {
  Char,
  isDigit,
  isLineBreak,
  skipLineBreak,
  skipMatch,
  STEP_SIZE,
  type Offset,
  type Span,
  type Steps,
} from "../support";
import { Flag, isList, Kind, NO_NODE, SyntaxErrorKind, TokenKind, type AnyKind, type ScalarSpelling } from "../tree";
import { addScalarRow } from "./grids";
import type { Lexicon } from "./lexicon";
import { ASCII_SIZE, lookupOf, Start, type Lookup } from "./lookup";
import { addPacked, isShortRow, type Packing } from "./packed";
import { addPlainData } from "./plain-data";
import { TokenRuleReader } from "./token-rule-reader";
import { TokenWriter } from "./token-writer";
import { Tokens } from "./tokens";

const WIDE_SPACE = /\s/y;
const WIDE_NAME = /[\p{ID_Continue}\p{Sc}\u200c\u200d]{1,4096}/uy;

/** The work of trying a token rule, in the units of `StepBudget`. */
const TOKEN_RULE_COST = 4;

/** Reads a span in one pass over its strings, comments, brackets and commas, as the lexicon's table says. */
export function* tokenize(
  { source, span, packing }: { source: string; span: Span; packing?: Packing },
  lexicon: Lexicon,
  spelling: ScalarSpelling,
): Steps<Tokens> {
  const tokens = new Tokens(source, span, spelling);
  const tokenizer = new Tokenizer(tokens, lexicon, lexicon.isData ? packing : undefined);
  while (!tokenizer.readSome()) yield;
  return tokens;
}

/** Each `read` method takes where a token starts, and returns where to go on. */
class Tokenizer {
  private readonly source: string;
  private readonly limit: Offset;
  private readonly lookup: Lookup;
  private readonly writer: TokenWriter;
  private readonly ruleReader: TokenRuleReader;
  /** The double quote, if only plain strings begin with one in this language. */
  private readonly plainQuote: number;
  private readonly readsPlainData: boolean;
  /** Inside this many brackets, an element may be packed. */
  private readonly packingDepth: number;
  private position: Offset;
  /** How many more tokens this step may read. */
  private left: number = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly lexicon: Lexicon,
    private readonly packing: Packing | undefined,
  ) {
    this.source = tokens.source;
    this.position = lexicon.codeStart?.(tokens.source, tokens.span) ?? tokens.span.start;
    this.limit = tokens.span.end;
    this.lookup = lookupOf(lexicon);
    this.plainQuote =
      this.lookup.starts[Char.Quote] === Start.Quote && lexicon.quotes['"'] === Kind.String ? Char.Quote : -1;
    this.readsPlainData = this.plainQuote === Char.Quote && lexicon.isData === true;
    this.packingDepth = packing?.minDepth ?? MAX_DEPTH;
    this.writer = new TokenWriter(tokens, lexicon);
    this.ruleReader = new TokenRuleReader(tokens, this.writer);
  }

  /** Reads one step's worth. Returns whether that was all. */
  readSome(): boolean {
    const { source, limit, writer, ruleReader } = this;
    const { starts } = this.lookup;
    let { position } = this;
    for (this.left = STEP_SIZE; position < limit;) {
      const char: Char = source.charCodeAt(position);
      if (char === Char.Space) {
        do position++;
        while (source.charCodeAt(position) === Char.Space);
      } else if (char === Char.Tab) position++;
      else if (char <= Char.Space && isLineBreak(char)) {
        writer.pending = Flag.StartsLine;
        if (writer.open === NO_NODE && this.lexicon.linesEndStatements) writer.isAfterOperand = false;
        position = ruleReader.heredocs.length > 0 ? ruleReader.skipHeredocs(position) : position + 1;
      } else if (this.left-- <= 0) break;
      else if (writer.open === NO_NODE && this.isProseMark(position)) position++;
      else position = this.read(char < ASCII_SIZE ? starts[char] : Start.Name, char, position);
    }
    this.position = position >= limit && ruleReader.host !== undefined ? ruleReader.giveUp() : position;
    if (this.position < limit || ruleReader.host !== undefined) return false;
    writer.abandonAll(limit);
    return true;
  }

  private read(start: Start, char: Char, position: Offset): Offset {
    switch (start) {
      case Start.Comma:
        this.writer.addComma(position);
        return this.readItems(position + 1);
      case Start.Quote:
        return this.readString(char, position);
      case Start.Opener:
        return this.readOpener(char, position);
      case Start.Closer:
        return this.readCloser(char, position);
      case Start.Colon:
        return this.readColon(position);
      case Start.Digit:
        return this.readNumber(position, position);
      case Start.Name:
        return this.readName(position);
      case Start.Sign:
        return this.readSign(char, position);
      case Start.TokenRule:
        return this.readByRule(char, position);
      case Start.Operator:
        return this.readOperator(position);
    }
  }

  private isProseMark(position: Offset): boolean {
    const { proseMark } = this.lexicon;
    return proseMark !== undefined && skipMatch(proseMark, this.ruleReader.text, position) > position;
  }

  private readByRule(char: Char, position: Offset): Offset {
    const { lookup, ruleReader } = this;
    this.left -= TOKEN_RULE_COST;
    const isFormat = char === Char.Colon && ruleReader.host !== undefined && ruleReader.isAtFormat();
    const end = isFormat ? position : ruleReader.read(lookup.tokenRules[char], position);
    return end > position ? end : this.read(lookup.startsWithoutRules[char], char, position);
  }

  private readOpener(char: Char, position: Offset): Offset {
    const { tokens, writer } = this;
    const kind: AnyKind = this.lookup.kinds[char];
    if (this.packing && writer.isAtElementOfData(this.packing.minDepth)) {
      const isShort = isShortRow(this.source, position);
      const end = isShort ? this.readPlainData(position) : addPacked(tokens, writer, position, this.packing);
      this.left -= (end - position) >> 4;
      if (end > position) return end;
    }
    const group = writer.openGroup(kind, position);
    if (!isList(kind)) return this.readItems(position + 1);
    const end = addScalarRow(tokens, group, this.plainQuote);
    if (tokens.size > group + 1) writer.passRow();
    this.left -= tokens.size - group;
    return this.readItems(end);
  }

  /** Reads on after an opening bracket or a comma. */
  private readItems(position: Offset): Offset {
    return this.writer.isAtKeyOrElement(this.packingDepth) ? this.readPlainData(position) : position;
  }

  /** This fast path is for data only. In code, a colon or a quote may begin something longer. */
  private readPlainData(position: Offset): Offset {
    if (!this.readsPlainData) return position;
    const { tokens } = this;
    const { size } = tokens;
    const end = addPlainData(tokens, this.writer, this.lookup, position, this.packingDepth);
    this.left -= tokens.size - size;
    return end;
  }

  private readCloser(char: Char, position: Offset): Offset {
    const { writer, ruleReader } = this;
    writer.addCloser(char, position);
    return ruleReader.host !== undefined && writer.open === ruleReader.host
      ? ruleReader.resume(position + 1)
      : position + 1;
  }

  private readColon(position: Offset): Offset {
    const { writer, ruleReader } = this;
    if (ruleReader.host !== undefined && ruleReader.isAtFormat()) {
      writer.closeGroup(position + 1);
      return ruleReader.resume(position + 1);
    }
    writer.addColon(position);
    return position + 1;
  }

  private readString(quote: Char, start: Offset): Offset {
    const { source, limit, writer } = this;
    let hasEscapes = false;
    let end = start + 1;
    while (end < limit) {
      const char: Char = source.charCodeAt(end);
      if (char === quote) {
        writer.addOperand(this.lookup.kinds[quote], start, ++end);
        if (hasEscapes) this.ruleReader.noteVerbatim(start, end);
        return end;
      }
      if (char === Char.Backslash) {
        hasEscapes = true;
        end = skipLineBreak(source, end + 1);
      } else if (char <= Char.Return && isLineBreak(char)) break;
      else end++;
    }
    if (writer.open === NO_NODE && this.lexicon.proseMark) return start + 1;
    this.tokens.syntaxErrors.add(SyntaxErrorKind.UnclosedString, start);
    writer.addOperand(Kind.Unknown, start, Math.min(end, limit));
    return end;
  }

  private readSign(char: Char, start: Offset): Offset {
    const { writer } = this;
    if (char === Char.Dot && !isDigit(this.source.charCodeAt(start + 1))) {
      const end = this.skipName(start + 1);
      if (end === start + 1) return this.readOperator(start);
      writer.addCode(TokenKind.Member, start, end, true);
      return end;
    }
    return char !== Char.Dot && writer.isAfterOperand ? this.readOperator(start) : this.readNumber(start, start + 1);
  }

  /** Plain integers and fractions skip the lexicon's pattern. */
  private readNumber(start: Offset, digits: Offset): Offset {
    const { source, limit, writer, lexicon } = this;
    let end = this.skipDigits(digits);
    const isPlain = end > digits && source.charCodeAt(start) !== Char.Dot;
    const kind = end < limit && source.charCodeAt(end) === Char.Dot ? Kind.Decimal : Kind.Integer;
    if (kind === Kind.Decimal) end = this.skipDigits(end + 1);
    if (isPlain && end < limit && this.lookup.endsValue(source.charCodeAt(end))) {
      writer.addOperand(kind, start, end);
      return end;
    }
    end = skipMatch(lexicon.number, this.ruleReader.text, start);
    if (end > start) writer.addOperand(lexicon.numberKind(source.slice(start, end)), start, end);
    else if (digits > start) return this.readOperator(start);
    else writer.addCode(TokenKind.Operator, start, (end = this.skipName(start)));
    return end;
  }

  private skipDigits(position: Offset): Offset {
    const { source, limit } = this;
    while (position < limit && isDigit(source.charCodeAt(position))) position++;
    return position;
  }

  private skipName(position: Offset): Offset {
    const { source, limit } = this;
    const { isInName } = this.lookup;
    while (position < limit) {
      const char = source.charCodeAt(position);
      const end = char < ASCII_SIZE ? position + isInName[char] : skipMatch(WIDE_NAME, this.ruleReader.text, position);
      if (end === position || (char === Char.Backslash && source[end] !== "u")) break;
      position = end;
    }
    return position;
  }

  /** Names with only dots between them are one token. */
  private readName(start: Offset): Offset {
    const { source, writer } = this;
    let end = this.skipName(start);
    if (end === start) return this.readOperator(start);
    const word = this.lookup.wordAt(source, start, end);
    if (word?.kind === TokenKind.Keyword && (!word.isInfix || writer.isAfterOperand)) {
      writer.addCode(TokenKind.Keyword, start, end);
      if (word.isHeader) writer.headerKeyword = writer.latest;
      return end;
    }
    if (word && !word.isInfix) {
      writer.addOperand(word.kind, start, end);
      return end;
    }
    while (end < this.limit && source.charCodeAt(end) === Char.Dot) {
      const further = this.skipName(end + 1);
      if (further === end + 1) break;
      end = further;
    }
    writer.addOperand(Kind.Unknown, start, end);
    return end;
  }

  private readOperator(start: Offset): Offset {
    const { source, writer, tokens } = this;
    const { operator, postfixes } = this.lexicon;
    const char: Char = source.charCodeAt(start);
    if ((char < Char.Space || char >= ASCII_SIZE) && skipMatch(WIDE_SPACE, source, start) > start) return start + 1;
    const isAlone = char === Char.Semicolon || !operator || source.charCodeAt(start + 1) === Char.Space;
    const end = Math.max(start + 1, isAlone ? 0 : skipMatch(operator, this.ruleReader.text, start));
    const mayBePostfix = writer.isAfterOperand && writer.pending === Flag.None && tokens.opener(writer.latest) !== "{";
    writer.addCode(
      TokenKind.Operator,
      start,
      end,
      mayBePostfix && postfixes?.includes(source.slice(start, end)) === true,
    );
    return end;
  }
}
