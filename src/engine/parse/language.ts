import type { Bracket, Lexicon } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import { FlattenError, type KeptReason, type Rules } from "../model";
import { BRACKET_PRINTERS } from "../print/bracket-printers";
import type { Printers } from "../print/printers";
import type { Span, Steps } from "../support";
import type { Details, Fault, Kind, Outline, Run, ScalarSpelling, WrittenType } from "../tree";
import type { FixUp, FixUpRequest, Flattening } from "../types/flattening";
import type { TypeSpelling } from "../types/spelling";
import type { RowSizes } from "../types/zeros";
import type { Focus } from "./focus";
import type { ResultChecks } from "./meaning";
import type { AffectedName, Naming } from "./naming";
import type { ObjectSyntax } from "./object-syntax";

/** The containers that a reader must find. It may pass over others. */
export interface Wanted {
  accepts(kind: Kind): boolean;
  /** An array that holds only scalars, and lies in no other container, is of no interest. */
  onlyNested?: boolean;
  /** In an array, every grid will open as a whole, and every object will stay whole. */
  takesDataWhole?: boolean;
  /** The same goes for arrays of strings and nulls. */
  takesRowsWhole?: boolean;
}

/** How a code block stands in its page. */
export interface Embedding {
  /** So many spaces at the start of each line belong to the page. */
  indent: number;
  /** A line that begins with this ends the block. */
  closer: string;
}

export interface ReadRequest {
  source: string;
  /** The part to read, as if nothing stood around it. */
  span: Span;
  /** The same with the white space at its ends, where that has a meaning. */
  bounds?: Span;
  embedding?: Embedding;
  /** Containers that touch none of these may be left out. */
  focus: readonly Span[];
  wanted: Wanted;
  collections: Rules["collections"];
  /** In an array that lies this deep or deeper, a grid or an object may be one node with no children. */
  packsFromDepth?: number;
}

/** A fault, and the token that the element is best cut before. */
export interface SyntaxProblem {
  fault: Fault;
  offset: number;
  token: number;
}

/** One text being read. */
export interface ParseContext {
  readonly tokens: Tokens;
  readonly language: Language;
  readonly focus: Focus;
  readonly collections: Rules["collections"];
  /** How many constructors are being described, each around the next. */
  openCalls: number;
}

/** Nodes, made as they are wanted. `undefined` stands for some work that gave none. */
export type Children = Iterable<ParsedNode | undefined, void>;

/** What some tokens are. It becomes a node of the outline. */
export interface ParsedNode extends Span {
  kind: Kind;
  /** A group of plain data, whose tokens are this container's elements as they stand. */
  plain?: number;
  /** Neighbouring elements of plain data, which are nodes as they stand. The rest then describes the first. */
  plainRun?: Run;
  /** A container's elements. For anything else, the containers in it. */
  children?: () => Children;
  details?: Details;
  /** Runs once the node's children are in the outline. */
  afterChildren?: (outline: Outline, node: number) => void;
}

/** One row of a language's table of containers. */
export interface Container {
  /** What stands before the bracket: a called name, with its `new`, or else all the text. Absent for brackets alone. */
  head?: RegExp;
  bracket: Bracket;
  kind: Kind;
  /** Narrows the row, where its head and bracket do not tell. */
  when?(group: number, context: ParseContext, first: number): boolean;
  /**
   * Where the elements are, if not between the brackets: in the literal that is the only argument, in one that is the
   * first, or in a list of pairs, which is no target.
   */
  takes?: "literal" | "firstLiteral" | "pairs";
  /** Whether its elements may be holes, and whether those become `undefined`. */
  holes?: "vanish" | "fill";
  /** It throws on a null, or on a repeat. */
  rejectsNull?: boolean;
  rejectsRepeats?: boolean;
  /** What in its head is a type: all of it, or its type argument, which is that of its elements or its own. */
  type?: "head" | "elementArgument" | "ownArgument";
  /** It is this only where the type around it, or that is declared for it, is accepted. */
  needsType?(type: WrittenType): boolean;
  /** The operator that makes it a value and a count, as in `[0; 3]`. */
  countMark?: string;
  /** Why it never opens. */
  keptBecause?: KeptReason;
  /** Whether it changes one of the elements that it is given. */
  converts?(outline: Outline, node: number, name: string): boolean;
  /** For a container that needs more than a row. If this gives nothing, the row decides. */
  describe?(match: Match, context: ParseContext, type?: WrittenType): ParsedNode | undefined;
}

/** A call such as `new Set<T>(…)`, by its tokens. */
export interface Call {
  first: number;
  /** The name that is called, without `new`, type arguments or white space. */
  name: string;
  isNew: boolean;
  /** What stands between `<` and `>`. */
  typeArguments?: Span;
  args: number;
}

/** Tokens that a row describes. */
export interface Match {
  container: Container;
  first: number;
  group: number;
  call?: Call;
}

/** A language whose texts are values, and not code. A JSONPath can pick targets in it. */
export interface DataFormat {
  /** How several values follow each other. Console output has them `amongText`, which is passed over. */
  topLevel: "values" | "lines" | "documents" | "amongText";
  /** The id of the language that one array of its values is in, if not its own. */
  arrayLanguage?: string;
  /** New text for an element that cannot stand in a new array as it is. */
  respell?(outline: Outline, node: number): string | undefined;
}

