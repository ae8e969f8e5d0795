import type { ParseCache } from "../read/parse";
import type { Steps } from "../support/steps";
import type { Edit, Span } from "../support/text";
import type { Kind } from "./kinds";
import type { Outline } from "./outline";
import type { Rules } from "./rules";

export interface ReadRequest {
  source: string;
  /** The part to read, as if nothing stood around it. */
  span: Span;
  /** Values that lie wholly outside this part may be left out. */
  focus: Span;
  collections: Rules["collections"];
  cache?: ParseCache;
}

/** A stretch of a string's body, and what it stands for. */
export interface StringUnit {
  spelling: string;
  value: string;
  /** The value only stands in for one that the text does not give. */
  isStandIn?: boolean;
}

/** One quoted part of a string. */
export interface StringPart {
  body: string;
  /** Matches, at its `lastIndex`, whatever does not stand for itself. */
  escape: RegExp;
  unescape(spelling: string): StringUnit;
  /** A valid string literal for some neighbouring units of this part. */
  quote(spelling: string): string;
}

/** What a target holds once flattened. A level counts the containers that were opened around an element. */
export interface ElementCounts {
  /** For part of a literal, this counts the untouched elements too. */
  count: number;
  shallowest: number;
  deepest: number;
  /** Whether a string gave elements that are not strings. */
  hasDecodedElements: boolean;
}

export interface FixUpRequest {
  outline: Outline;
  node: number;
  /** Only some of the literal's elements are flattened. */
  isPartial: boolean;
  addsLines: boolean;
  /** Costs a walk over the target. */
  countElements(): Steps<ElementCounts>;
}

/** What keeps a flattened target valid in its language. */
export interface FixUp {
  /** Edits outside the target's elements. */
  edits?: Edit[];
  needsTrailingComma?: boolean;
  /** New text for an element that cannot stand as it is. */
  respell?: (node: number) => string | undefined;
}

/** All that the engine knows about a language. */
export interface Language {
  read(request: ReadRequest): Steps<Outline>;
  /** Whether a literal means the same whatever stands before it. */
  readsLiteralsAlone: boolean;
  /** The parts of a string or bytes literal. */
  stringParts(text: string): StringPart[];
  /** Equal for two primitives, other than strings, exactly when a set holds them as one. */
  identity(kind: Kind, text: string): string;
  /** The name that a key without quotes stands for. Only languages with array-like objects have this. */
  bareKeyName?(text: string): string;
  /** Whether a JSON value means the same here. For a container, whether its brackets do. */
  readsAsJson(kind: Kind, text: string): boolean;
  /** Used where the document shows no indentation. */
  defaultIndent: string;
  fixUp?(request: FixUpRequest): Steps<FixUp>;
}
