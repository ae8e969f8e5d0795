import type * as JsDiff from "diff";
import { normalize, sep } from "node:path";
import { pathWithin, realPathOf } from "./globs";

const CONTEXT_LINES = 3;
/** Finding the shortest diff takes quadratic time. With more changed lines than this, they become one hunk. */
const MAX_CHANGED_LINES = 2000;
/** So does a longer stretch from the first change to the last, since each line takes a hundred bytes to compare. */
const MAX_COMPARED_LINES = 1_000_000;
const LINE_FEED = 0x0a;
const NO_LINE_END = "\n\\ No newline at end of file\n";

function countLines(bytes: Buffer): number {
  let count = bytes.length > 0 && bytes.at(-1) !== LINE_FEED ? 1 : 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === LINE_FEED) count++;
  return count;
}

/** How many bytes of whole lines two texts share at their start, and then at their end. */
function sharedEnds(before: Buffer, after: Buffer): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head > 0 && before[head - 1] !== LINE_FEED) head--;
  while (tail < most - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const beginsLine = (bytes: Buffer): boolean =>
    bytes.length - tail === head || bytes[bytes.length - 1 - tail] === LINE_FEED;
  while (tail > 0 && !(beginsLine(before) && beginsLine(after))) tail--;
  return { head, tail };
}

/** The lines of context above the offset `start` and below the offset `end`, which both begin a line. */
function contextAround(bytes: Buffer, start: number, end: number): { above: Buffer; below: Buffer } {
  let [from, to] = [start, end];
  for (let count = 0; count < CONTEXT_LINES; count++) {
    from = from < 2 ? 0 : bytes.lastIndexOf(LINE_FEED, from - 2) + 1;
    to = bytes.indexOf(LINE_FEED, to) + 1 || bytes.length;
  }
  return { above: bytes.subarray(from, start), below: bytes.subarray(end, to) };
}

/** Each line with a mark before it. */
function marked(mark: string, lines: Buffer): Buffer {
  const lacksLineEnd = lines.length > 0 && lines.at(-1) !== LINE_FEED;
  const result = Buffer.allocUnsafe(lines.length + countLines(lines) + (lacksLineEnd ? NO_LINE_END.length : 0));
  let length = 0;
  for (let at = 0; at < lines.length; at++) {
    if (at === 0 || lines[at - 1] === LINE_FEED) result[length++] = mark.charCodeAt(0);
    result[length++] = lines[at];
  }
  if (lacksLineEnd) result.write(NO_LINE_END, length);
  return result;
}

function shortestHunks(before: Buffer, after: Buffer, linesAbove: number): Buffer | undefined {
  const { formatPatch, structuredPatch, OMIT_HEADERS } = require("diff") as typeof JsDiff;
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_CHANGED_LINES };
  // In Latin-1 each byte is one character.
  const patch = structuredPatch("", "", before.toString("latin1"), after.toString("latin1"), "", "", options);
  for (const hunk of patch?.hunks ?? []) {
    hunk.oldStart += linesAbove;
    hunk.newStart += linesAbove;
  }
  return patch && Buffer.from(formatPatch(patch, OMIT_HEADERS), "latin1");
}

function hunksOf(before: Buffer, after: Buffer): Buffer[] {
  const { head, tail } = sharedEnds(before, after);
  const { above, below } = contextAround(before, head, before.length - tail);
  const linesAbove = countLines(before.subarray(0, head - above.length));
  const [old, changed] = [before, after].map((bytes) =>
    bytes.subarray(head - above.length, bytes.length - tail + below.length),
  );
  const [oldLines, newLines] = [old, changed].map(countLines);
  const shortest = oldLines + newLines <= MAX_COMPARED_LINES ? shortestHunks(old, changed, linesAbove) : undefined;
  if (shortest) return [shortest];
  const [removed, added] = [before, after].map((bytes) => bytes.subarray(head, bytes.length - tail));
  const header = Buffer.from(`@@ -${linesAbove + 1},${oldLines} +${linesAbove + 1},${newLines} @@\n`);
  return [header, marked(" ", above), marked("-", removed), marked("+", added), marked(" ", below)];
}

/** A file's name as `patch -p0` and `git apply -p0` take it: from the working folder, and past any link. */
function labelOf(file: string): string {
  const name = pathWithin(realPathOf("."), realPathOf(file)) ?? normalize(file).replaceAll(sep, "/");
  if (/["\\\t\r\n]/.test(name)) return JSON.stringify(name);
  // A tab tells patch where a name with spaces ends.
  return name.includes(" ") ? `${name}\t` : name;
}

/** A unified diff of the file's own bytes, in pieces, so that `patch` takes it in any encoding. */
export function unifiedDiff(file: string, before: Buffer, after: Buffer): Buffer[] {
  const label = labelOf(file);
  return [Buffer.from(`--- ${label}\n+++ ${label}\n`), ...hunksOf(before, after)];
}
