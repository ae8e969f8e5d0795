import { Kind } from "../../tree";
import type { TypeSpelling } from "../../types/spelling";
import { declaredBeforeName } from "../common/declarations";

const BOXES: ReadonlyMap<string, string> = new Map([
  ["boolean", "Boolean"],
  ["byte", "Byte"],
  ["char", "Character"],
  ["short", "Short"],
  ["int", "Integer"],
  ["long", "Long"],
  ["float", "Float"],
  ["double", "Double"],
]);

export const ANY_TYPE = "Object";

/** Only such an array is spread over a varargs parameter. */
export function isArrayOfObjects(type: string): boolean {
  return type.endsWith("]") && !BOXES.has(type.replace(/\s*\[\s*\]$/, ""));
}

/** A primitive type converts any literal but its own, and so do the classes of the small integers. */
function typesOfLiteral(kind: Kind, text: string): RegExp | undefined {
  if (kind === Kind.Character) return /^(?!(?:byte|short|int|long|float|double|Byte|Short)$)/;
  if (kind === Kind.Decimal) return /f$/i.test(text) ? /^(?!double$)/ : undefined;
  if (kind !== Kind.Integer) return undefined;
  return /l$/i.test(text)
    ? /^(?!(?:float|double)$)/
    : /^(?!(?:byte|char|short|long|float|double|Byte|Short|Character)$)/;
}

export const JAVA_TYPES: TypeSpelling = {
  anything: /^(?:\?|var|(?:java\.lang\.)?Object)$/,
  lists: /(?:List|Set|Collection|Iterable|Stream|Queue|Deque)$/,
  maps: /Map$/,
  argumentBracket: "<",
  arrays: "T[]",
  prefix: /\?\s*extends\b/y,
  converting: /^(?:byte|char|short|int|long|float|double)$/,
  typesOfLiteral,
  boxes: BOXES,
  fallback: ANY_TYPE,
  concrete: (text) => text.replace(/^\?\s*extends\s+/, "").replace(/^\?[^]*/, ANY_TYPE),
  headFor: ({ isArray }, text) => (isArray ? `new ${text.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ")}` : undefined),
  declarationOf: (sign, last, tokens) => declaredBeforeName(sign, last, tokens, JAVA_TYPES),
};