/** What places in a text mean, where tokens do not tell. */
export interface Places {
  trimSelection(outline: Outline, selection: Span): Span;
  moveCursor(outline: Outline, cursor: number): number;
  stringAround(outline: Outline, offset: number): (Span & { closer?: string }) | undefined;
}

/** All that the engine knows about a language. Runs are runs of sibling tokens. */
export interface Language {
  /** What messages call it. */
  name: string;
  /** VS Code's ids for it, each with the file name endings that stand for it. */
  ids: Readonly<Record<string, readonly string[]>>;
  /** What else fences call it. */
  nicknames?: readonly string[];
  /** Used where the document shows no indentation. */
  defaultIndent: string;
  lexicon: Lexicon;
  scalars: ScalarSpelling;
  /** The first row that matches counts. */
  containers: readonly Container[];
  /** What the row of one of the user's own containers has, beside its name and kind. */
  userContainer?: Partial<Container>;
  types?: TypeSpelling;
  naming?: Naming;

  spreadMark?: string;
  callsTakeTypeArguments?: boolean;
  /** What gives an element a key, and so makes its container no list: how it begins, or an operator in it. */
  keys?: { start?: RegExp; mark?: string; unless?: RegExp };
  /** What is selected exactly is an array if it looks like one, also in JSON's brackets, whatever its place or type says. */
  trustsSelections?: boolean;
  /** Bare braces take their type from what stands before them, so they are never read alone. */
  bracesNeedContext?: boolean;
  data?: DataFormat;
  /** Absent if the keys of its objects are not read. */
  objects?: ObjectSyntax;
  places?: Places;
  /** `BRACKET_PRINTERS` if absent. */
  printers?: Printers;
  /** For a language in which moving text can change a value. */
  checks?: ResultChecks;
  /** The longest text that is read without a noticeable delay, if that is less than usual. */
  maxInstantLength?: number;
  /** In data that can name its values: the names whose values change with these nodes. */
  namesAround?(outline: Outline, nodes: readonly number[]): AffectedName[];
  /** What a new array is written between, if not square brackets. */
  listBrackets?: readonly [open: string, close: string];
  /** The last element needs a comma if the closing bracket begins a line. */
  needsCommaAtLineEnd?: boolean;
  /** A comment begins only after a blank. */
  commentsNeedBlank?: boolean;
  /** A backslash at the end of a line joins it to the next, as a macro needs. */
  keepsSplices?: boolean;

  /** Notes what the lexicon could not, before anything is described. */
  review?(tokens: Tokens): Steps<void>;
  /** The first token of the container that ends with this group, or `NO_NODE`. If it gives nothing, the table decides. */
  containerStart?(group: number, context: ParseContext): number | undefined;
  /** An element without the parentheses and casts around it. */
  unwrap?(element: Run, context: ParseContext): Run;
  /** What an unwrapped element is. If it gives nothing, the table decides. */
  describe?(core: Run, context: ParseContext): ParsedNode | undefined;
  /** Whether an element that is no container is plainly a function. */
  isFunction?(core: Run, tokens: Tokens): boolean;
  /** The containers in an element that is none itself. */
  search(code: Run, context: ParseContext): Children;
  /** The same for a whole text, if that is another job. */
  searchText?(context: ParseContext): Children;
  /** If an element goes on past its comma, as `lambda a, b: a` does: a later token that is part of it. */
  tokenPastComma?(item: Run, context: ParseContext): number;
  /** What keeps a run from being one element. */
  check(element: Run, context: ParseContext): SyntaxProblem | undefined;
  /** The containers whose elements would change if they moved into this literal, where no written type tells. */
  findConverting?(flattening: Flattening): Steps<ReadonlyMap<number, KeptReason>>;
  /** The sizes that the text around a literal gives its rows, where no written type that was read does. */
  rowSizes?(outline: Outline, node: number): RowSizes | undefined;
  /** What else keeps a result valid, given what its types need. */
  fixUp?(request: FixUpRequest, forTypes: FixUp): Steps<FixUp>;
}

/** A language that a package of its own reads, in place of tokens and a table. */
export interface ParsedLanguage extends Omit<Language, "lexicon" | "scalars" | "containers" | "search" | "check"> {
  /** @throws {FlattenError} if what is in focus cannot be read */
  read(request: ReadRequest): Steps<Outline>;
}

export type KnownLanguage = Language | ParsedLanguage;

export function isParsed(language: KnownLanguage | undefined): language is ParsedLanguage {
  return language !== undefined && "read" in language;
}

export function isConsoleOutput(language: KnownLanguage | undefined): boolean {
  return language?.data?.topLevel === "amongText";
}

export function printersOf(language: KnownLanguage): Printers {
  return language.printers ?? BRACKET_PRINTERS;
}

/** A syntax error that fails a whole document, whichever part of it is wanted. */
export class DocumentError extends FlattenError {
  /** As far as the document could be read. */
  hasNestedArrays: boolean = false;
}
