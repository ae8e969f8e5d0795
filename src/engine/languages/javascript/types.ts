import { angleStart } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { called } from "../../parse/containers";
import {
  decimalValue,
  fitsFloat,
  Flag,
  integerValue,
  isNumber,
  Kind,
  NO_NODE,
  TypeForm,
  type NodeId,
  type Outline,
  type TokenId,
  type TokenRun,
} from "../../tree";
import { readType } from "../../types/read";
import type { Declaration, TypeSpelling, Value } from "../../types/spelling";
import { isCastWord, typeEnd } from "./casts";

export const TYPED_ARRAY = "(?:Float(?:16|32|64)|(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Big(?:Int|Uint)64)Array";

/** Whether `Float32Array` and its kin hold a number as it is written. */
function fitsFloatArray(kind: Kind, text: string, bits: number): boolean {
  const whole = kind === Kind.Integer ? integerValue(text) : undefined;
  return fitsFloat(whole === undefined ? decimalValue(text) : Number(whole), bits);
}

/** The same for `Int8Array`, `BigUint64Array` and their kin. They turn `-0` into `0`. */
function fitsIntegerArray(kind: Kind, text: string, bits: number, name: string): boolean {
  const value = kind === Kind.Integer ? integerValue(text) : undefined;
  if (value === undefined || (value === 0n && text.startsWith("-") && !text.endsWith("n"))) return false;
  return value === (name.includes("Uint") ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}

/** A typed array converts what it is given, so its text shows its elements only if none needs that. */
export function convertsElement(outline: Outline, node: NodeId, name: string): boolean {
  const bits = Number(/\d+/.exec(name)?.[0]);
  return outline.someChild(node, (child) => {
    const [kind, text] = [outline.kind(child), outline.coreText(child)];
    if (!isNumber(kind) || /NaN|Infinity/.test(text) || text.endsWith("n") !== name.startsWith("Big")) return true;
    return !(name.startsWith("Float") ? fitsFloatArray(kind, text, bits) : fitsIntegerArray(kind, text, bits, name));
  });
}

/** How many tokens are searched for a type annotation. */
const MAX_ANNOTATION_TOKENS = 400;

/** Whether a name or a pattern that a colon follows is being declared, and is not a label, case, key or branch. */
function isDeclared(token: TokenId, tokens: Tokens): boolean {
  const name = /^[?!]$/.test(tokens.mark(token)) ? tokens.before(token) : token;
  if (name === NO_NODE || (!tokens.isOperand(name) && tokens.parentOf(name) === NO_NODE)) return false;
  const previous = tokens.before(name);
  if (["const", "let", "var"].some((word) => tokens.is(previous, word))) return true;
  if (tokens.is(previous, "case") || tokens.is(previous, "?") || tokens.is(name, "default")) return false;
  const parent = tokens.parentOf(name);
  if (tokens.opener(parent) !== "{") return tokens.opener(parent) === "(";
  // A field's braces follow a class's head.
  for (let head = tokens.previousSibling(parent); head !== NO_NODE; head = tokens.previousSibling(head)) {
    if (tokens.is(head, "class")) return true;
    const isBlock =
      tokens.opener(head) === "{" && !tokens.has(head, Flag.Comma) && !/[>|&]/.test(tokens.mark(tokens.after(head)));
    if (tokens.is(head, ";") || isBlock) break;
  }
  return false;
}

/** The type of the variable, field or parameter whose value follows this `=`. */
function annotationBefore(sign: TokenId, _last: TokenId, tokens: Tokens): Declaration | undefined {
  if (!tokens.is(sign, "=") && !tokens.is(sign, ">=")) return undefined;
  let token = tokens.previousSibling(sign);
  for (let count = 0; token !== NO_NODE && count < MAX_ANNOTATION_TOKENS; count++) {
    if (tokens.is(token, ";") || tokens.is(token, "=")) break;
    if (tokens.has(token, Flag.Colon) && isDeclared(token, tokens)) {
      const run = { first: tokens.skip(token), after: sign };
      const name = /^[?!]$/.test(tokens.mark(token)) ? tokens.before(token) : token;
      const last = typeEnd(run.first, tokens);
      if (last !== NO_NODE && tokens.after(last) === sign)
        return { type: readType(run, tokens, TYPESCRIPT_TYPES), name };
      // A conditional type is not read to its end, nor is a type whose `>` is joined to the `=`.
      const isUnread = last === NO_NODE || tokens.is(tokens.after(last), "extends");
      return isUnread ? { type: { form: TypeForm.Alias, ...tokens.spanOf(token), members: [] }, name } : undefined;
    }
    token = tokens.previousSibling(token);
  }
  return undefined;
}

function castsOn(first: TokenId, last: TokenId, tokens: Tokens): Value {
  const runs: TokenRun[] = [];
  for (let word = tokens.after(last); isCastWord(word, tokens); word = tokens.after(last)) {
    const end = typeEnd(tokens.after(word), tokens);
    if (end === NO_NODE) break;
    runs.push(tokens.through(word + 1, (last = end)));
  }
  const closing = tokens.before(first);
  const opening = angleStart(tokens, closing);
  if (opening !== NO_NODE && (tokens.before(opening) === NO_NODE || !tokens.isOperand(tokens.before(opening))))
    runs.push({ first: (first = opening) + 1, after: closing });
  const casts = runs
    .filter((run) => !tokens.is(run.first, "const"))
    .map((run) => readType(run, tokens, TYPESCRIPT_TYPES));
  return { casts, first, last };
}

const TYPED_ARRAY_NAME = called(TYPED_ARRAY);

export const TYPESCRIPT_TYPES: TypeSpelling = {
  anything: /^(?:any|unknown)$/,
  scalars: /^(?:bigint|boolean|never|number|string|symbol|void|null|undefined|true|false|[-\d"'][^]*|`[^$]*)$/,
  bare: /^object$/,
  lists: /^(?:Array|ReadonlyArray|Set|ReadonlySet|Iterable|ArrayLike)$/,
  maps: /^(?:Record|Map|ReadonlyMap)$/,
  wrappers: /^Readonly$/,
  argumentBracket: "<",
  arrays: "T[]",
  hasUnions: true,
  prefix: /readonly\b/y,
  string: /^string$/,
  impliedElement: (name) => (!TYPED_ARRAY_NAME.test(name) ? undefined : name.startsWith("Big") ? "bigint" : "number"),
  castsOn,
  declarationOf: annotationBefore,
};
