import { TextBuilder } from "../../../print/text-builder";
import { hasLineBreak, lineStart, skipMatch, type Edit, type Offset, type Span } from "../../../support";
import { Kind, NO_NODE, type NodeId } from "../../../tree";
import { NO_MARK, type YamlOutline } from "../outline";
import { shifted } from "./moved-text";
import type { Gap, Note } from "./notes";
import type { YamlStyle } from "./style";

/** A key that is longer than this needs a `?` before it. */
export const MAX_IMPLICIT_KEY = 1000;
/** The rest of a line and the empty lines after it, up to the end of the text or the next content. */
const WHITE_SPACE = /[ \t\r\n]*/y;

/** Writes the lines of a block collection. Values move as text, with all their lines. */
export class BlockWriter {
  private readonly output: TextBuilder;
  private isEmpty: boolean = true;
  private lastValue: NodeId = NO_NODE;
  /** The column that the last value belongs to, and how far it moved. */
  private last: { column: number; shift: number } = { column: 0, shift: 0 };
  /** If nothing has followed a block scalar yet, its header. Empty lines could then become part of it. */
  private blockHeader: string | undefined;

  /** @param startColumn where the new text begins on its line */
  constructor(
    private readonly outline: YamlOutline,
    private readonly style: YamlStyle,
    private readonly startColumn: number,
  ) {
    this.output = new TextBuilder(outline.source);
  }

  beginLine(column: number): void {
    this.output.write(
      this.isEmpty ? " ".repeat(Math.max(0, column - this.startColumn)) : this.style.lineBreak + " ".repeat(column),
    );
    this.isEmpty = false;
    this.blockHeader = undefined;
  }

  write(text: string): void {
    this.output.write(text);
  }

  writeKey(key: string, column: number): void {
    this.write(key.length > MAX_IMPLICIT_KEY ? `? ${key}${this.style.lineBreak}${" ".repeat(column)}:` : `${key}:`);
  }

  /** Comments are indented to `column`, unless they were left of `least`. */
  writeNotes(notes: readonly Note[], column: number, least: number = column): void {
    for (const note of notes)
      this.writeNote(note, note.column !== undefined && note.column < least ? note.column : column);
  }

  /** Writes the comments that belong to the last value. */
  writeAfter({ trailing, under }: Gap): void {
    const { column, shift } = this.last;
    if (trailing) this.output.copy(trailing.start, trailing.end);
    for (const note of under) this.writeNote(note, Math.max(column, (note.column ?? 0) + shift));
  }

  /** Where the text to move begins, when a value is placed after this `-` or `:`. */
  movedStart(node: NodeId, mark: "-" | ":"): Offset {
    const { outline } = this;
    const own = outline.marks[node];
    if (own === NO_MARK || outline.source[own] !== mark || outline.columnOf(outline.parentOf(node)) === undefined)
      return outline.starts[node];
    // Only after a `?` may a block share the line of its colon.
    const isCompact =
      mark === ":" &&
      outline.columnOf(node) !== undefined &&
      !hasLineBreak(outline.source.slice(own, outline.coreOf(node).start));
    return isCompact ? outline.starts[node] : own + 1;
  }

  /** Writes a value after the `-` or `:` that has just been written for an entry at `column`. */
  writeValue(node: NodeId, mark: "-" | ":", column: number): void {
    const { outline, style } = this;
    const start = this.movedStart(node, mark);
    const text = outline.source.slice(start, outline.ends[node]);
    const [own, around] = [outline.columnOf(node), outline.columnOf(outline.parentOf(node))];
    const isMultiLine = hasLineBreak(text);
    let shift = column - (around ?? (isMultiLine ? style.indentAt(start).length - style.unit.length : column));
    if (start < outline.starts[node] || text === "") {
      // The text brings what followed its old mark, such as a comment and a line break.
      this.write(isMultiLine ? shifted(text, shift) : text);
    } else if (own !== undefined && outline.coreOf(node).start === start) {
      // A block collection begins on the line of a dash, but on the line below a key.
      const inset = mark === "-" ? 2 : outline.kind(node) === Kind.Array ? style.sequenceIndent : style.unit.length;
      shift = column + inset - own;
      this.write((mark === "-" ? " " : style.lineBreak + " ".repeat(column + inset)) + shifted(text, shift));
    } else {
      // A scalar, a flow collection, or a block that begins with its anchor or tag.
      if (own !== undefined && own + shift <= column) shift = column + 2 - own;
      this.write(` ${shifted(this.needsBraces(node, mark, text) ? `{${text}}` : text, shift, column + 1)}`);
    }
    this.noteValue(node, column, shift);
  }

