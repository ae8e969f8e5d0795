import type { Tokens } from "../lex/tokens";
import type { KeptReason, Rules } from "../model";
import { BRACKET_PRINTERS } from "../print/bracket-printers";
import type { Printers } from "../print/printer-interfaces";
import type { Steps } from "../support";
import type { NodeId, Outline } from "../tree";
import type { FixUp, FixUpRequest, Flattening } from "../types/flattening";
import type { TypeSpelling } from "../types/spelling";
import type { RowSizes } from "../types/zeros";
import type { FlatCall } from "./call-forms";
import type { Focus } from "./focus";
import type { Grammar, ParseContext } from "./grammar";
import type { Indexing } from "./indexing";
import type { Naming } from "./naming";
import type { ObjectSyntax } from "./object-syntax";
import type { Parser } from "./parser";

/** All that the engine knows about a language. Shared code never asks which language it has, only what it says here. */
interface Description {
  /** What messages call it. */
  name: string;

  /** Present if its texts are values, and not code. */
  data?: DataFormat;
  /** Present if the keys of its objects are read. */
  objects?: ObjectSyntax;
  /** Present if it writes types, which then follow their arrays. */
  types?: TypeSpelling;
  /** Present for code: how it writes statements and names, which tells what an edit affects. */
  naming?: Naming;
  /** Present if the uses that index a table can follow it. */
  indexing?: Indexing;
  flattening?: FlatteningHooks;
  writing?: Writing;
  commonMistakes?: readonly CommonMistake[];
}

/** Text that people often try, and whose own error would not show the cause. */
export interface CommonMistake {
  /** It must be global. */
  signature: RegExp;
  /** Whether it explains only an error in the text that it matches, or any in the document. */
  reach: "match" | "document";
  message: string;
}

/** A language that is read from its tokens. */
export interface Language extends Description {
  grammar: Grammar;
  parser?: undefined;
}

/** A language that a package reads. */
export interface ParsedLanguage extends Description {
  parser: Parser;
  grammar?: undefined;
}

export type KnownLanguage = Language | ParsedLanguage;

/** A JSONPath can pick targets in such a language. */
export interface DataFormat {
  /**
   * How several top-level values follow each other. In console output they are `amongText`, and the text is skipped.
   */
  topLevel: "values" | "lines" | "documents" | "amongText";
  /** The id of the language that one array of its values is in, if not its own. */
  arrayLanguage?: string;
  /** New text for an element that cannot stand in a new array as it is. */
  respell?(outline: Outline, node: NodeId): string | undefined;
}

/** What keeps a flattened array valid, and its values the same, beyond what written types tell. */
export interface FlatteningHooks {
  /** The calls that flatten an array at run time. The first row that matches counts. */
  calls?: readonly FlatCall[];
  /** A set does not give its elements in the order in which they are written. */
  setsAreUnordered?: boolean;
  /** For the containers that throw on a null or on a duplicate. */
  strictContainers?: StrictContainers;
  /** The rows whose elements would change if they moved into this array. */
  findConverting?(flattening: Flattening): Steps<ReadonlyMap<NodeId, KeptReason>>;
  /** The sizes that the text around an array gives its rows. */
  rowSizes?(outline: Outline, node: NodeId): RowSizes | undefined;
  /** Further edits and warnings, given those that its types need. */
  fixUp?(request: FixUpRequest, forTypes: FixUp): Steps<FixUp>;
}

export interface StrictContainers {
  /** Matches an element that is plainly a null. */
  nullElement: RegExp;
  /** Whether an element that is no primitive equals another that is spelled the same. Nothing if that is not shown. */
  equalsItsTwin(outline: Outline, node: NodeId): boolean | undefined;
}

/** How new text is written, where that differs from JSON. */
export interface Writing {
  /** Used where the document shows no indentation. Four spaces if absent. */
  defaultIndent?: string;
  /** What a new array is between. */
  listBrackets?: readonly [open: string, close: string];
  /** The last element needs a comma if the closing bracket begins a line. */
  needsCommaAtLineEnd?: boolean;
  /** A comment begins only after a space. */
  commentsNeedBlank?: boolean;
  /** A backslash at the end of a line joins it to the next, as a macro needs. */
  keepsSplices?: boolean;
  /** Prettier may format it, and takes `// prettier-ignore`. */
  isFormattedByPrettier?: boolean;
  printers?: Printers;
}

export function isConsoleOutput(language: KnownLanguage | undefined): boolean {
  return language?.data?.topLevel === "amongText";
}

/** How types are written in the code itself, and not only in its comments. */
export function typesInCode({ types }: KnownLanguage): TypeSpelling | undefined {
  return types?.isInComments ? undefined : types;
}

export function printersOf(language: KnownLanguage): Printers {
  return language.writing?.printers ?? BRACKET_PRINTERS;
}

export function contextFor(
  language: Language,
  tokens: Tokens,
  focus: Focus,
  collections: Rules["collections"],
  followsPath: boolean = false,
): ParseContext {
  const { grammar, data } = language;
  return {
    tokens,
    grammar,
    types: typesInCode(language),
    isData: data !== undefined,
    focus,
    collections,
    followsPath,
    openCalls: 0,
  };
}
