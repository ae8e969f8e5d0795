import { Stop, type Scan, type TokenRule } from "../../lex/lexicon";
import { MAX_HEAD_LENGTH } from "../../parse/calls";
import { matchAt, skipMatch, type Offset } from "../../support";
import { Kind } from "../../tree";

const TAG_NAME = /[\p{ID_Continue}$.:-]*/uy;
const IN_TAG = /[\p{ID_Continue}$.:=\s-]{1,4096}|\/\/[^\r\n]*/uy;
const TEXT = /[^<{>}]*/y;
const CLOSING_TAG = /<\s*\/[^<>{}]*>/y;

/** Scans one JSX element with all the elements in it. Their braces are code, and all else is text. */
class ElementScanner {
  private depth: number = 0;
  private isInTag: boolean = true;
  private name: string | undefined;

  scan(scan: Scan): Stop {
    this.name ??= matchAt(TAG_NAME, scan.text, scan.position);
    for (;;) {
      const stop = this.isInTag ? this.scanTag(scan) : this.scanChildren(scan);
      if (stop !== undefined) return stop;
      if (!this.isInTag && this.depth === 0) return Stop.End;
    }
  }

  private scanTag(scan: Scan): Stop | undefined {
    const { text } = scan;
    const start = scan.position;
    const char = text[start];
    if (char === "{") return Stop.Code;
    if (char === ">" || text.startsWith("/>", start)) {
      this.isInTag = false;
      if (char === ">") this.depth++;
      scan.position += char === ">" ? 1 : 2;
    } else if (char === '"' || char === "'") {
      scan.position = text.indexOf(char, start + 1) + 1;
      if (scan.position > 0) scan.noteVerbatim(start, scan.position);
    } else if (char === "<") scan.position = skipTypeArguments(text, start);
    else if (text.startsWith("/*", start)) scan.position = text.indexOf("*/", start + 2) + 2;
    else scan.position = skipMatch(IN_TAG, text, start);
    return scan.position > start ? undefined : Stop.Failed;
  }

  private scanChildren(scan: Scan): Stop | undefined {
    const { text } = scan;
    const start = (scan.position = skipMatch(TEXT, text, scan.position));
    if (start === text.length) return Stop.Failed;
    if (text[start] === "{") return Stop.Code;
    if (text[start] !== "<") {
      // In `<T>(a: T) => a`, this is the first sign that this is not an element.
      scan.position++;
      return scan.comesLater(`</${this.name}`) ? undefined : Stop.Failed;
    }
    const end = skipMatch(CLOSING_TAG, text, start);
    if (end > start) this.depth--;
    else this.isInTag = true;
    scan.position = Math.max(end, start + 1);
    return undefined;
  }
}

function skipTypeArguments(text: string, start: Offset): Offset {
  let depth = 0;
  for (let position = start; position < Math.min(text.length, start + MAX_HEAD_LENGTH * 10); position++) {
    if (text[position] === "<") depth++;
    else if (text[position] === ">" && text[position - 1] !== "=" && --depth === 0) return position + 1;
  }
  return start;
}

/** `<T extends U>` begins a generic function, and the second `<` of a shift begins nothing. */
export const JSX: TokenRule = {
  first: "<",
  opener: /(?<!<)<(?=[\p{ID_Start}$_>])(?!(?:const\s+)?[\w$]+\s+extends\s+[^=>/])/uy,
  body: () => {
    const element = new ElementScanner();
    return (scan) => element.scan(scan);
  },
  is: Kind.Other,
  withCode: Kind.Other,
  isGuess: true,
  isMarkup: true,
};
