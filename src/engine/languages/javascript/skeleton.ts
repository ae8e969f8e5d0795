import type * as BabelParser from "@babel/parser";
import type { File } from "@babel/types";
import type { Tokens } from "../../lex/tokens";
import { firstIndex, type Offset } from "../../support";
import { Flag, isText, Kind, NO_NODE, type TokenId, type TokenRun } from "../../tree";

/** The syntaxes to try, in order. */
export type ParserPlugins = readonly (readonly BabelParser.ParserPlugin[])[];

/** The text to put before and after some tokens to make a complete program. */
export type Wrapper = readonly [string, string];

/** Where the parser gave up. With no offset, it ran out of stack, which says nothing about the code. */
export interface Rejection {
  offset?: Offset;
  isCommaExpected?: boolean;
}

/** A longer skeleton would stall the editor, and the parser runs out of stack on most such chains anyway. */
const MAX_LENGTH = 200_000;

const MAX_STRING_LENGTH = 200;

const PROPOSALS: readonly BabelParser.ParserPlugin[] = [
  "decoratorAutoAccessors",
  "doExpressions",
  "exportDefaultFrom",
  "functionBind",
  "throwExpressions",
];

/**
 * Of the errors that the parser recovers from, these show that it misread the tokens. The others concern the context.
 */
const REAL_ERRORS: ReadonlySet<string> = new Set([
  "UnexpectedToken",
  "MissingSemicolon",
  "TypeCastInPattern",
  "UnexpectedTypeAnnotation",
]);

/** A skeleton is outside its function, class and module, which the parser must overlook. */
const OPTIONS: BabelParser.ParserOptions = {
  errorRecovery: true,
  attachComment: false,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
  allowAwaitOutsideFunction: true,
  allowYieldOutsideFunction: true,
};

/**
 * Some tokens as the parser gets them: without comments, and with their brackets emptied. So a parse costs what one
 * statement does, whatever the file holds, and half-typed code elsewhere cannot spoil it.
 */
export class Skeleton {
  private text: string;
  private readonly offsets: number[] = [];
  private readonly shown: TokenId[] = [];

  /** Parentheses and square brackets are emptied from `depth` levels down, and braces always. */
  constructor(
    private readonly tokens: Tokens,
    run: TokenRun,
    [before, after]: Wrapper,
    depth: number = 0,
  ) {
    this.text = before;
    this.show(run, depth);
    if (tokens.has(tokens.lastOf(run), Flag.Comma)) this.text = this.text.slice(0, -1);
    this.text += after;
  }

  parse(plugins: ParserPlugins): File | Rejection {
    if (this.text.length > MAX_LENGTH) return {};
    let rejection: Rejection | undefined;
    for (const choice of plugins) {
      const result = this.parseAs(choice);
      if ("type" in result || result.offset === undefined) return result;
      rejection ??= result;
    }
    return rejection ?? {};
  }

  /** The token that is shown at this offset of the skeleton, or else `NO_NODE`. */
  tokenAt(offset: Offset): TokenId {
    const index = firstIndex(this.offsets.length, (each) => this.offsets[each] >= offset);
    return this.offsets[index] === offset ? this.shown[index] : NO_NODE;
  }

  private parseAs(plugins: ParserPlugins[number]): File | Rejection {
    const { parse } = require("@babel/parser") as typeof BabelParser;
    try {
      const file = parse(this.text, { ...OPTIONS, plugins: [...plugins, ...PROPOSALS] });
      const error = file.errors?.find(({ reasonCode }) => REAL_ERRORS.has(reasonCode));
      return error ? this.rejectionFor(error) : file;
    } catch (error) {
      if (error instanceof RangeError) return {};
      if (error instanceof SyntaxError) return this.rejectionFor(error);
      throw error;
    }
  }

  private rejectionFor(error: object): Rejection {
    const { pos, details } = error as { pos: number; details?: { expected?: unknown } };
    const { tokens, offsets } = this;
    const index = Math.max(0, firstIndex(offsets.length, (each) => offsets[each] > pos) - 1);
    const token = this.shown[index];
    const offset = offsets[index] >= pos ? tokens.starts[token] : tokens.offsetAfter(token);
    return { offset, isCommaExpected: details?.expected === "," && offsets[index] === pos };
  }

  private show(run: TokenRun, depth: number): void {
    const { tokens } = this;
    let previous = NO_NODE;
    for (const token of tokens.nodesOf(run)) {
      if (this.text.length > MAX_LENGTH) return;
      if (previous !== NO_NODE && tokens.starts[token] > tokens.ends[previous])
        this.text += tokens.startsLine(token) ? "\n" : " ";
      this.offsets.push(this.text.length);
      this.shown.push(token);
      const opener = tokens.opener(token);
      if (depth > 0 && opener && opener !== "{" && tokens.has(token, Flag.Code)) {
        this.text += opener;
        this.show(tokens.contentsOf(token), depth - 1);
        this.text += opener === "(" ? ")" : "]";
      } else this.text += this.standIn(token, previous);
      if (tokens.has(token, Flag.Comma | Flag.Colon)) this.text += tokens.has(token, Flag.Comma) ? "," : ":";
      previous = token;
    }
  }

  /** `_` is a name, a pattern and a type alike, so the brackets around it can be whatever they were. */
  private standIn(token: TokenId, previous: TokenId): string {
    const { tokens } = this;
    const { source, starts, ends } = tokens;
    const isEmpty = tokens.isEmpty(token);
    switch (tokens.opener(token)) {
      case "{":
        return "{}";
      case "[":
        return isEmpty ? "[]" : "[_]";
      case "(":
        return isEmpty ? "()" : isForHeader(token, previous, tokens) ? "(_ of _)" : "(_)";
      case undefined:
        // Whatever may follow a regular expression or markup may follow a string too.
        if (tokens.kind(token) === Kind.Other) return '""';
        if (source[starts[token]] === "`") return "``";
        return ends[token] - starts[token] > MAX_STRING_LENGTH && isText(tokens.kind(token))
          ? '""'
          : tokens.text(token);
    }
  }
}

export function isForHeader(group: TokenId, previous: TokenId, tokens: Tokens): boolean {
  if (tokens.opener(group) !== "(" || previous === NO_NODE) return false;
  return tokens.is(tokens.is(previous, "await") ? tokens.before(previous) : previous, "for");
}