  /** The `a: 1` of `[a: 1]` can go without braces only after a dash, and only if it is valid in block style. */
  private needsBraces(node: NodeId, mark: "-" | ":", text: string): boolean {
    const { outline } = this;
    if (!outline.isPair(node)) return false;
    const hasSpaceAfterColon = outline.source[outline.marks[node + 2] + 1] === " ";
    return mark !== "-" || hasLineBreak(text) || !/^[^?:].*: \S/.test(text) || !hasSpaceAfterColon;
  }

  /** Writes what is left of a mapping, after a dash. `lastValue` is what that ends with, if it is a block. */
  writeParts(parts: readonly Span[], mapping: NodeId, lastValue: NodeId, column: number): void {
    const { outline } = this;
    const text = parts.map(({ start, end }) => outline.source.slice(start, end)).join("") || "{}";
    const own = outline.columnOf(mapping);
    const shift = hasLineBreak(text) ? column + 2 - (own ?? this.style.indentAt(outline.starts[mapping]).length) : 0;
    this.write(` ${shifted(text, shift, own === undefined ? column + 1 : 0)}`);
    this.last = { column, shift };
    this.lastValue = NO_NODE;
    this.blockHeader = lastValue === NO_NODE ? undefined : outline.lastBlockHeader(lastValue);
  }

  /** Writes an entry as it stands. */
  copyEntry(start: Offset, value: NodeId, column: number): void {
    this.output.copy(start, this.outline.ends[value]);
    this.noteValue(value, column, 0);
  }

  /** Writes a new scalar, such as a piece of a split string, after a dash. */
  writeMade(text: string, column: number): void {
    this.write(` ${text}`);
    this.last = { column, shift: 0 };
  }

  get text(): string {
    return this.output.toString();
  }

  /** The edit that puts the new lines in place of a span, whose last value was `lastValue`. */
  finish({ start, end }: Span, lastValue: NodeId): Edit {
    const { source } = this.outline;
    const { text } = this;
    const isStillLast = this.lastValue === lastValue && this.last.shift === 0;
    const following = source.slice(end, Math.min(this.outline.textEnd, skipMatch(WHITE_SPACE, source, end)));
    const safe =
      isStillLast && !following.includes("\t")
        ? following
        : this.safeAfterLastValue(following, text, end + following.length);
    return safe === following ? { start, end, text } : { start, end: end + following.length, text: text + safe };
  }

  /** Spaces on the next lines could join a block scalar, and a tab there is valid only after some values. */
  private safeAfterLastValue(space: string, text: string, next: number): string {
    const { blockHeader, style } = this;
    if (blockHeader === undefined && !/[\r\n].*\t/.test(space)) return space;
    const lineBreaks = space.match(/\r\n?|\n/g) ?? [];
    const isAtEnd = next === this.outline.textEnd;
    const indent =
      isAtEnd || lineBreaks.length === 0 ? "" : space.slice(lineStart(space, space.length)).replaceAll("\t", " ");
    if (!blockHeader?.includes("+")) return lineBreaks.join("") + indent;
    // A scalar that keeps its line breaks has them all in its text, but for the last one.
    return (lineBreaks.at(0) ?? (/[\r\n] *$/.test(text) ? style.lineBreak : "")) + indent;
  }

  private noteValue(node: NodeId, column: number, shift: number): void {
    this.last = { column, shift };
    this.lastValue = node;
    this.blockHeader = this.outline.lastBlockHeader(node);
  }

  private writeNote({ start, end, isComment }: Note, column: number): void {
    const { blockHeader } = this;
    if (!isComment && (this.isEmpty || blockHeader?.includes("+"))) return;
    this.beginLine(isComment ? column : 0);
    const isSafe = blockHeader === undefined && !this.outline.source.slice(start, end).includes("\t");
    if (isComment || isSafe) this.output.copy(start, end);
    else this.blockHeader = blockHeader;
  }
}
