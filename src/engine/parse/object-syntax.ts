import type { Report } from "../model";
import type { Outline } from "../tree";

/** Writes the new keys of one object. Each method is given the name that the key must stand for. */
export interface KeyWriter {
  /** One step of a dotted key that is split. */
  step(name: string, key: number): string;
  /** A key that moves without being split. */
  whole(name: string, key: number): string;
  /** A dotted key. `joined` are the keys that it is made of, the outermost first. */
  dotted(name: string, joined: readonly number[]): string;
}

/** How a language writes objects, where it differs from JSON. */
export interface ObjectSyntax {
  /** Without one, a new key is the old keys' own text between quotes, escapes included. */
  keyWriter?(outline: Outline, object: number, report: Report): KeyWriter;
  /** What stands between a key and its value, whatever the object's own habit is. */
  colon?: string;
}

export const OBJECTS_AS_IN_JSON: ObjectSyntax = {};
