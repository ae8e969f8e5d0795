import { Tokens } from "../../lex/tokens";
import type { Embedding } from "../../parse/parser";
import { firstIndex, matchAt, type Offset, type Span } from "../../support";
import { isContainer, NO_NODE, type NodeId, type OutlineOrTokens, type Run } from "../../tree";
import type { Directives } from "./directives";

/** An anchor, or an alias with the anchor that it means. */
export interface Label extends Span {
  name: string;
  anchor?: Label;
  /** For an anchor, the node that it names. */
  node?: NodeId;
}

/** A document, with its directives and all the comments up to the next one. */
export interface YamlDocument extends Span {
  /** Its value's nodes. Empty if it has none, or cannot be read. */
  nodes: Run;
  directives: Directives;
  /** The directives that it would be under if it had none of its own. */
  inherited: Directives;
}

export const NO_MARK = -1;

/** The outline of a YAML text. A node's span includes its anchor and its tag, and its `core` does not. */
export class YamlOutline extends Tokens<"node"> {
  /** For each node, where the `-`, `:` or `?` before it stands. */
  readonly marks: Offset[] = [];
  /** In the order of the text. */
  readonly labels: Label[] = [];
  readonly documents: YamlDocument[] = [];
  /** What each block scalar stands for, by its node. */
  readonly blockValues: Map<NodeId, string> = new Map();
  /** Each node's tag, as `Directives.tagName` spells it. */
  readonly tags: Map<NodeId, string> = new Map();
  embedding: Embedding | undefined;
  /** Where the text ends, with its white space. */
  textEnd: Offset = 0;
  /** How far the first mapping, sequence and block scalar under a key are indented from it. */
  readonly indents: { mapping?: number; sequence?: number; text?: number } = {};

  override get isPlainData(): boolean {
    return false;
  }

  /** Removes the last nodes, from `first` on. */
  forgetFrom(first: NodeId): void {
    for (let node = first; node < this.size; node++)
      for (const notes of [this.details, this.blockValues, this.tags]) notes.delete(node);
    this.size = first;
  }

  /** The documents that hold some nodes, in order. */
  documentsOf(nodes: Iterable<NodeId>): YamlDocument[] {
    const { documents } = this;
    const indexes = Array.from(nodes, (node) =>
      firstIndex(documents.length, (index) => documents[index].nodes.after > node),
    );
    return [...new Set(indexes)].sort((one, other) => one - other).map((index) => documents[index]);
  }

  /** The column of a block collection's keys or dashes. Anything else has none. */
  columnOf(node: NodeId): number | undefined {
    return this.details.get(node)?.column;
  }

  /** Where a property or an element begins, with its `?` or `-`. */
  entryStart(node: NodeId): Offset {
    const mark = this.marks[node];
    return mark === NO_MARK || this.source[mark] === ":" ? this.starts[node] : mark;
  }

  /** Whether a mapping is one `key: value` in a flow sequence, with no braces. */
  isPair(node: NodeId): boolean {
    const details = this.details.get(node);
    return details?.isBare === true && details.column === undefined;
  }

  /** The column of the innermost block collection around a node, or else -1. */
  columnAround(node: NodeId): number {
    for (node = this.parentOf(node); node !== NO_NODE; node = this.parentOf(node)) {
      const column = this.columnOf(node);
      if (column !== undefined) return column;
    }
    return -1;
  }

  /** The header of the block scalar that a node ends in, if it does. */
  lastBlockHeader(node: NodeId): string | undefined {
    const last = this.skip(node) - 1;
    return isContainer(this.kind(last)) ? undefined : matchAt(BLOCK_HEADER, this.source, this.coreOf(last).start);
  }
}

const BLOCK_HEADER = /[|>][-+\d]*/y;

/** The shared layers hand YAML's description only the outlines that its own reader made. */
export function asYaml(outline: OutlineOrTokens): YamlOutline {
  return outline as YamlOutline;
}
