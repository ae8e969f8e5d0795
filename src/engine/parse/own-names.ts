import type { Tokens } from "../lex/tokens";
import { getOrMake, lineEnd, lineStart, oncePer, type Offset } from "../support";
import { isText, NO_NODE } from "../tree";
import type { Naming } from "./naming";

// Whether a name such as `sum` or `_` still means what a library calls so.

const DECLARING_WORD = /\b(?:def|class|function|const|let|var|val|as|for|lambda)\s+(?:[\w$]+\s*,\s*)*$|\bfun\b[^(=]*$/;
/** `= 0`, `, n = 0, 0`, `, i) =>` and `} = libraries` */
const ASSIGNED = /^(?:,[\w\s,]*)?[\s)}\]]*(?::?=(?!=)|=>)/;
const IMPORT = /^\s*(?:import|from|use)\s/;
const MAX_LINE_LENGTH = 300;

/** For each text, the declarations of the names that were asked about. */
const declarationsIn = oncePer(() => new Map<string, string[]>());

/** The line that a name is on or, in a list of imports, the whole statement. */
function statementAt(offset: Offset, tokens: Tokens): string {
  const { source } = tokens;
  const linesOf = (start: Offset, end: Offset): string =>
    source.slice(
      lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH)),
      lineEnd(source, end, end + MAX_LINE_LENGTH),
    );
  const list = tokens.nodeAt(offset, (token) => tokens.opener(token) !== undefined && tokens.starts[token] < offset);
  const isInImport = list !== NO_NODE && IMPORT.test(linesOf(tokens.starts[list], tokens.starts[list]));
  return isInImport ? linesOf(tokens.starts[list], tokens.ends[list]) : linesOf(offset, offset);
}

function declaresAt(start: Offset, end: Offset, tokens: Tokens, isParameter: (offset: Offset) => boolean): boolean {
  const { source } = tokens;
  const before = source.slice(lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH)), start);
  const after = source.slice(end, end + MAX_LINE_LENGTH);
  if (DECLARING_WORD.test(before) || IMPORT.test(statementAt(start, tokens))) return true;
  // A member of something else, or a type after its colon.
  if (/(?<!prototype)\.$|(?::|->)\s*$/.test(before)) return false;
  return ASSIGNED.test(after) || (/^\s*$/.test(before) && /^:.*=/.test(after)) || isParameter(start);
}

function findDeclarations(name: string, tokens: Tokens, naming: Naming): string[] {
  const { source, span } = tokens;
  const blockAround = naming.blocksIn(tokens);
  const isParameter = (offset: Offset): boolean =>
    blockAround(tokens.nodeFrom(offset))?.parameters === tokens.parentOf(tokens.nodeFrom(offset));
  const isCode = (offset: Offset): boolean =>
    tokens.comments.endAround(offset) === undefined &&
    !isText(tokens.kind(tokens.nodeAt(offset, (token) => tokens.ends[token] > offset)));
  const words = source.slice(span.start, span.end).matchAll(new RegExp(`(?<![\\w$])${name}(?![\\w$])`, "g"));
  const starts = Array.from(words, ({ index }) => span.start + index);
  const declared = starts.filter(
    (start) => isCode(start) && declaresAt(start, start + name.length, tokens, isParameter),
  );
  return [...new Set(declared.map((start) => statementAt(start, tokens)))];
}

/** The statements that declare or import a name, anywhere in the text. */
export function declarationsOf(name: string, tokens: Tokens, naming: Naming): readonly string[] {
  return getOrMake(declarationsIn(tokens), name, () => findDeclarations(name, tokens, naming));
}
