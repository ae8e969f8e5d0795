import {
  blanksAt,
  isLineBreak,
  lineEnd,
  skipBlanks,
  skipLineBreak,
  skipMatch,
  type Offset,
  type Span,
} from "../support";

/** Finds the line breaks in one span of a text. No search looks past the span. */
export class Lines {
  readonly isMultiLine: boolean;
  private readonly body: string;
  private readonly hasReturns: boolean;
  private searchedFrom: Offset = -1;
  private found: Offset = -1;

  constructor(
    private readonly source: string,
    private readonly span: Span,
  ) {
    this.body = source.slice(span.start, span.end);
    this.hasReturns = this.body.includes("\r");
    this.isMultiLine = this.hasReturns || this.body.includes("\n");
  }

  /** The first line break from `offset` on, or else the end of the span. */
  nextBreak(offset: Offset): Offset {
    const { start, end } = this.span;
    if (!this.isMultiLine) return end;
    if (offset >= this.searchedFrom && offset <= this.found) return this.found;
    this.searchedFrom = offset;
    if (this.hasReturns) return (this.found = lineEnd(this.source, offset, end));
    const index = this.body.indexOf("\n", offset - start);
    return (this.found = index < 0 ? end : start + index);
  }

  hasBreak(start: Offset, end: Offset): boolean {
    return this.nextBreak(start) < end;
  }

  /** The line break that ends a stretch's first line, repeated to keep its longest run of empty lines. */
  breaksIn(start: Offset, end: Offset, keepsEmptyLines: boolean): string {
    const { source } = this;
    let position = this.nextBreak(start);
    const lineBreak = source.slice(position, skipLineBreak(source, position));
    let most = 0;
    for (let inRow = 0; keepsEmptyLines && position < end;) {
      const content = skipBlanks(source, skipLineBreak(source, position));
      inRow = content < end && isLineBreak(source.charCodeAt(content)) ? inRow + 1 : 0;
      most = Math.max(most, inRow);
      position = this.nextBreak(content);
    }
    return most === 0 ? lineBreak : lineBreak.repeat(most + 1);
  }

  /** The indentation of the first line after `offset` that begins with more than a closing bracket or a comment. */
  nextIndent(offset: Offset): string {
    const { source } = this;
    for (let position = this.nextBreak(offset); position < this.span.end; position = this.nextBreak(position)) {
      position = skipLineBreak(source, position);
      const indent = blanksAt(source, position);
      if (!/[\r\n\])}/#*]/.test(source.charAt(position + indent.length))) return indent;
    }
    return blanksAt(source, skipLineBreak(source, this.nextBreak(offset)));
  }
}

const BLOCK_COMMENT_START = /\/\*|--\[=*\[/y;

/** Whether a comment runs to the end of its line. */
export function isLineComment(source: string, { start }: Pick<Span, "start">): boolean {
  return skipMatch(BLOCK_COMMENT_START, source, start) === start;
}
