// A parsed JSONPath, in the words of RFC 9535.

export type Selector =
  | { is: "name"; name: string }
  | { is: "index"; index: number }
  | { is: "wildcard" }
  | { is: "slice"; start?: number; end?: number; step: number }
  | { is: "filter"; test: Condition };

export interface Segment {
  selectors: readonly Selector[];
  /** It follows `..`, and so applies at every level. */
  isDeep: boolean;
}

export type JsonPath = readonly Segment[];

/** A number is kept as its text, so that none of its digits is lost. */
export type Literal = string | boolean | null | { digits: string };

export interface Query {
  is: "query";
  /** It begins with `$`, and not with `@`. */
  isFromRoot: boolean;
  path: JsonPath;
}

export interface FunctionCall {
  is: "function";
  name: string;
  args: readonly Operand[];
}

/** A part of a filter that gives a value. */
export type Operand = Query | FunctionCall | { is: "literal"; value: Literal };

/** A part of a filter that is true or false. A query is true if it finds something. */
export type Condition =
  | Query
  | FunctionCall
  | { is: "not"; operand: Condition }
  | { is: "logical"; operator: string; left: Condition; right: Condition }
  | { is: "comparison"; operator: string; left: Operand; right: Operand };

/** The key or the index that a segment names, if it picks at most one value in a container. */
export function singularPartOf({ selectors, isDeep }: Segment): string | number | undefined {
  const selector = selectors[0];
  if (isDeep || selectors.length > 1) return undefined;
  return selector.is === "name" ? selector.name : selector.is === "index" ? selector.index : undefined;
}

/** Whether a segment hands any number of a container's own values to the rest of the path, as `[*]` does. */
export function picksMany(segment: Segment): boolean {
  return !segment.isDeep && singularPartOf(segment) === undefined;
}

export function hasFilter(path: JsonPath): boolean {
  return path.some(({ selectors }) => selectors.some(({ is }) => is === "filter"));
}

export function hasDeepSegment(path: JsonPath): boolean {
  return path.some(({ isDeep }) => isDeep);
}
