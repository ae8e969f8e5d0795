import { tokensOf } from "../lex/tokens";
import { checkCount, Failure, showValue } from "../model";
import { Char, jsonStringValue, standsAt, StepBudget, type Steps } from "../support";
import { isContainer, keyName, Kind, NO_NODE, type Outline } from "../tree";

/** One step of a path. With neither a key nor an index, it takes every child. */
export interface PathStep {
  key?: string;
  index?: number;
  /** It may first go down any number of levels. */
  isDeep?: boolean;
}

const NAME = String.raw`[^\s.[\]*"'](?:[^.[\]*]*[^\s.[\]*])?`;
const STEP = new RegExp(
  String.raw`(\.\.|\.|)(?:(${NAME})|\*|\[\s*(?:\*|(\d+)|("(?:[^"\\]|\\.)*")|'((?:[^'\\]|\\.)*)')\s*\])`,
  "y",
);

function badPath(path: string, position: number): Failure {
  const forms = 'a.b, ["a.b"], [3], [*], * and ..name';
  return new Failure(
    "option",
    `The path ${showValue(path)} is not valid at character ${position + 1}. A JSONPath here is made of ${forms}.`,
  );
}

/** Reads the part of JSONPath that has no filters, slices or unions. The `$.` may be left out. */
export function parsePath(path: string): PathStep[] {
  const steps: PathStep[] = [];
  if (path === "") throw badPath(path, 0);
  for (let position = /^\$(?:$|[.[])/.test(path) ? 1 : 0; position < path.length; position = STEP.lastIndex) {
    STEP.lastIndex = position;
    const [whole, dots, name, index, double, single] = STEP.exec(path) ?? [];
    if (whole === undefined || (dots === "" && position > 0 && !whole.startsWith("["))) throw badPath(path, position);
    const fromSingle = single?.replace(/\\.|"/g, (found) => ({ "\\'": "'", '"': '\\"' })[found] ?? found);
    const quoted = fromSingle === undefined ? double : `"${fromSingle}"`;
    const key = quoted === undefined ? name : jsonStringValue(quoted);
    if (quoted !== undefined && key === undefined) throw badPath(path, position);
    steps.push({ key, index: index === undefined ? undefined : Number(index), isDeep: dots === ".." });
  }
  return steps;
}

/** A key as a step of a path. */
export function keyStep(key: string): string {
  return /^[\p{L}_@][\p{L}\p{N}_@$-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/**
 * A container's values, each with its key if it has one. A key is recognised by its colon, so a broken property does
 * not shift the rest.
 */
export function* valuesOf(outline: Outline, node: number): Generator<[value: number, key: number], void> {
  const after = outline.skip(node);
  const isObject = outline.kind(node) === Kind.Object;
  // In code, an object that is left as it is has no nodes for its keys.
  if (isObject && outline.spelling.hasScalarKeys && outline.base && outline.detailsOf(node)?.keptBecause) return;
  for (let child = node + 1; child < after; child = outline.skip(child)) {
    if (!isObject) yield [child, NO_NODE];
    else if (outline.spelling.hasScalarKeys) yield [++child, child - 1];
    else if (outline.kind(child) === Kind.String || outline.kind(child) === Kind.BareKey) {
      const hasColon = outline.source[tokensOf(outline).skipTrivia(outline.ends[child])] === ":";
      if (hasColon && child + 1 < after) yield [++child, child - 1];
    }
  }
}

/** Whether a key's value is `name`. Most keys are compared without being decoded. */
export function keyIs(outline: Outline, key: number, name: string): boolean {
  const { source, starts, ends } = outline;
  const length = ends[key] - starts[key] - 2;
  if (!outline.isPlainData || outline.kind(key) !== Kind.String) return keyName(outline, key) === name;
  if (length === name.length) return standsAt(name, source, starts[key] + 1) && !name.includes("\\");
  // A key's text can be longer than its value only if it contains an escape.
  let at = 0;
  while (at < name.length && name.charCodeAt(at) === source.charCodeAt(starts[key] + 1 + at) && name[at] !== "\\") at++;
  return (
    length > name.length && source.charCodeAt(starts[key] + 1 + at) === Char.Backslash && keyName(outline, key) === name
  );
}

/** In a text with no syntax error, a path without `..` is followed one level at a time. */
function* followSteps(outline: Outline, steps: readonly PathStep[]): Steps<number[]> {
  const budget = new StepBudget();
  let nodes: number[] = [];
  for (let root = 0; root < outline.size; root = outline.skip(root)) checkCount("listedValues", nodes.push(root));
  for (const { key, index } of steps) {
    const next: number[] = [];
    for (const node of nodes) {
      const isObject = outline.kind(node) === Kind.Object;
      if (!isContainer(outline.kind(node)) || (isObject ? index : key) !== undefined) continue;
      for (let child = node + 1, count = 0; child < outline.skip(node); child = outline.skip(child), count++) {
        if (budget.isUsedUp()) yield;
        if (isObject) child++;
        if (key === undefined ? (index ?? count) === count : keyIs(outline, child - 1, key))
          checkCount("listedValues", next.push(child));
      }
    }
    nodes = next;
  }
  return nodes;
}

/** The outermost nodes that a path leads to from each top-level value, and that are accepted. */
export function* matchPath(
  outline: Outline,
  steps: readonly PathStep[],
  accepts: (kind: Kind) => boolean,
): Steps<number[]> {
  if (outline.syntaxErrors.isEmpty && !outline.base && !steps.some(({ isDeep }) => isDeep))
    return (yield* followSteps(outline, steps)).filter((node) => accepts(outline.kind(node)));
  const matches: number[] = [];
  const budget = new StepBudget();
  // Each container that is still to visit, with the steps that may come next in it.
  const pending: [number, readonly number[]][] = [];
  for (const root of outline.nodesOf(outline.all)) pending.push([root, [0]]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, places] = next;
    if (places.includes(steps.length) && accepts(outline.kind(node))) {
      matches.push(node);
      continue;
    }
    const open = places.filter((place) => place < steps.length);
    let count = 0;
    for (const [value, key] of open.length === 0 || !isContainer(outline.kind(node)) ? [] : valuesOf(outline, node)) {
      if (budget.isUsedUp(4)) yield;
      const index = key === NO_NODE ? count++ : undefined;
      if (!isContainer(outline.kind(value)) && !accepts(outline.kind(value))) continue;
      const takes = (step: PathStep): boolean =>
        step.key !== undefined
          ? key !== NO_NODE && keyName(outline, key) === step.key
          : (step.index ?? index) === index;
      const further = open.flatMap((place) => [
        ...(steps[place].isDeep ? [place] : []),
        ...(takes(steps[place]) ? [place + 1] : []),
      ]);
      if (further.length > 0) checkCount("targets", pending.push([value, [...new Set(further)]]));
    }
  }
  return matches.sort((one, other) => one - other);
}

/** Rejects a user's JSONPath that is not a string, or cannot be parsed. */
export function checkPath(path: unknown): string | undefined {
  if (path === undefined) return undefined;
  if (typeof path !== "string") throw new Failure("option", `path must be a string, not ${showValue(path)}.`);
  parsePath(path);
  return path;
}
