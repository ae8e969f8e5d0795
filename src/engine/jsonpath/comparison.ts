import type { StepBudget, Steps } from "../support";
import { exactValue, isContainer, isNumber, keyName, Kind, stringValue, type NodeId, type Outline } from "../tree";
import { showsAllValues, valuesOf } from "./members";
import type { Literal } from "./syntax";

/** What a query gives that finds no value. */
export const NOTHING: unique symbol = Symbol("nothing");
/** A name, a call or an alias, whose value the text does not show. It equals nothing, not even itself. */
export const UNKNOWN: unique symbol = Symbol("unknown");

/** What a filter compares. A container stays a node. */
export type Value = Literal | { node: NodeId } | typeof NOTHING | typeof UNKNOWN;

/** A double holds this many digits. */
const MAX_SAFE_LENGTH = 15;
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const EXACT_FORM = /^(-?)(\d+)(?:e(-?\d+))?$/;

export function valueOfNode(outline: Outline, node: NodeId): Value {
  const kind = outline.kind(node);
  if (kind === Kind.Null) return null;
  if (isContainer(kind)) return outline.isSpread(node) ? UNKNOWN : { node };
  const text = outline.coreText(node);
  if (kind === Kind.String) return stringValue(outline.spelling, text) ?? UNKNOWN;
  if (kind === Kind.Boolean) return text === "true" || (text !== "false" && /^(?:true|yes|y|on)$/i.test(text));
  if (!isNumber(kind)) return UNKNOWN;
  // In YAML 1.2, a leading zero does not make a number octal.
  return {
    digits: outline.isPlainData && outline.spelling.hasScalarKeys ? text.replace(/^([-+]?)0+(?=\d)/, "$1") : text,
  };
}

/** The sign, the power of ten of the first digit, and the digits. */
function partsOf(digits: string): [sign: number, size: bigint, digits: string] | undefined {
  const [, minus, significant, exponent = "0"] = EXACT_FORM.exec(exactValue(digits)) ?? [];
  if (significant === undefined) return undefined;
  return [significant === "0" ? 0 : minus ? -1 : 1, BigInt(exponent) + BigInt(significant.length), significant];
}

function isShort(digits: string): boolean {
  return digits.length <= MAX_SAFE_LENGTH && PLAIN_DECIMAL.test(digits);
}

/** Below, at or above 0 as the first number is less, equal or greater. NaN if one is no finite number. */
function compareNumbers(one: string, other: string): number {
  if (isShort(one) && isShort(other)) return Number(one) - Number(other);
  const [first, second] = [partsOf(one), partsOf(other)];
  if (!first || !second) return NaN;
  const part = first.findIndex((each, index) => each !== second[index]);
  return part < 0 ? 0 : (first[part] < second[part] ? -1 : 1) * (part === 0 ? 1 : first[0]);
}

/** Strings are ordered by their code points, which differs from their UTF-16 units only at a surrogate. */
function compareStrings(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  return (one.codePointAt(at) ?? -1) - (other.codePointAt(at) ?? -1);
}

export function isNode(value: Value): value is { node: NodeId } {
  return typeof value === "object" && value !== null && "node" in value;
}

function digitsOf(value: Value): string | undefined {
  return typeof value === "object" && value !== null && "digits" in value ? value.digits : undefined;
}

/** As `compareNumbers`. Values that have no order give 0 if they are equal, and otherwise NaN. */
export function compareScalars(one: Value, other: Value): number {
  if (typeof one === "string" && typeof other === "string") return compareStrings(one, other);
  const first = digitsOf(one);
  const second = digitsOf(other);
  if (first !== undefined && second !== undefined) return compareNumbers(first, second);
  return one === other && one !== UNKNOWN ? 0 : NaN;
}

export type Members = Map<string | number, NodeId>;

/** A container with more nodes than this is listed only once, since `$` may compare it with every record. */
const MAX_RELISTED = 64;

/**
 * A container's values by key or by index. Of two values for one key, the last counts. A key with no name is like no
 * other.
 */
export function membersOf(outline: Outline, node: NodeId): Members {
  const isObject = outline.isObject(node);
  return new Map(
    Array.from(valuesOf(outline, node), (value, index) => [
      isObject ? (keyName(outline, value - 1) ?? value) : index,
      value,
    ]),
  );
}

export function* containersAreEqual(
  outline: Outline,
  one: NodeId,
  other: NodeId,
  budget: StepBudget,
  known: Map<NodeId, Members>,
): Steps<boolean> {
  if (one === other && outline.isPlainData && !outline.spelling.hasScalarKeys) return true;
  const listed = (node: NodeId): Members => {
    const members = known.get(node) ?? membersOf(outline, node);
    if (outline.skip(node) - node > MAX_RELISTED) known.set(node, members);
    return members;
  };
  const pending = [[one, other]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    if (budget.isUsedUp(10)) yield;
    const [first, second] = pair.map((node) => valueOfNode(outline, node));
    if (!isNode(first) || !isNode(second)) {
      if (compareScalars(first, second) === 0) continue;
      return false;
    }
    const isOfOneKind = outline.isObject(first.node) === outline.isObject(second.node);
    if (!isOfOneKind || !pair.every((node) => showsAllValues(outline, node))) return false;
    const [own, others] = pair.map(listed);
    if (own.size !== others.size) return false;
    for (const [key, value] of own) {
      const counterpart = others.get(key);
      if (counterpart === undefined) return false;
      pending.push([value, counterpart]);
    }
  }
  return true;
}
