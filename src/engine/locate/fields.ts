import { StepBudget, type Span, type Steps } from "../support";
import { isContainer, isList, keyName, Kind, type Outline } from "../tree";
import { keyStep } from "./path";

/** The values that one path picks. */
export interface Field {
  /** Its steps, as `path` reads them. */
  path: string;
  count: number;
  arrays: number;
  objects: number;
  /** How many elements those arrays have, and how many of these are objects. */
  elements: number;
  records: number;
  /** Where the first values are. */
  spans: Span[];
  holdsCursor: boolean;
}

interface FieldNode extends Field {
  level: number;
  children: Map<string | undefined, FieldNode>;
}

const MAX_LEVELS = 8;
/** With more distinct keys than this in one place, the keys are taken for data, and not for field names. */
const MAX_KEYS = 100;
const MAX_SPANS = 200;

function fieldAt(path: string, level: number): FieldNode {
  return {
    path,
    level,
    count: 0,
    arrays: 0,
    objects: 0,
    elements: 0,
    records: 0,
    spans: [],
    holdsCursor: false,
    children: new Map(),
  };
}

/** The fields below some values, each before those inside it. `[*]` stands for an array's elements. */
export function* findFields(outline: Outline, roots: readonly number[], cursor: number = -1): Steps<Field[]> {
  const top = fieldAt("", 0);
  const budget = new StepBudget();
  const fieldIn = ({ children, path, level }: FieldNode, key: string | undefined): FieldNode | undefined => {
    if (!children.has(key) && children.size < MAX_KEYS)
      children.set(key, fieldAt(path + (key === undefined ? "[*]" : keyStep(key)), level + 1));
    return children.get(key);
  };
  function* visit(node: number, field: FieldNode): Steps<void> {
    const isObject = outline.kind(node) === Kind.Object;
    if (outline.detailsOf(node)?.keptBecause && isObject) return;
    for (let child = node + 1; child < outline.skip(node); child = outline.skip(child)) {
      if (budget.isUsedUp(6)) yield;
      const key = isObject ? (keyName(outline, child++) ?? "") : undefined;
      if (!isObject) field.elements++;
      if (!isObject && outline.kind(child) === Kind.Object) field.records++;
      const inner = field.level < MAX_LEVELS ? fieldIn(field, key) : undefined;
      if (inner && note(child, inner)) yield* visit(child, inner);
    }
  }
  function note(node: number, field: FieldNode): boolean {
    if (field.count++ < MAX_SPANS) field.spans.push(outline.spanOf(node));
    field.holdsCursor ||=
      outline.starts[node - Number(field.level > 0 && !field.path.endsWith("[*]"))] <= cursor &&
      cursor <= outline.ends[node];
    field.arrays += Number(isList(outline.kind(node)));
    field.objects += Number(outline.kind(node) === Kind.Object);
    return isContainer(outline.kind(node));
  }
  for (const root of roots) if (note(root, top)) yield* visit(root, top);
  return listed(top).map((field) => ({ ...field, path: field.path.replace(/^\./, "") || "$" }));
}

function listed(field: FieldNode): Field[] {
  const children = [...field.children.values()];
  // An object of arrays is gathered by all its values at once.
  const isOfArrays =
    children.length > 1 &&
    children.length < MAX_KEYS &&
    field.objects === field.count &&
    children.every(({ arrays, count }) => arrays === count);
  const sum = (name: "count" | "elements" | "records"): number =>
    children.reduce((total, child) => total + child[name], 0);
  const spans = children.flatMap((child) => child.spans).slice(0, MAX_SPANS);
  const all = {
    path: `${field.path}.*`,
    count: sum("count"),
    arrays: sum("count"),
    objects: 0,
    elements: sum("elements"),
    records: sum("records"),
    spans,
    holdsCursor: false,
  };
  return [field, ...(isOfArrays ? [all] : []), ...children.flatMap(listed)];
}
