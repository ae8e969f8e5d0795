import type * as JsDiff from "diff";

const CONTEXT_LINES = 3;
/** Finding the shortest diff takes quadratic time. With more changed lines than this, they become one hunk. */
const MAX_CHANGED_LINES = 2000;

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** One hunk from the first line that differs to the last. */
function singleHunk(before: string[], after: string[]): JsDiff.StructuredPatchHunk {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const marked = (mark: string, lines: string[]): string[] =>
    lines.flatMap((line) =>
      line.endsWith("\n") ? mark + line.slice(0, -1) : [mark + line, "\\ No newline at end of file"],
    );
  const above = before.slice(Math.max(0, head - CONTEXT_LINES), head);
  const below = before.slice(before.length - tail).slice(0, CONTEXT_LINES);
  const [removed, added] = [before, after].map((lines) => lines.slice(head, lines.length - tail));
  const [start, context] = [head - above.length + 1, above.length + below.length];
  return {
    oldStart: start,
    newStart: start,
    oldLines: removed.length + context,
    newLines: added.length + context,
    lines: [marked(" ", above), marked("-", removed), marked("+", added), marked(" ", below)].flat(),
  };
}

/** A unified diff of the file's own bytes, so that `patch` takes it in any encoding. */
export function unifiedDiff(name: string, before: Buffer, after: Buffer): Buffer {
  const { formatPatch, structuredPatch, OMIT_HEADERS } = require("diff") as typeof JsDiff;
  // In Latin-1 each byte is one character.
  const [old, changed] = [before.toString("latin1"), after.toString("latin1")];
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_CHANGED_LINES };
  const hunks = structuredPatch(name, name, old, changed, "", "", options)?.hunks ?? [
    singleHunk(linesOf(old), linesOf(changed)),
  ];
  const body = formatPatch({ oldFileName: name, newFileName: name, oldHeader: "", newHeader: "", hunks }, OMIT_HEADERS);
  // A tab tells patch where a name with spaces ends.
  const label = name.includes(" ") ? `${name}\t` : name;
  return Buffer.concat([Buffer.from(`--- ${label}\n+++ ${label}\n`), Buffer.from(body, "latin1")]);
}
