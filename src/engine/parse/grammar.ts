import type { Bracket, Lexicon } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { KeptReason, Rules } from "../model";
import type { Offset, Span, Steps } from "../support";
import type {
  Details,
  Kind,
  NodeId,
  Outline,
  ScalarSpelling,
  SyntaxErrorKind,
  TokenId,
  TokenRun,
  WrittenType,
} from "../tree";
import type { TypeSpelling } from "../types/spelling";
import type { Focus } from "./focus";

/** A syntax error, and the token before which its element is best cut in two. */
export interface SyntaxProblem {
  errorKind: SyntaxErrorKind;
  offset: Offset;
  token: TokenId;
}

/** One text being read. */
export interface ParseContext {
  readonly tokens: Tokens;
  readonly grammar: Grammar;
  readonly types: TypeSpelling | undefined;
  /** The text is values, and not code. */
  readonly isData: boolean;
  readonly focus: Focus;
  readonly collections: Rules["collections"];
  /** As in `Wanted`. */
  readonly followsPath: boolean;
  /** How many constructors are being described, each around the next. */
  openCalls: number;
}

/** Nodes, made on demand. `undefined` marks a stretch of work that gave no node, so that a step can end. */
export type Children = Iterable<ParsedNode | undefined, void>;

/** What some tokens are. It becomes a node of the outline. */
export interface ParsedNode extends Span {
  kind: Kind;
  /** A group of plain data, whose tokens are already this container's elements. */
  plain?: TokenId;
  /** Neighbouring elements of plain data, whose tokens are already nodes. The other fields then describe the first. */
  plainRun?: TokenRun;
  /** A container's elements. For anything else, the containers in it. */
  children?: () => Children;
  details?: Details;
  /** Runs once the node's children are in the outline. */
  afterChildren?: (outline: Outline, node: NodeId) => void;
}

/** One row of a language's table of containers. */
export interface Container {
  /** What comes before the bracket: a called name, with its `new`, or else all the text. Absent for bare brackets. */
  head?: RegExp;
  bracket: Bracket;
  kind: Kind;
  /** A further condition, where the head and the bracket are not enough. */
  when?(group: TokenId, context: ParseContext, first: TokenId): boolean;
  /**
   * Where the elements are, if not between the brackets: in the literal that is the only argument, in one that is the
   * first, or in a list of pairs, which is not a target.
   */
  takes?: "literal" | "firstLiteral" | "pairs";
  /** Whether its elements may be holes, and whether those become `undefined`. */
  holes?: "vanish" | "fill";
  /** It throws on a null, or on a duplicate. */
  rejectsNull?: boolean;
  rejectsRepeats?: boolean;
  /** What in its head is a type: all of it, or its type argument, which is that of its elements or its own. */
  type?: "head" | "elementArgument" | "ownArgument";
  /** The row applies only where this accepts the enclosing or declared type. */
  needsType?(type: WrittenType): boolean;
  /** The operator that makes it a value and a count, as in `[0; 3]`. */
  countMark?: string;
  /** Why it is never flattened. */
  keptBecause?: KeptReason;
  /** Whether it changes one of the elements that it is given. */
  converts?(outline: Outline, node: NodeId, name: string): boolean;
  /** For a container that needs more than a row. If this gives nothing, the row decides. */
  describe?(match: Match, context: ParseContext, type?: WrittenType): ParsedNode | undefined;
}

/** A call such as `new Set<T>(…)`, by its tokens. */
export interface Call {
  first: TokenId;
  /** The name that is called, without `new`, type arguments or white space. */
  name: string;
  isNew: boolean;
  /** What is between `<` and `>`. */
  typeArguments?: Span;
  args: TokenId;
}

/** Tokens that a row describes. */
export interface Match {
  container: Container;
  first: TokenId;
  group: TokenId;
  call?: Call;
}

/** How a language is read from its tokens. A `Run` is some neighbouring tokens. */
export interface Grammar {
  lexicon: Lexicon;
  scalars: ScalarSpelling;
  /** The first row that matches counts. */
  containers: readonly Container[];
  /** What the row for a call in the rule `collections` has, beside its name and kind. */
  userContainer?: Partial<Container>;

  // How elements are written.
  spreadMark?: string;
  callsTakeTypeArguments?: boolean;
  /** What gives an element a key, and so makes its container an object: how it begins, or an operator in it. */
  keys?: { start?: RegExp; mark?: string; unless?: RegExp };
  /** An element is any balanced text between commas, so a missing comma is seldom a syntax error. */
  hasUncheckedElements?: boolean;

  /**
   * What an exact selection means. If absent, the literal that it is by itself.
   * - `inContext`: the same, but braces take their type from what is before them, as in Java.
   * - `anyBrackets`: an array if it looks like one, also in JSON's brackets, whatever its place or its type says.
   */
  exactSelection?: "inContext" | "anyBrackets";

  // The stages of reading, in order.
  /** Notes what the lexicon could not, before anything is described. */
  review?(tokens: Tokens): Steps<void>;
  /**
   * The first token of the container that ends with this group, or `NO_NODE`. If it gives nothing, the table decides.
   */
  containerStart?(group: TokenId, context: ParseContext): TokenId | undefined;
  /** The containers in a piece of code. */
  search(code: TokenRun, context: ParseContext): Children;
  /** The same for a whole text, if that needs different handling. */
  searchText?(context: ParseContext): Children;
  /** If an element goes on past its comma, as `lambda a, b: a` does: a later token that is part of it. */
  tokenPastComma?(item: TokenRun, context: ParseContext): TokenId;
  /** The syntax error that keeps a run from being one element, if any. */
  check(element: TokenRun, context: ParseContext): SyntaxProblem | undefined;
  /** An element without the parentheses and casts around it. */
  unwrap?(element: TokenRun, context: ParseContext): TokenRun;
  /** What an unwrapped element is. If it gives nothing, the table decides. */
  describe?(core: TokenRun, context: ParseContext): ParsedNode | undefined;
  /** Whether an element that is not a container is plainly a function. */
  isFunction?(core: TokenRun, tokens: Tokens): boolean;
}
