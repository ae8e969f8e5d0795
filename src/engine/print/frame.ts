import type { Rules } from "../model";
import { isLineBreak, skipBlanks, skipBlanksBack, type Edit, type Span } from "../support";
import type { NodeId, Outline, Run } from "../tree";
import { commaIn, keepsTrailingComma } from "./commas";
import type { Entries } from "./printer-interfaces";

/** The text that is rewritten: the inside of a literal, or a run of its elements. */
export interface Frame extends Span {
  outline: Outline;
  /** The literal. */
  node: NodeId;
  isPartial: boolean;
  layout: Rules["layout"];
  /** How far edits before the frame move it along its line. */
  shift: number;
  /** For a frame that is in no literal: what each of its lines begins with. */
  indent?: string;
  commentsNeedBlank?: boolean;
  keepsSplices?: boolean;
  separator(): string;
  respell?(node: NodeId): string | undefined;
}

/** The text of a run, with the comma that directly follows it. Taking that in keeps it clear of a line comment. */
function frameOfRun(outline: Outline, run: Run): Span & { hasComma: boolean } {
  const { start, end } = outline.spanOfRun(run);
  const hasComma = outline.source[end] === ",";
  return { start, end: hasComma ? end + 1 : end, hasComma };
}

export function frameOfEntries(entries: Entries, needsComma: boolean = false): Span & { hasComma: boolean } {
  const { outline, node, run, isPartial, layout } = entries;
  if (isPartial) return frameOfRun(outline, run);
  const { start, end } = outline.insideOf(node);
  return { start, end, hasComma: needsComma || keepsTrailingComma(outline, node, layout) };
}

/** Removes a run that came out empty, and one comma with it. `comments` is what it leaves behind. */
export function removeRun(outline: Outline, node: NodeId, run: Run, comments: string): Edit[] {
  const { source } = outline;
  const { start, end, hasComma } = frameOfRun(outline, run);
  const isLast = run.after === outline.skip(node);
  const following = hasComma
    ? end - 1
    : commaIn(outline, end, isLast ? outline.insideOf(node).end : outline.starts[run.after]);
  const comma = following >= 0 ? following : commaIn(outline, outline.ends[outline.previousSibling(run.first)], start);
  const commaEdits = hasComma ? [] : [{ start: comma, end: comma + 1, text: "" }];
  if (comments !== "") return [{ start, end, text: comments }, ...commaEdits];
  const before = skipBlanksBack(source, start);
  const after = skipBlanks(source, end);
  const endsLine = isLineBreak(source.charCodeAt(after));
  if (!isLast && !endsLine) return [{ start, end: after, text: "" }, ...commaEdits];
  // The space that led up to the run goes too, and so does a line that it had to itself.
  const lineBreak = source.slice(0, before).endsWith("\r\n") ? before - 2 : before - 1;
  const takesLine = endsLine && isLineBreak(source.charCodeAt(before - 1));
  return [{ start: takesLine ? lineBreak : before, end, text: "" }, ...commaEdits];
}
