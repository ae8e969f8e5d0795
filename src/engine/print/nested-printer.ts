import {
  blanksAt,
  isLineBreak,
  lineEnd,
  skipBlanks,
  skipBlanksBack,
  type Edit,
  type Offset,
  type Span,
  type Steps,
} from "../support";
import type { NodeId } from "../tree";
import { commaIn, hasTrailingComma } from "./commas";
import { frameOfEntries } from "./frame";
import { isLineComment, Lines } from "./lines";
import { assignComments, type ObjectComments } from "./member-comments";
import { Output } from "./output";
import type { Branch, Entries, KeyTree, Punctuation } from "./printer-interfaces";

/** What a language in brackets may need beyond the usual. */
export interface NestingQuirks {
  /** A comment begins only after a space. */
  commentsNeedBlank?: boolean;
  /** The new text of a value that cannot move as it is written. */
  respell?(key: NodeId, value: NodeId): string | undefined;
}

/** A container that is being written. */
interface OpenBranch {
  branches: Branch[];
  isArray: boolean;
  written: number;
}

/** Writes a tree of dotted keys, one property a line or all on one line, as the object was. */
class TreePrinter {
  private readonly output: Output;
  private readonly isOnLines: boolean;
  private readonly indent: string;
  private readonly unit: string;
  private readonly indents: string[] = [];
  private readonly padding: string;
  private readonly afterComma: string;
  private readonly hasTrailingComma: boolean;
  private readonly endsInComma: boolean;
  private readonly endsAtLineEnd: boolean;
  private isAfterLineComment: boolean = false;
  /** Selected properties begin where the first of them did. */
  private isAtStartOfRun: boolean;

  constructor(
    private readonly object: Entries,
    private readonly punctuation: Punctuation,
    private readonly comments: ObjectComments,
    frame: Span & { hasComma: boolean },
    private readonly quirks: NestingQuirks,
  ) {
    const { outline, node, isPartial, layout, style } = object;
    const { source, starts } = outline;
    const inside = outline.insideOf(node);
    const lines = new Lines(source, inside);
    const beginsLine = (key: NodeId): boolean =>
      isLineBreak(source.charCodeAt(skipBlanksBack(source, starts[key]) - 1));
    const first = lines.isMultiLine ? [...outline.keysOf(node)].find(beginsLine) : undefined;
    const sharesLine = isPartial && !beginsLine(object.run.first);
    this.isOnLines = !sharesLine && (layout === "preserve" ? first !== undefined : layout === "onePerLine");
    this.indent = style.indentAt(inside.start);
    const own = first === node + 1 ? style.indentAt(starts[first]) : "";
    const hasOwnUnit = own.length > this.indent.length && own.startsWith(this.indent);
    this.unit = !this.isOnLines ? "" : hasOwnUnit ? own.slice(this.indent.length) : style.unit;
    this.padding = lines.nextBreak(inside.start) > starts[node + 1] ? blanksAt(source, inside.start) : "";
    this.afterComma = punctuation.comma.endsWith(" ") ? " " : "";
    this.hasTrailingComma = hasTrailingComma(outline, node);
    this.endsInComma = frame.hasComma;
    this.endsAtLineEnd = isLineBreak(source.charCodeAt(skipBlanks(source, frame.end)));
    this.output = new Output(outline, lines);
    this.isAtStartOfRun = isPartial;
    if (lines.isMultiLine)
      this.output.beginAt(frame.start - style.lineStartOf(frame.start), style.indentAt(frame.start));
  }

  *print(tree: KeyTree): Steps<string> {
    const { object, output } = this;
    // A spread would be slow for many small objects.
    const opening = (branch: Branch): OpenBranch => {
      const { branches, isArray } = tree.childrenOf(branch);
      return { branches, isArray, written: 0 };
    };
    const open: OpenBranch[] = [opening(tree.root)];
    this.writeAfter(this.comments.opening);
    for (let parent = open[0]; ; parent = open[open.length - 1]) {
      if (object.budget.isUsedUp(10)) yield;
      const branch = parent.branches.at(parent.written++);
      if (branch) {
        this.beginMember(branch, parent, open.length);
        if (!branch.children) {
          this.writeValue(branch, parent, open.length);
          continue;
        }
        const children = opening(branch);
        if (!parent.isArray) output.write(this.withColon(branch.text));
        output.write(this.bracketsOf(children)[0]);
        open.push(children);
        continue;
      }
      open.pop();
      if (open.length === 0) return this.finish();
      this.space(open.length, parent.isArray ? "" : this.padding);
      output.write(this.bracketsOf(parent)[1]);
      this.writeComma(open[open.length - 1], open.length);
    }
  }

  private withColon(key: string = ""): string {
    return key + this.punctuation.colonAfter(key);
  }

  private bracketsOf({ isArray }: { isArray: boolean }): readonly [string, string] {
    return this.punctuation.brackets[isArray ? "array" : "object"];
  }

  /** A line break, or what stands for one on a single line. */
  private space(level: number, inline: string, emptyLines: number = 0): void {
    const { lineBreak } = this.object.style;
    if (this.isOnLines || this.isAfterLineComment)
      this.output.breakLine(
        lineBreak.repeat(emptyLines + 1),
        (this.indents[level] ??= this.indent + this.unit.repeat(level)),
      );
    else this.output.write(inline);
    this.isAfterLineComment = false;
  }

  private followsEmptyLine(offset: Offset): boolean {
    const { source } = this.object.outline;
    const line = skipBlanksBack(source, offset);
    const lineBefore = skipBlanksBack(source, line - (source[line - 2] === "\r" ? 2 : 1));
    return this.object.layout === "preserve" && source[line - 1] === "\n" && source[lineBefore - 1] === "\n";
  }

