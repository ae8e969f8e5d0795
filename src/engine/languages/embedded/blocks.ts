import type { Embedding } from "../../parse/parser";
import type { Span, Steps } from "../../support";

/** Code inside a document of another language. */
export interface CodeBlock extends Span {
  /** The language as the document names it: an id, a file extension or a nickname. */
  name: string;
  embedding?: Embedding;
  /**
   * For front matter: all of it, including its `---` lines. Only a cursor or a selection within this span targets it.
   */
  frontMatter?: Span;
}

/** Finds the blocks of code in a text, in order. */
export type FindBlocks = (text: string) => Steps<CodeBlock[]>;
