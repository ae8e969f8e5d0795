import type { KeptReason } from "../model/reasons";
import type { Rules } from "../model/rules";
import type { Warning } from "../model/warnings";
import type { Steps } from "../support/steps";
import type { Edit, Span } from "../support/text";
import type { Kind } from "../tree/kinds";
import type { Outline } from "../tree/outline";

/** The containers that a reader must find. It may pass over others. */
export interface Wanted {
  accepts(kind: Kind): boolean;
  /** An array that holds only scalars, and lies in no other container, is of no interest. */
  onlyNested?: boolean;
  /** In an array, every grid will open as a whole, and every object will stay whole. */
  takesDataWhole?: boolean;
}

export interface ReadRequest {
  source: string;
  /** The part to read, as if nothing stood around it. */
  span: Span;
  /** Containers that touch none of these may be left out. */
  focus: readonly Span[];
  wanted: Wanted;
  collections: Rules["collections"];
  /** In an array, a grid or an object of scalars may be one node with no children. */
  packsData?: boolean;
}

/** What a target holds once flattened. A level counts the containers that were opened around an element. */
export interface ElementCounts {
  /** For part of a literal, this counts the untouched elements too. */
  count: number;
  shallowest: number;
  deepest: number;
  /** Whether they are other than the literal's own elements. */
  hasChanged: boolean;
  /** Whether elements came out of an object, of bytes or of a string's JSON, so that no type of a list covers them. */
  hasForeignElements: boolean;
  hasSplitStrings: boolean;
}

/** A literal that is about to be flattened. */
export interface Flattening {
  outline: Outline;
  node: number;
  /** Costs a walk over the target. */
  countElements: () => Steps<ElementCounts>;
}

export interface FixUpRequest extends Flattening {
  /** Only some of the literal's elements are flattened. */
  isPartial: boolean;
  addsLines: boolean;
  updatesTypes: boolean;
}

/** What keeps a flattened target valid in its language. */
export interface FixUp {
  /** Edits outside the target's elements. */
  edits?: Edit[];
  needsTrailingComma?: boolean;
  /** The last element needs a comma if the closing bracket begins a line. */
  needsCommaAtLineEnd?: boolean;
  /** A comment begins only after a blank. */
  commentsNeedBlank?: boolean;
  warnings?: Warning[];
  /** New text for an element that cannot stand as it is. */
  respell?: (node: number) => string | undefined;
}

/** All that the engine knows about a language. */
export interface Language {
  read(request: ReadRequest): Steps<Outline>;
  /** Whether a literal means the same whatever stands before it. */
  readsLiteralsAlone: boolean;
  /** Used where the document shows no indentation. */
  defaultIndent: string;
  /** Only an exact selection counts: the table that reads it cannot tell a literal from the code around one. */
  needsExactSelection?: boolean;
  /** Whether its texts are values, in which a path can pick targets. */
  takesPaths?: boolean;
  /** Whether it writes an object as keys and values in braces. */
  hasObjects?: boolean;
  /** Whether a type may be declared for a literal. */
  declaresTypes?: boolean;
  /** The containers whose elements would change if they moved into this literal, each with the reason. */
  findConverting?(flattening: Flattening): Steps<ReadonlyMap<number, KeptReason>>;
  fixUp?(request: FixUpRequest): Steps<FixUp>;
}

/** Code inside a document of another language. */
export interface Block extends Span {
  /** The language as the document names it: an id, a file name ending or a nickname. */
  name: string;
}

/** Finds the blocks of code in a text, in order. */
export type FindBlocks = (text: string) => Steps<Block[]>;
