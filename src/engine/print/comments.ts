import { skipMatch, type Span } from "../support";

const BLOCK_COMMENT_START = /\/\*|--\[=*\[/y;

/** Whether a comment runs to the end of its line. */
export function isLineComment(source: string, { start }: Pick<Span, "start">): boolean {
  return skipMatch(BLOCK_COMMENT_START, source, start) === start;
}
