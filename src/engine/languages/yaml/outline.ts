import { Tokens } from "../../lex/tokens";
import { matchAt, type Span } from "../../support";
import { isContainer, NO_NODE, type AnyKind, type Outline } from "../../tree";

/** An anchor, or an alias with the anchor that it means. */
export interface Label extends Span {
  name: string;
  anchor?: Label;
  /** For an anchor, the node that it names. */
  node?: number;
}

export const NO_MARK = -1;

/** The outline of a YAML text. A node takes in its anchor and its tag, and its core does not. */
export class YamlOutline extends Tokens {
  /** For each node, where the `-`, `:` or `?` before it stands. */
  readonly marks: number[] = [];
  /** In the order of the text. */
  readonly labels: Label[] = [];
  /** How far the first mapping, sequence and block of text under a key are indented from it. */
  readonly steps: { mapping?: number; sequence?: number; text?: number } = {};

  override get isPlainData(): boolean {
    return false;
  }

  /** The column of a block collection's keys or dashes. Anything else has none. */
  columnOf(node: number): number | undefined {
    return this.details.get(node)?.column;
  }

  /** Where a member or an element begins, with its `?` or `-`. */
  entryStart(node: number): number {
    const mark = this.marks[node];
    return mark === NO_MARK || this.source[mark] === ":" ? this.starts[node] : mark;
  }

  /** Whether a mapping is one `key: value` in a flow sequence, with no braces. */
  isPair(node: number): boolean {
    const details = this.details.get(node);
    return details?.isBare === true && details.column === undefined;
  }

  /** The column of the innermost block collection around a node, or else -1. */
  columnAround(node: number): number {
    for (node = this.parentOf(node); node !== NO_NODE; node = this.parentOf(node)) {
      const column = this.columnOf(node);
      if (column !== undefined) return column;
    }
    return -1;
  }

  /** The header of the block scalar that a node ends in, if it does. */
  lastBlockHeader(node: number): string | undefined {
    const last = this.skip(node) - 1;
    return isContainer(this.kind(last)) ? undefined : matchAt(BLOCK_HEADER, this.source, this.coreOf(last).start);
  }
}

const BLOCK_HEADER = /[|>][-+\d]*/y;

/** The shared layers hand YAML's description only the outlines that its own reader made. */
export function asYaml(outline: Outline<AnyKind>): YamlOutline {
  return outline as YamlOutline;
}
