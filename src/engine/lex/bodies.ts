import { Char, isLineBreak, skipLineBreak, type Offset } from "../support";
import { Kind, SyntaxErrorKind, TokenKind } from "../tree";
import { Stop, type Body, type Scan, type TokenRule } from "./lexicon";

/** How the body of a string or a comment ends, and what in it is not plain text. */
export interface Quoting {
  closer: string;
  /** A backslash escapes the character after it. */
  hasEscapes?: boolean;
  /** A doubled closer stands for one. */
  doublesCloser?: boolean;
  isOneLine?: boolean;
  /** What begins an interpolation. It ends in a bracket. A lone brace is text when doubled. */
  code?: string;
  /** What begins a nested level, as in nested comments. Each level needs its own closer. */
  nestsAt?: string;
}

export function quotedBody({ closer, hasEscapes, doublesCloser, isOneLine, code, nestsAt }: Quoting): Body {
  if (!hasEscapes && !doublesCloser && !isOneLine && !code && !nestsAt) return (scan) => skipPast(closer, scan);
  const closerStart = closer.charCodeAt(0);
  const codeStart = code?.charCodeAt(0);
  const nestStart = nestsAt?.charCodeAt(0);
  let depth = 0;
  return (scan) => {
    const { text } = scan;
    const stopAt = (position: Offset, stop: Stop): Stop => {
      scan.position = position;
      return stop;
    };
    for (let at = scan.position; at < text.length;) {
      const char: Char = text.charCodeAt(at);
      if (char === Char.Backslash && hasEscapes && !(char === codeStart && code && text.startsWith(code, at))) {
        // An escape, as in "a\"b". In Python's f"\{x}", the brace still begins code.
        at = code === "{" && text[at + 1] === "{" ? at + 1 : skipLineBreak(text, at + 1);
      } else if (char === closerStart && text.startsWith(closer, at)) {
        // The end, unless it is doubled, as in C#'s @"a""b", or closes a nested comment.
        at += closer.length;
        if (doublesCloser && text.startsWith(closer, at)) at += closer.length;
        else if (depth-- === 0) return stopAt(at, Stop.End);
      } else if (char === codeStart && code && text.startsWith(code, at)) {
        // An interpolation, as in "${x}". In f"{{", two braces are text.
        if (code !== "{" || text[at + 1] !== "{") return stopAt(at + code.length - 1, Stop.Code);
        at += 2;
      } else if (char === nestStart && nestsAt && text.startsWith(nestsAt, at)) {
        // A comment inside a comment, as in Rust.
        depth++;
        at += nestsAt.length;
      } else if (isOneLine && isLineBreak(char)) return stopAt(at, Stop.LineEnd);
      else at++;
    }
    return stopAt(text.length, isOneLine ? Stop.LineEnd : Stop.Failed);
  };
}

function skipPast(closer: string, scan: Scan): Stop {
  const found = scan.text.indexOf(closer, scan.position);
  scan.position = found + closer.length;
  return found < 0 ? Stop.Failed : Stop.End;
}

/** A token that opens with fixed text. */
export function quoted(opener: string, is: TokenRule["is"], quoting: Quoting): TokenRule {
  return { first: opener[0], opener, is, body: () => quotedBody(quoting) };
}

export const HASH_COMMENT: TokenRule = { first: "#", opener: /#[^\r\n]*/y, is: "comment" };
export const LINE_COMMENT: TokenRule = { first: "/", opener: /\/\/[^\r\n]*/y, is: "comment" };
export const BLOCK_COMMENT: TokenRule = quoted("/*", "comment", { closer: "*/" });

/** A token that one pattern matches from end to end. */
export function whole(first: string, opener: RegExp, is: TokenRule["is"] = Kind.Template): TokenRule {
  return { first, opener, is };
}

export function invalid(
  first: string,
  opener: RegExp,
  errorKind: SyntaxErrorKind = SyntaxErrorKind.Unreadable,
): TokenRule {
  return { first, opener, is: TokenKind.Operator, errorKind };
}

/** A string that may span lines. */
export function multiLine(quote: string, code?: string): TokenRule {
  return quoted(quote, Kind.String, { closer: quote, hasEscapes: true, code });
}

/** A string that ends with whatever its opener's first group says. */
export function raw(first: string, opener: RegExp, closerOf: (mark: string) => string): TokenRule {
  return { first, opener, is: Kind.Template, body: ([, mark]) => quotedBody({ closer: closerOf(mark) }) };
}
