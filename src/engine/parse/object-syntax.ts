import type { Brackets } from "../print/printer-interfaces";
import type { NodeId, Outline } from "../tree";

/** A key that is a number or a symbol can lose that. Each is the code of a warning. */
export type LostKind = "keyBecameString" | "symbolWithString";

/** Writes the new keys of one object. Each method is given the name that the key must stand for. */
export interface KeyWriter {
  /** One part of a dotted key that is split. */
  part(name: string, key: NodeId): string;
  /** A key that moves without being split. */
  whole(name: string, key: NodeId): string;
  /** A dotted key. `joined` are the keys that it is made of, the outermost first. */
  dotted(name: string, joined: readonly NodeId[]): string;
  /** What a key would lose in one dotted key with another, or in one object with it, beside its boundaries. */
  kindLostBy?(key: NodeId, other: NodeId): LostKind | undefined;
}

/** How a language writes objects, where it differs from JSON. */
export interface ObjectSyntax {
  /** Without one, a new key is the old keys' own text between quotes, escapes included. */
  keyWriter?(outline: Outline, object: NodeId): KeyWriter;
  /** What is between a key and its value: whatever the object has that matches `pattern`, or else `usual`. */
  colon?: { usual: string; pattern?: RegExp };
  /** What follows a key in place of the object's usual colon, if that would not do. */
  colonAfter?(key: string, usual: string): string;
  /** Its objects are arrays with keys, and so can be flattened to their values in place. */
  areArrays?: boolean;
  /** Its files set off headings with empty lines, as Laravel's do. Unflattening keeps those where they are. */
  keepsHeadings?: boolean;
  /** What new containers inside an object stand between. */
  bracketsLike?(outline: Outline, object: NodeId): Brackets;
}

export const OBJECTS_AS_IN_JSON: ObjectSyntax = {};
