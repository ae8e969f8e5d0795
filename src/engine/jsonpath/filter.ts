import type * as Re2 from "re2js";
import { Failure, showValue } from "../model";
import type { StepBudget, Steps } from "../support";
import { NO_NODE, type NodeId, type Outline } from "../tree";
import {
  compareScalars,
  containersAreEqual,
  isNode,
  membersOf,
  NOTHING,
  UNKNOWN,
  valueOfNode,
  type Members,
  type Value,
} from "./comparison";
import { elementAt, propertyOf, showsAllValues } from "./members";
import { singularPartOf, type Condition, type JsonPath, type Operand, type Query } from "./syntax";

/** The work of testing one value, in the units of `StepBudget`. */
const TEST_COST = 5;
/** A pattern may come from the data, so only a few are kept. */
const MAX_PATTERNS_KEPT = 100;
/** An escape, a class of characters, or a dot outside both. */
const PATTERN_PART = /\\[^]|\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]|\./g;

/** Decides the filters of a JSONPath from the text. Nothing is run. */
export class FilterTester {
  /** The value that `$` stands for. */
  private root: NodeId = NO_NODE;
  private readonly fromRoot: Map<Query, ArrayLike<NodeId>> = new Map();
  /** The values of the operands that do not depend on `@`. */
  private readonly constants: Map<Operand, Value> = new Map();
  private readonly members: Map<NodeId, Members> = new Map();
  private readonly patterns: Map<string, Re2.RE2JS | undefined> = new Map();

  constructor(
    private readonly outline: Outline,
    private readonly budget: StepBudget,
    private readonly follow: (path: JsonPath, from: NodeId, root: NodeId) => Steps<ArrayLike<NodeId>>,
  ) {}

  *passes(test: Condition, node: NodeId, root: NodeId): Steps<boolean> {
    if (root !== this.root) for (const known of [this.fromRoot, this.constants, this.members]) known.clear();
    this.root = root;
    // A name or an index may be looked for through the whole value.
    if (this.budget.isUsedUp(TEST_COST + ((this.outline.skip(node) - node) >> 4))) yield;
    switch (test.is) {
      case "not":
        return !(yield* this.passes(test.operand, node, root));
      case "logical": {
        const left = yield* this.passes(test.left, node, root);
        return left === (test.operator === "||") ? left : yield* this.passes(test.right, node, root);
      }
      case "comparison": {
        let left = this.plainValueOf(test.left, node);
        if (left === undefined) left = yield* this.valueOf(test.left, node);
        let right = this.plainValueOf(test.right, node);
        if (right === undefined) right = yield* this.valueOf(test.right, node);
        if (!isNode(left) || !isNode(right)) return holds(test.operator, compareScalars(left, right));
        return holds(
          test.operator,
          (yield* containersAreEqual(this.outline, left.node, right.node, this.budget, this.members)) ? 0 : NaN,
        );
      }
      case "query":
        return (yield* this.nodesOf(test, node)).length > 0;
      default:
        return (yield* this.valueOf(test, node)) === true;
    }
  }

  /** A literal, or what `@` and some names or indexes lead to. These need no steps. */
  private plainValueOf(operand: Operand, node: NodeId): Value | undefined {
    if (operand.is === "literal") return operand.value;
    const nodes = operand.is === "query" && !operand.isFromRoot ? this.singularNodes(operand.path, node) : undefined;
    return nodes && this.soleValue(nodes);
  }

  private *valueOf(operand: Operand, node: NodeId): Steps<Value> {
    if (!isConstant(operand)) return yield* this.evaluate(operand, node);
    if (!this.constants.has(operand)) this.constants.set(operand, yield* this.evaluate(operand, node));
    return this.constants.get(operand) as Value;
  }

