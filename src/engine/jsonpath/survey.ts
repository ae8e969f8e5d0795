import { getOrMake, StepBudget, type Offset, type Span, type Steps } from "../support";
import { Flag, isContainer, isList, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { firstValue, nextValue } from "./members";
import { keySegment, pathText } from "./spelling";

/** The values that one path picks. */
export interface Field {
  path: string;
  count: number;
  arrays: number;
  objects: number;
  /** How many elements those arrays have, and how many of these are objects, and arrays. */
  elements: number;
  records: number;
  rows: number;
  /** Where the first values are. */
  spans: Span[];
  holdsCursor: boolean;
}

/** A field with those inside it, by their segments. */
export interface FieldTree extends Field {
  level: number;
  inside: Map<string, FieldTree>;
}

export const EACH_ELEMENT = "[*]";
/** Stands for the keys beyond the first hundred in one place, which are taken for data and not for names. */
export const OTHER_KEYS = ".*";

const MAX_KEYS = 100;
const MAX_SPANS = 200;
/** A field that lies deeper is given by its last key alone. */
const MAX_LEVELS = 40;
const MAX_LEVELS_LISTED = 8;

/** Only a wildcard reaches a key that has no name, such as a number in Python. */
function segmentFor(name: string | undefined): string {
  return name === undefined ? OTHER_KEYS : keySegment(name);
}

function fieldAt(path: string, level: number): FieldTree {
  const counts = { count: 0, arrays: 0, objects: 0, elements: 0, records: 0, rows: 0 };
  return { path, level, ...counts, spans: [], holdsCursor: false, inside: new Map() };
}

function fieldIn({ inside, path, level }: FieldTree, own: string): FieldTree {
  const segment = inside.size < MAX_KEYS || inside.has(own) ? own : OTHER_KEYS;
  return getOrMake(inside, segment, () => fieldAt(path + segment, segment.startsWith("..") ? MAX_LEVELS : level + 1));
}

/** Finds the paths that lead to the values below some roots. */
export function* surveyPaths(
  outline: Outline,
  roots: Iterable<NodeId>,
  { cursor = -1, onlyContainers = false }: { cursor?: Offset; onlyContainers?: boolean } = {},
): Steps<FieldTree> {
  const top = fieldAt("", 0);
  const budget = new StepBudget();
  const segments = new Map<string, string>();
  const segmentOf = (key: NodeId): string => {
    const text = outline.coreText(key);
    const segment = segments.get(text) ?? segmentFor(keyName(outline, key));
    if (segments.size < MAX_KEYS * MAX_KEYS) segments.set(text, segment);
    return segment;
  };
  const open: { node: NodeId; next: NodeId; field: FieldTree }[] = [];
  const add = (node: NodeId, field: FieldTree, hasKey: boolean): void => {
    if (field.count++ < MAX_SPANS) field.spans.push(outline.spanOf(node));
    field.holdsCursor ||= outline.starts[node - Number(hasKey)] <= cursor && cursor <= outline.ends[node];
    field.arrays += Number(outline.isList(node));
    field.objects += Number(outline.isObject(node));
    if (isContainer(outline.kind(node))) open.push({ node, next: firstValue(outline, node), field });
  };
  for (const root of roots) {
    add(root, top, false);
    for (let parent = open.at(-1); parent; parent = open.at(-1)) {
      if (budget.isUsedUp(6)) yield;
      const { node, next: value, field } = parent;
      if (value === NO_NODE) {
        open.pop();
        continue;
      }
      parent.next = nextValue(outline, node, value);
      const [hasKey, kind] = [outline.isObject(node), outline.kind(value)];
      field.elements += Number(!hasKey);
      field.records += Number(!hasKey && kind === Kind.Object);
      field.rows += Number(!hasKey && isList(kind));
      if (onlyContainers && (!isContainer(kind) || (!hasKey && outline.has(value, Flag.Grid)))) continue;
      const segment = hasKey ? segmentOf(value - 1) : EACH_ELEMENT;
      if (field.level < MAX_LEVELS) add(value, fieldIn(field, segment), hasKey);
      else add(value, hasKey ? fieldIn(top, `..${segment.replace(/^\./, "")}`) : fieldAt("", MAX_LEVELS), hasKey);
    }
  }
  return top;
}

function listed(field: FieldTree): Field[] {
  const isNamed = ([segment, { level }]: [string, FieldTree]): boolean =>
    segment !== OTHER_KEYS && level <= MAX_LEVELS_LISTED;
  const inside = [...field.inside].filter(isNamed).map(([, inner]) => inner);
  // An object of arrays is gathered by all its values at once.
  const isOfArrays =
    inside.length > 1 &&
    inside.length < MAX_KEYS &&
    field.objects === field.count &&
    inside.every(({ arrays, count }) => arrays === count);
  const all = fieldAt(`${field.path}.*`, field.level + 1);
  for (const inner of isOfArrays ? inside : [])
    for (const name of ["count", "arrays", "elements", "records", "rows"] as const) all[name] += inner[name];
  all.spans = inside.flatMap(({ spans }) => spans).slice(0, MAX_SPANS);
  return [field, ...(isOfArrays ? [all] : []), ...inside.flatMap(listed)];
}

/** The fields below some values, each before those inside it. */
export function* findFields(outline: Outline, roots: Iterable<NodeId>, cursor?: Offset): Steps<Field[]> {
  return listed(yield* surveyPaths(outline, roots, { cursor })).map((field) => ({
    ...field,
    path: pathText(field.path),
  }));
}
