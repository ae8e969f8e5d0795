import type { Branch, Entries, KeyTree } from "../../../print/printer-interfaces";
import {
  isLineBreak,
  lineStart,
  matchAt,
  skipBlanksBack,
  type Edit,
  type Offset,
  type Span,
  type Steps,
} from "../../../support";
import type { NodeId } from "../../../tree";
import type { YamlOutline } from "../outline";
import { BlockWriter } from "./block-writer";
import { endOfEntries, NO_GAP, readGap, type Gap, type Note } from "./notes";
import type { YamlStyle } from "./style";

/** The comments that move with a value. */
interface Notes {
  /** They go above the parent keys that are created for it. */
  outer: Note[];
  inner: Note[];
  after: Gap;
}

interface OpenBlock {
  branches: Branch[];
  isArray: boolean;
  written: number;
  column: number;
}

/** Comments that say something about the whole file, and stay at its top. */
const FILE_COMMENT = /#(?:[!%]|cloud-config|\s*(?:yaml-language-server|yamllint|vim?:|-\*-|SPDX-|[Cc]opyright))/y;

/** Where the comments begin that stand directly above an entry, in its column. */
function startWithComments({ source, comments }: YamlOutline, entry: Offset, column: number): Offset {
  let start = entry;
  while (skipBlanksBack(source, start) === start - column && isLineBreak(source.charCodeAt(start - column - 1))) {
    const above = lineStart(source, start - column - (source.startsWith("\r\n", start - column - 2) ? 2 : 1)) + column;
    if (
      comments.endAround(above) === undefined ||
      source.slice(above - column, above) !== " ".repeat(column) ||
      source[above] !== "#"
    )
      break;
    if (matchAt(FILE_COMMENT, source, above)) return entry;
    start = above;
  }
  return start;
}

/** Writes a tree of dotted keys as nested blocks. */
export class BlockTreePrinter {
  private readonly column: number;
  private readonly span: Span;
  private readonly writer: BlockWriter;
  private readonly style: YamlStyle;
  private readonly notes: Map<Branch, Notes> = new Map();
  private closing: Note[] = [];

  constructor(
    private readonly object: Entries,
    private readonly outline: YamlOutline,
    private readonly tree: KeyTree,
  ) {
    const { node, run, isPartial } = object;
    const first = outline.entryStart(run.first);
    this.column = outline.columnOf(node) ?? 0;
    this.span = {
      start: isPartial ? first : startWithComments(outline, first, this.column),
      end: endOfEntries(outline, outline.ends[outline.lastOf(run)], this.column),
    };
    this.style = object.style as YamlStyle;
    this.writer = new BlockWriter(outline, this.style, this.column);
  }

  *print(): Steps<Edit> {
    const { object, tree, writer, style } = this;
    yield* this.assignNotes();
    const open: OpenBlock[] = [{ ...tree.childrenOf(tree.root), written: 0, column: this.column }];
    // The dashes that will begin the next line, and whether a value was written since the last key was opened.
    let [dashes, isAfterValue] = ["", true];
    for (let block = open.at(-1); block; block = open.at(-1)) {
      if (object.budget.isUsedUp(20)) yield;
      const branch = block.branches.at(block.written++);
      if (!branch) {
        open.pop();
        continue;
      }
      const { column, isArray } = block;
      if (isAfterValue) writer.writeNotes(this.notes.get(this.firstLeaf(branch))?.outer ?? [], column, this.column);
      isAfterValue = !branch.children;
      if (branch.children && isArray) dashes += "- ";
      else {
        // A comment above a list's first value is about the list, and goes above its key.
        const isAtList = branch.children !== undefined && tree.childrenOf(branch).isArray;
        writer.writeNotes(
          this.notes.get(isAtList ? this.firstLeaf(branch) : branch)?.inner.splice(0) ?? [],
          column - dashes.length,
          this.column,
        );
        writer.beginLine(column - dashes.length);
        writer.write(isArray ? `${dashes}-` : dashes);
        if (!isArray) writer.writeKey(branch.text ?? "", column);
        dashes = "";
      }
      if (branch.children) {
        const children = tree.childrenOf(branch);
        const inset = isArray ? 2 : children.isArray ? style.sequenceIndent : style.unit.length;
        open.push({ ...children, written: 0, column: column + inset });
      } else this.writeValue(branch, isArray ? "-" : ":", column);
    }
    writer.writeNotes(this.closing, this.column);
    return writer.finish(this.span, tree.leaves[tree.leaves.length - 1].value);
  }

  private writeValue(leaf: Branch, mark: "-" | ":", column: number): void {
    const { outline, writer } = this;
    const { value } = leaf;
    writer.writeValue(value, mark, column);
    writer.writeAfter(this.notes.get(leaf)?.after ?? NO_GAP);
    // The comments between a key and its value, if they did not move with it.
    const skipped =
      outline.comments.size === 0
        ? []
        : outline.comments.within(outline.entryStart(leaf.key), writer.movedStart(value, mark));
    writer.writeNotes(
      skipped.map((span) => ({ ...span, isComment: true })),
      column,
    );
  }

  private firstLeaf(branch: Branch): Branch {
    while (branch.children) [branch] = this.tree.childrenOf(branch).branches;
    return branch;
  }

  private *assignNotes(): Steps<void> {
    const { outline, span } = this;
    let previous: { value: NodeId; notes: Notes } | undefined;
    for (const leaf of [...this.tree.leaves, undefined]) {
      if (this.object.budget.isUsedUp(10)) yield;
      const column = previous && (outline.columnOf(outline.parentOf(previous.value)) ?? Infinity);
      const gap = readGap(
        outline,
        previous ? outline.ends[previous.value] : span.start,
        leaf ? outline.entryStart(leaf.key) : span.end,
        column,
      );
      const { others } = gap;
      // Comments directly after a value and before an empty line belong to what is above them.
      const firstEmpty = previous && gap.outerCount === 0 ? others.findIndex(({ isComment }) => !isComment) : -1;
      const closing = others.slice(0, Math.max(0, firstEmpty)).every((note) => (note.column ?? -1) >= this.column)
        ? Math.max(0, firstEmpty)
        : 0;
      const inner = Math.max(gap.outerCount, others.findLastIndex(({ isComment }) => !isComment) + 1);
      if (previous) previous.notes.after = { ...gap, under: [...gap.under, ...others.slice(0, closing)] };
      if (!leaf) this.closing = others.slice(closing);
      else
        this.notes.set(
          leaf,
          (previous = {
            value: leaf.value,
            notes: { outer: others.slice(closing, inner), inner: others.slice(inner), after: NO_GAP },
          }).notes,
        );
    }
  }
}
