import type { EditList } from "../print/edit-list";
import type { Steps } from "../support";
import type { Kind, NodeId, Outline, Run } from "../tree";

// What an operation meant its result to contain. It is recorded apart from the printer, so that it can check the
// printer.

/** A list of these spells out values in order. In an object, keys and values take turns. */
export type ExpectedEntry =
  /** A node of the source, with all that it holds. */
  | NodeId
  | { is: "made"; kind: Kind; text: string }
  | { is: "key"; name: string }
  | { is: "objectWithout"; object: NodeId; key: NodeId }
  | { is: "opening"; isArray: boolean }
  | { is: "closing" };

/** What takes the place of some neighbouring entries. */
export interface ExpectedChange {
  run: Run;
  entries: ExpectedEntry[];
}

/** The elements that some values of one text give to a gathered array. */
export interface ExpectedElements {
  outline: Outline;
  nodes: readonly NodeId[];
  entries: readonly ExpectedEntry[];
}

/** Parses a result again. Each method throws the error `internal` unless the result is what was meant. */
export interface ResultChecks {
  edited(outline: Outline, changes: readonly ExpectedChange[], edits: EditList): Steps<void>;
  gathered(parts: readonly ExpectedElements[], text: string): Steps<void>;
}
