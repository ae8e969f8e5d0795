import { Failure, type Rules } from "../model";
import type { Offset, Span, Steps } from "../support";
import type { Kind, NodeId, Outline } from "../tree";
import type { ResultChecks } from "./expected-result";
import type { AffectedName } from "./naming";

/** The containers that a reader must find. It may skip others. */
export interface Wanted {
  accepts(kind: Kind): boolean;
  /** An array that holds only scalars, and lies in no other container, is of no interest. */
  onlyNested?: boolean;
  /** Inside an array, every grid will be fully flattened and every object left as it is, so both may be packed. */
  takesDataWhole?: boolean;
  /** The same goes for arrays of strings and nulls. */
  takesRowsWhole?: boolean;
  /** A JSONPath will be followed, which may go into an object that no operation can rewrite. */
  followsPath?: boolean;
}

/** How a code block is embedded in its page. */
export interface Embedding {
  /** This many spaces at the start of each line belong to the page. */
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

/** Says what a cursor or a selection means, for a language that has no tokens. */
export interface CursorRules {
  trimSelection(outline: Outline, selection: Span): Span;
  moveCursor(outline: Outline, cursor: Offset): Offset;
  stringAround(outline: Outline, offset: Offset): (Span & { closer?: string }) | undefined;
}

/** How a language is read by a package of its own, in place of a `Grammar`. */
export interface Parser {
  /** @throws {DocumentError} if what is in focus cannot be read */
  read(request: ReadRequest): Steps<Outline>;
  cursorRules: CursorRules;
  /** Parses each result again, since moving text can change a value. */
  checks: ResultChecks;
  /** The anchors whose values change with some nodes, and their aliases. */
  namesAround(outline: Outline, nodes: readonly NodeId[]): AffectedName[];
  /** The longest text that is read without a noticeable delay. */
  maxInstantLength: number;
}

/** A syntax error that fails a whole document, whichever part of it is wanted. */
export class DocumentError extends Failure {
  /** As far as the document could be read. */
  hasNestedArrays: boolean = false;
}