  private *evaluate(operand: Operand, node: NodeId): Steps<Value> {
    if (operand.is === "literal") return operand.value;
    if (operand.is === "query") return this.soleValue(yield* this.nodesOf(operand, node));
    const { name, args } = operand;
    if (name === "count")
      return { digits: String(args[0].is === "query" ? (yield* this.nodesOf(args[0], node)).length : 0) };
    const first = yield* this.valueOf(args[0], node);
    if (name === "value") return first;
    if (name === "length") return this.lengthOf(first);
    const source = yield* this.valueOf(args[1], node);
    if (typeof first !== "string" || typeof source !== "string") return false;
    if (this.budget.isUsedUp(20 + first.length)) yield;
    const matcher = this.patternOf(source, args[1].is === "literal")?.matcher(first);
    return (name === "match" ? matcher?.matches() : matcher?.find()) ?? false;
  }

  private soleValue(nodes: ArrayLike<NodeId>): Value {
    return nodes.length === 1 ? valueOfNode(this.outline, nodes[0]) : NOTHING;
  }

  private *nodesOf(query: Query, node: NodeId): Steps<ArrayLike<NodeId>> {
    const { isFromRoot, path } = query;
    const from = isFromRoot ? this.root : node;
    const known = isFromRoot ? this.fromRoot.get(query) : undefined;
    const nodes = known ?? this.singularNodes(path, from) ?? (yield* this.follow(path, from, this.root));
    if (isFromRoot) this.fromRoot.set(query, nodes);
    return nodes;
  }

  /** What a path of names and indexes alone leads to. Nothing for another path, or one that passes over a value. */
  private singularNodes(path: JsonPath, node: NodeId): NodeId[] | undefined {
    const { outline } = this;
    for (const segment of path) {
      const part = singularPartOf(segment);
      if (part === undefined) return undefined;
      const next = typeof part === "string" ? propertyOf(outline, node, part) : elementAt(outline, node, part);
      if (typeof next === "string") return undefined;
      if (next === NO_NODE) return [];
      node = next;
    }
    return [node];
  }

  private lengthOf(value: Value): Value {
    const { outline } = this;
    if (typeof value === "string") return { digits: String(value.replace(/[^\0-\uffff]/gu, " ").length) };
    if (!isNode(value)) return value === UNKNOWN ? value : NOTHING;
    if (!showsAllValues(outline, value.node)) return UNKNOWN;
    const isArray = outline.isList(value.node);
    return { digits: String(isArray ? outline.countChildren(value.node) : membersOf(outline, value.node).size) };
  }

  /** RE2 takes linear time for any pattern, where a `RegExp` could hang the editor. A bad one from the data matches nothing. */
  private patternOf(source: string, isInPath: boolean): Re2.RE2JS | undefined {
    const { patterns } = this;
    if (patterns.has(source)) return patterns.get(source);
    if (patterns.size >= MAX_PATTERNS_KEPT) patterns.clear();
    const { RE2JS, RE2JSException } = require("re2js") as typeof Re2;
    try {
      patterns.set(source, RE2JS.compile(source.replace(PATTERN_PART, (part) => (part === "." ? "[^\\r\\n]" : part))));
    } catch (error) {
      if (!(error instanceof RE2JSException)) throw error;
      const cause = error.message.replace(/^error parsing regexp: /, "");
      if (isInPath)
        throw new Failure(
          "syntax",
          `The pattern ${showValue(source)} cannot be read (${cause}). Write it as RE2 does, without lookarounds or backreferences.`,
        );
      patterns.set(source, undefined);
    }
    return patterns.get(source);
  }
}

function isConstant(operand: Operand): boolean {
  return operand.is === "function" ? operand.args.every(isConstant) : operand.is === "literal" || operand.isFromRoot;
}

/** @param order as `compareScalars` gives it */
function holds(operator: string, order: number): boolean {
  if (order === 0) return operator !== "!=" && operator.length === 2;
  return operator === "!=" || (order < 0 ? operator[0] === "<" : order > 0 && operator[0] === ">");
}
