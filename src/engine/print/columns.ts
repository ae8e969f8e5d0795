import { Char, isLineBreak, skipBlanks, skipBlanksBack, skipMatch, type Offset } from "../support";
import { eachScalarIn, Flag, gridHeight, isContainer, isNumber, isPackedRows, type NodeId } from "../tree";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";

/** A column, counted from each row's bracket, at which the first elements of rows line up. */
interface Column {
  /** Elements end there, or else numbers have their point there. */
  isAtPoint: boolean;
  place: number;
  rows: number;
  /** The fewest spaces that one of those rows begins with. */
  padding: number;
}

const WHOLE_PART = /[+-]?\d*/y;
const NUMBER = /[^,\]]*/y;

/** If fewer of the rows than this line up, they do so by chance. */
const MIN_SHARE = 2 / 3;

/** Finds the spaces that right-align the first column of a matrix. Spaces that every row has are only padding. */
export class FirstColumn {
  private columns: Column[] | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly style: DocumentStyle,
  ) {}

  /** The spaces to write before an element at `start` that begins a row, or begins a line in one. */
  blanksBefore(node: NodeId): string {
    const { outline } = this.frame;
    const { source, starts } = outline;
    const start = starts[node];
    if (source.charCodeAt(start - 1) !== Char.Space) return "";
    const blanks = this.distanceFromBracket(node);
    if (blanks <= 0) return "";
    const column = (this.columns ??= this.measure()).find(({ isAtPoint, place }) => {
      const end = isAtPoint ? skipMatch(WHOLE_PART, source, start) : outline.ends[node];
      return (isNumber(outline.kind(node)) || (!isAtPoint && this.beginsRow(node))) && blanks + end - start === place;
    });
    return column && blanks > column.padding ? " ".repeat(blanks - column.padding) : "";
  }

  private distanceFromBracket(node: NodeId): number {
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
  private beginsRow(node: NodeId): boolean {
    const { outline } = this.frame;
    const row = node - 1;
    if (row <= this.frame.node || !outline.isList(row) || outline.isEmpty(row)) return false;
    if (isLineBreak(outline.source.charCodeAt(outline.starts[row] + 1))) return false;
    return (
      !isContainer(outline.kind(node)) &&
      skipBlanks(outline.source, outline.insideOf(row).start) === outline.starts[node]
    );
  }

  private measure(): Column[] {
    const { outline, node: literal } = this.frame;
    const { source, starts, ends } = outline;
    const columns = new Map<number, Column>();
    let rows = 0;
    const noteRow = (bracket: Offset, start: Offset, end: Offset, hasPoint: boolean): void => {
      rows++;
      for (const isAtPoint of hasPoint ? [false, true] : [false]) {
        const place = (isAtPoint ? skipMatch(WHOLE_PART, source, start) : end) - bracket;
        const key = isAtPoint ? -place - 1 : place;
        const column = columns.get(key) ?? { isAtPoint, place, rows: 0, padding: Infinity };
        column.rows++;
        column.padding = Math.min(column.padding, start - bracket);
        columns.set(key, column);
      }
    };
    // An object may be packed, with no nodes inside, so rows in objects never count.
    const after = (node: NodeId): NodeId => (outline.isObject(node) ? outline.skip(node) : node + 1);
    for (let node = literal + 1; node < outline.skip(literal); node = after(node)) {
      if (this.beginsRow(node))
        noteRow(outline.insideOf(node - 1).start, starts[node], ends[node], isNumber(outline.kind(node)));
      else if (outline.has(node, Flag.Grid) && outline.isEmpty(node)) {
        const start = starts[node] + gridHeight(outline.flags[node]);
        noteRow(start, start, skipMatch(NUMBER, source, start), true);
      } else if (isPackedRows(outline.flags[node])) {
        const text = outline.coreText(node);
        eachScalarIn(text, (start, end) => {
          if (text[start - 1] === "[")
            noteRow(starts[node] + start, starts[node] + start, starts[node] + end, /[-\d]/.test(text[start]));
        });
      }
    }
    // Of two columns, the one that explains more spaces comes first.
    return [...columns.values()]
      .filter((column) => column.rows >= rows * MIN_SHARE)
      .sort((one, other) => one.padding - other.padding);
  }
}
