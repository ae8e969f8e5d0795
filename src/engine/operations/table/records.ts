import { keyIs } from "../../jsonpath/members";
import { whereKeysAreRead } from "../../languages";
import { checkCount, Failure, noteKept, reasonText, type Report, type Rules, type Terms } from "../../model";
import { StepBudget, type Steps } from "../../support";
import { isList, isPrimitive, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Values } from "../input-values";
import { whyOneCell } from "./splitting";
import { holdsOnly } from "./table-values";

/** The values of one outline that get a row. The lists run in parallel, which saves an object for each record. */
export interface Records {
  nodes: readonly NodeId[];
  /** Under `rows: "members"`, the key that each stands under. `NO_NODE` for the children of such a record. */
  keys?: readonly NodeId[];
  /** Under `children`, how deep each lies in its tree, and the key of its own children or else `NO_NODE`. */
  trees?: { levels: readonly number[]; childrenKeys: readonly NodeId[] };
}

const NEEDS_OBJECT = "A column for each array needs an object of arrays, and this is not an object.";

/** Rows that are arrays need no keys, and so work in any language. */
export function rejectUnreadObject({ language, outline }: Values, node: NodeId): void {
  if (language.objects || !outline.isObject(node)) return;
  throw new Failure("no-array", whereKeysAreRead(language), outline.at(node));
}

/** What an array holds at any depth, apart from other arrays. */
function* innermostElements(outline: Outline, list: NodeId): Generator<NodeId, void> {
  for (let node = list; node < outline.skip(list);) {
    const isPlainList = outline.isList(node) && (outline.whyKept(node) ?? "hasAnchor") === "hasAnchor";
    if (!isPlainList) yield node;
    node = isPlainList ? node + 1 : outline.skip(node);
  }
}

/** An array that holds only records and nulls, at any depth, is a page. One that holds nothing may be. */
function pageKind(outline: Outline, list: NodeId): "page" | "empty" | "row" {
  let [hasRecord, hasNull] = [false, false];
  for (const node of innermostElements(outline, list)) {
    if (outline.isObject(node)) hasRecord = true;
    else if (outline.kind(node) === Kind.Null) hasNull = true;
    else return "row";
  }
  return hasRecord ? "page" : hasNull ? "row" : "empty";
}

/** The values themselves or, for a lone array and for what a path matches, their elements. */
function* elementsOf({ language, outline, nodes, origin }: Values, budget: StepBudget): Steps<readonly NodeId[]> {
  const isLone = nodes.length === 1 && language.data?.topLevel !== "lines";
  const holdsRecords = (node: NodeId): boolean =>
    outline.isList(node) && holdsOnly(outline, node, (kind) => kind === Kind.Object);
  const givesElements = origin === "path" || (origin !== "elements" && (isLone || nodes.every(holdsRecords)));
  if (!givesElements) return nodes;
  const elements: NodeId[] = [];
  for (const node of nodes) {
    const { first, after } = outline.isList(node) ? outline.contentsOf(node) : outline.through(node);
    for (let element = first; element < after; element = outline.skip(element)) {
      elements.push(element);
      if (!budget.isUsedUp()) continue;
      checkCount("listedValues", elements.length);
      yield;
    }
  }
  return elements;
}

/** The nodes that get a row under `rows: "records"`, with each page replaced by its records. */
function* recordNodes(values: Values, budget: StepBudget): Steps<readonly NodeId[]> {
  const { outline } = values;
  const elements = yield* elementsOf(values, budget);
  const isArray = (node: NodeId): boolean => outline.isList(node);
  if (!elements.some(isArray)) return elements;
  let hasRecords = false;
  const records: NodeId[] = [];
  for (const node of elements) {
    if (budget.isUsedUp(4 * (outline.skip(node) - node))) yield;
    const kind = isArray(node) ? pageKind(outline, node) : "row";
    hasRecords ||= kind === "page" || outline.isObject(node);
    if (kind === "row") records.push(node);
    else for (const record of innermostElements(outline, node)) records.push(record);
  }
  return hasRecords ? records : elements;
}

/** Lists what gets a row, under the rules `rows` and `children`. */
export class RecordLister {
  hasChildren: boolean = false;
  private readonly budget: StepBudget = new StepBudget();

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
  ) {}

  *recordsOf(values: Values): Steps<Records> {
    const nodes = yield* recordNodes(values, this.budget);
    const roots = this.rules.rows === "members" ? this.propertiesOf(values, nodes) : this.plainRecordsOf(values, nodes);
    return this.rules.children === "" ? roots : yield* this.withDescendants(values.outline, roots);
  }

  private plainRecordsOf(values: Values, nodes: readonly NodeId[]): Records {
    const { outline } = values;
    const zips = this.rules.rows === "zipped";
    if (values.language.objects && !zips) return { nodes };
    for (const node of nodes) {
      rejectUnreadObject(values, node);
      if (zips && !outline.isObject(node)) throw new Failure("no-array", NEEDS_OBJECT, outline.at(node));
    }
    return { nodes };
  }

  private propertiesOf(values: Values, objects: readonly NodeId[]): Records {
    const { outline } = values;
    const keys: NodeId[] = [];
    for (const object of objects) {
      rejectUnreadObject(values, object);
      const isObject = outline.isObject(object);
      const reason = isObject ? whyOneCell(outline, object, NO_NODE, true) : undefined;
      if (!isObject || reason) {
        const cause = (terms: Terms): string =>
          reason ? `the keys of this one cannot be read, because ${reasonText(reason, terms)}` : "this is not one";
        throw new Failure(
          "no-array",
          (terms) => `A row for each property needs an object, and ${cause(terms)}.`,
          outline.at(object),
        );
      }
      for (const key of outline.keysOf(object)) checkCount("listedValues", keys.push(key));
    }
    return { nodes: keys.map((key) => key + 1), keys };
  }

  /** Each node of some trees, parents first. */
  private *withDescendants(outline: Outline, roots: Records): Steps<Records> {
    const [nodes, keys, childrenKeys]: NodeId[][] = [[], [], []];
    const levels: number[] = [];
    for (const [index, root] of roots.nodes.entries()) {
      const pending = [{ node: root, level: 0 }];
      for (let record = pending.pop(); record; record = pending.pop()) {
        if (this.budget.isUsedUp(8)) yield;
        const childrenKey = this.childrenKeyOf(outline, record.node);
        checkCount("listedValues", nodes.push(record.node));
        keys.push(record.level === 0 && roots.keys ? roots.keys[index] : NO_NODE);
        levels.push(record.level);
        childrenKeys.push(childrenKey);
        if (childrenKey === NO_NODE) continue;
        for (const node of outline.childrenOf(childrenKey + 1).reverse())
          pending.push({ node, level: record.level + 1 });
      }
    }
    return { nodes, keys, trees: { levels, childrenKeys } };
  }

  private childrenKeyOf(outline: Outline, node: NodeId): NodeId {
    if (!outline.isObject(node) || whyOneCell(outline, node, NO_NODE, true)) return NO_NODE;
    for (const key of outline.keysOf(node)) {
      if (!keyIs(outline, key, this.rules.children)) continue;
      const kind = outline.kind(key + 1);
      if (kind === Kind.Null) return key;
      const reason = isList(kind) ? whyOneCell(outline, key + 1, key, true) : "childrenUnknown";
      this.hasChildren ||= !reason;
      if (!reason) return key;
      if (!isPrimitive(kind)) noteKept(this.report, reason, outline.spanOf(node));
    }
    return NO_NODE;
  }
}
