import type { Lexicon } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { Rules } from "../model/rules";
import type { Steps } from "../support/steps";
import type { Span } from "../support/text";
import type { Fault } from "../tree/faults";
import type { Kind } from "../tree/kinds";
import type { Details, Outline, Run } from "../tree/outline";
import type { ScalarSpelling } from "../tree/scalar-spelling";
import type { Focus } from "./focus";

/** A fault, and the token that the element is best cut before. */
export interface SyntaxProblem {
  fault: Fault;
  offset: number;
  token: number;
}

/** What only a language can say about its tokens. Runs are runs of sibling tokens. */
export interface Syntax {
  lexicon: Lexicon;
  spelling: ScalarSpelling;
  /** Notes what the tokenizer's table could not, before anything is described. */
  review?(tokens: Tokens): Steps<void>;
  /** The first token of the container that ends with this group, or `NO_NODE` if the group cannot end one. */
  containerStart(group: number, context: ParseContext): number;
  /** What an element is. Plain data never comes here. */
  describe(element: Run, context: ParseContext): ParsedNode;
  /** The containers in an element that is none itself. */
  search(code: Run, context: ParseContext): Children;
  /** The same for a whole text, if that is another job. */
  searchText?(context: ParseContext): Children;
  /** If an element goes on past its comma, as `lambda a, b: a` does: a later token that is part of it. */
  tokenPastComma?(item: Run, context: ParseContext): number;
  /** What keeps a run from being one element. */
  check(element: Run, context: ParseContext): SyntaxProblem | undefined;
}

/** One text being read. */
export interface ParseContext {
  readonly tokens: Tokens;
  readonly syntax: Syntax;
  readonly focus: Focus;
  readonly collections: Rules["collections"];
  /** How many constructors are being described, each around the next. */
  openCalls: number;
}

/** Nodes, made as they are wanted. `undefined` stands for some work that gave none. */
export type Children = Iterable<ParsedNode | undefined, void>;

/** A language's description of some tokens. It becomes a node of the outline. */
export interface ParsedNode extends Span {
  kind: Kind;
  /** A group of plain data, whose tokens are this container's elements as they stand. */
  plain?: number;
  /** A container's elements. For anything else, the containers in it. */
  children?: () => Children;
  details?: Details;
  /** Runs once the node's children are in the outline. */
  afterChildren?: (outline: Outline, node: number) => void;
}