  /**
   * The comments to write above a branch. They go with the value, except for headings, which stay above its parents.
   */
  private takeComments({ key, children }: Branch): Span[] {
    const before = this.comments.ofMembers.get(key)?.before;
    if (!before) return [];
    const isHeading = (_comment: Span, index: number): boolean =>
      this.punctuation.keepsHeadings &&
      this.followsEmptyLine(before.at(index + 1)?.start ?? this.object.outline.starts[key]);
    return before.splice(0, children ? before.findLastIndex(isHeading) + 1 : before.length);
  }

  private beginMember(branch: Branch, { written, isArray }: OpenBranch, level: number): void {
    const { source, starts } = this.object.outline;
    const { keepsHeadings } = this.punctuation;
    const nextStart = (): Offset => this.comments.ofMembers.get(branch.key)?.before.at(0)?.start ?? starts[branch.key];
    const keepsEmptyLine = (written > 1 || (keepsHeadings && level === 1)) && this.followsEmptyLine(nextStart());
    const inline = written > 1 ? this.afterComma : isArray ? "" : this.padding;
    if (!this.isAtStartOfRun) this.space(level, inline, Number(keepsEmptyLine));
    this.isAtStartOfRun = false;
    const comments = this.takeComments(branch);
    const { key, value } = branch;
    const beginsWithComment =
      comments.length > 0 || (!branch.children && this.object.outline.comments.hasWithin(starts[key], starts[value]));
    if (inline === "" && !this.isOnLines && beginsWithComment && this.quirks.commentsNeedBlank) this.output.write(" ");
    for (const [index, comment] of comments.entries()) {
      this.writeComment(comment);
      const isHeading = keepsHeadings && this.followsEmptyLine(comments.at(index + 1)?.start ?? nextStart());
      if (this.isAfterLineComment || isLineBreak(source.charCodeAt(skipBlanks(source, comment.end))))
        this.space(level, " ", Number(isHeading));
      else this.output.write(" ");
    }
  }

  private writeValue({ key, value, text }: Branch, parent: OpenBranch, level: number): void {
    const { output } = this;
    const { outline } = this.object;
    const { source, starts, ends, comments } = outline;

    const isShorthand = starts[key] === starts[value];
    const respelled = this.quirks.respell?.(key, value);
    let start = starts[value];
    if (parent.isArray || respelled !== undefined) {
      // An element has no key and no colon, but the comments among them stay.
      for (const comment of comments.within(ends[key], start)) {
        this.writeComment(comment);
        if (this.isAfterLineComment) this.space(level, "");
        else output.write(" ");
      }
    } else if (!isShorthand) {
      output.write(text ?? "");
      start = ends[key];
    } else if (text !== source.slice(start, ends[value])) output.write(this.withColon(text));
    if (respelled === undefined) output.move(start, ends[value]);
    else output.writeVerbatim(parent.isArray ? respelled : `${text}: ${respelled}`);
    output.endBlock();
    this.writeComma(parent, level);
    this.writeAfter(this.comments.ofMembers.get(key)?.after ?? []);
  }

  private writeComma({ written, branches }: OpenBranch, level: number): void {
    if (written < branches.length) this.output.write(this.punctuation.comma.trimEnd());
    else if (level === 1 ? this.endsInComma : this.hasTrailingComma && this.isOnLines) this.output.write(",");
  }

  private writeComment(comment: Span): void {
    const { source } = this.object.outline;
    this.output.writeVerbatim(source.slice(comment.start, comment.end));
    this.isAfterLineComment = isLineComment(source, comment);
  }

  private writeAfter(comments: readonly Span[]): void {
    const { source } = this.object.outline;
    for (const comment of comments) {
      this.output.write(source.slice(skipBlanksBack(source, comment.start), comment.start) || " ");
      this.writeComment(comment);
    }
  }

  private finish(): string {
    for (const comment of this.comments.closing) {
      this.space(1, " ");
      this.writeComment(comment);
    }
    const { outline, node, isPartial } = this.object;
    const keepsEmptyLine = this.punctuation.keepsHeadings && this.followsEmptyLine(outline.insideOf(node).end);
    if (!isPartial) this.space(0, this.padding, Number(keepsEmptyLine));
    else if (this.isAfterLineComment && !this.endsAtLineEnd) this.space(1, "");
    return this.output.toString();
  }
}

/** A run includes the comments that end its last line, which go where their property goes. */
function frameOf(entries: Entries): Span & { hasComma: boolean } {
  const { outline, node, run, isPartial } = entries;
  const frame = frameOfEntries(entries);
  if (!isPartial) return frame;
  const { source, comments } = outline;
  const end = comments.endAround(skipBlanks(source, frame.end));
  const mayMove =
    end !== undefined &&
    lineEnd(source, end) === end &&
    (frame.hasComma ||
      commaIn(outline, end, run.after < outline.skip(node) ? outline.starts[run.after] : outline.insideOf(node).end) <
        0);
  return mayMove ? { ...frame, end } : frame;
}

export function* printNested(
  object: Entries,
  punctuation: Punctuation,
  tree: KeyTree,
  quirks: NestingQuirks = {},
): Steps<Edit> {
  const frame = frameOf(object);
  const comments = yield* assignComments(object, frame, tree.leaves);
  const text = yield* new TreePrinter(object, punctuation, comments, frame, quirks).print(tree);
  return { start: frame.start, end: frame.end, text };
}
