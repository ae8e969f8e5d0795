import { Flag, gridHeight } from "../model/flags";
import { isContainer, isLiteral } from "../model/kinds";
import { Char, isLineBreak, skipBlanks, skipBlanksBack, skipMatch } from "../support/text";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";

/** Where the first elements of the rows with the fewest blanks end, counted from their brackets. */
interface Columns {
  padding: number;
  ends: Set<number>;
  /** The same for their digits before the point. */
  points: Set<number>;
}

const WHOLE_PART = /[+-]?\w*/y;

/** Finds the blanks that right-align the first column of a matrix. Blanks that every row has are only padding. */
export class FirstColumn {
  private columns: Columns | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly style: DocumentStyle,
  ) {}

  /** The blanks to write before an element at `start` that begins a row, or begins a line in one. */
  blanksBefore(node: number): string {
    const { outline } = this.frame;
    const { source, starts } = outline;
    const start = starts[node];
    if (source.charCodeAt(start - 1) !== Char.Space) return "";
    const blanks = this.distanceFromBracket(node);
    if (blanks <= 0) return "";
    const { padding, ends, points } = (this.columns ??= this.measure());
    const isAligned =
      ends.has(blanks + outline.ends[node] - start) ||
      points.has(blanks + skipMatch(WHOLE_PART, source, start) - start);
    return isAligned && blanks > padding ? " ".repeat(blanks - padding) : "";
  }

  private distanceFromBracket(node: number): number {
    const { outline } = this.frame;
    const { source, starts } = outline;
    const before = skipBlanksBack(source, starts[node]);
    if (this.beginsRow(node)) return starts[node] - before;
    if (!isLineBreak(source.charCodeAt(before - 1)) || isContainer(outline.kind(node))) return 0;
    const row = outline.parentOf(node);
    if (row === this.frame.node || !this.beginsRow(row + 1)) return 0;
    const inside = outline.insideOf(row).start;
    return starts[node] - before - (inside - this.style.lineStartOf(inside));
  }

  /** Whether a node is the first element of a row, and stands on the line of the row's bracket. */
  private beginsRow(node: number): boolean {
    const { outline } = this.frame;
    const row = node - 1;
    if (row <= this.frame.node || !isLiteral(outline.kind(row)) || outline.nexts[row] === node) return false;
    return (
      !isContainer(outline.kind(node)) &&
      skipBlanks(outline.source, outline.insideOf(row).start) === outline.starts[node]
    );
  }

  private measure(): Columns {
    const { outline, node: literal } = this.frame;
    let columns: Columns = { padding: Infinity, ends: new Set(), points: new Set() };
    const note = (bracket: number, start: number, end: number): void => {
      if (start - bracket < columns.padding) columns = { padding: start - bracket, ends: new Set(), points: new Set() };
      if (start - bracket > columns.padding) return;
      columns.ends.add(end - bracket);
      columns.points.add(skipMatch(WHOLE_PART, outline.source, start) - bracket);
    };
    for (let node = literal + 1; node < outline.nexts[literal]; node++) {
      if (this.beginsRow(node)) note(outline.insideOf(node - 1).start, outline.starts[node], outline.ends[node]);
      else if (outline.has(node, Flag.Grid) && outline.nexts[node] === node + 1) {
        const start = outline.starts[node] + gridHeight(outline.flags[node]);
        note(start, start, skipMatch(/[^,\]]*/y, outline.source, start));
      }
    }
    return columns;
  }
}
