import type { Report, Rules } from "../model";
import type { Edit, Span, StepBudget, Steps } from "../support";
import type { NodeId, Outline, Run } from "../tree";
import type { DefaultStyle, DocumentStyle } from "./document-style";

// What the operations ask of a language's printers. Most languages share those in bracket-printers.ts.

/** Neighbouring entries of one container, which are rewritten. */
export interface Entries {
  outline: Outline;
  node: NodeId;
  run: Run;
  /** They are not all of the container's entries. */
  isPartial: boolean;
  layout: Rules["layout"];
  style: DocumentStyle;
  budget: StepBudget;
}

export type Brackets = Readonly<Record<"object" | "array", readonly [open: string, close: string]>>;

/** How an object writes what is around its keys and values. */
export interface Punctuation {
  colonAfter: (key: string) => string;
  brackets: Brackets;
  keepsHeadings: boolean;
  comma: string;
  quote: string;
}

/** Takes an array's new elements, in the order of the text. */
export interface ElementPrinter {
  /** `made` is the element's text, if that is not the node's. */
  add(node: NodeId, made: string | undefined): void;
  /** Adds an object without the property that has this key. */
  addWithout(object: NodeId, key: NodeId): void;
  /** Leaves out a stretch of the source, with its comments. */
  skip(span: Span): void;
  finish(): Edit;
}

/** Takes an object's new properties, in the order of the text. */
export interface PropertyPrinter {
  /** Fast path: puts `start` in the place of a key's opening quote, and moves the rest as it is. */
  addPrefixed?(start: string, key: NodeId): void;
  /** Adds a property as it is written. */
  keep(key: NodeId): void;
  /** Adds a value under a new key. For an array's element, the old `key` is `NO_NODE`. */
  add(newKey: string, key: NodeId, value: NodeId): void;
  finish(): Edit;
}

/** A key of an unflattened object, with what it will hold: a value, or more branches. */
export interface Branch {
  /** The key as it is written. Absent for an index. */
  text: string | undefined;
  /** The dotted key that first led here, or else the element that it is. */
  key: NodeId;
  /** `NO_NODE` if it has children. It is `key` itself for an element. */
  value: NodeId;
  children: ReadonlyMap<string, Branch> | undefined;
}

/** Dotted keys, merged into the object that they describe. */
export interface KeyTree {
  root: Branch;
  /** The branches that hold a value, in the order of the text. */
  leaves: readonly Branch[];
  /** Whether any key was split. Otherwise only the layout is new. */
  hasChanged: boolean;
  /** A branch's children in their new order, and whether they are an array's elements. */
  childrenOf(branch: Branch): { branches: Branch[]; isArray: boolean };
}

/** What one text gives to a gathered array. */
export interface GatheredPart {
  outline: Outline;
  nodes: readonly NodeId[];
  /** Which of the texts it is, counted from 0. */
  input: number;
  text: string;
  isEmpty: boolean;
}

/** For arrays that indentation holds together, with no brackets or commas. */
export interface BlockPrinters {
  /** Gives nothing for an array in brackets. */
  elementsOf(entries: Entries): ElementPrinter | undefined;
  /** For a new array of the values in a span. */
  gathering(outline: Outline, span: Span, style: DocumentStyle): ElementPrinter;
  /** The whole new array, with a line break at its end. */
  join(parts: readonly GatheredPart[], lineBreak: string, report: Report): string;
}

export interface Printers {
  styleOf(outline: Outline, defaults: DefaultStyle): DocumentStyle;
  propertiesOf(entries: Entries, punctuation: Punctuation): PropertyPrinter;
  /** Gives nothing if the text stays as it is. */
  nested(entries: Entries, punctuation: Punctuation, tree: KeyTree): Steps<Edit | undefined>;
  /** A value's text for a table's cell. */
  oneLine(outline: Outline, node: NodeId): string;
  blocks?: BlockPrinters;
}
