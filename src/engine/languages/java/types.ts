import { tokensOf } from "../../lex/tokens";
import { Kind, type NodeId, type Outline } from "../../tree";
import type { TypeSpelling } from "../../types/spelling";
import { declarationBefore } from "./declarations";
import { castType, operatorsOf } from "./expressions";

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

/** An element's own type, if its text shows a primitive one. */
function scalarType(outline: Outline, node: NodeId): string | undefined {
  const [kind, text, tokens] = [outline.kind(node), outline.coreText(node), tokensOf(outline)];
  if (kind === Kind.Integer) return /l$/i.test(text) ? "long" : "int";
  if (kind === Kind.Decimal) return /f$/i.test(text) ? "float" : "double";
  if (kind === Kind.Character) return "char";
  const run = tokens.runIn(outline.coreOf(node));
  const cast = operatorsOf(run, tokens).length === 0 ? castType(run, tokens) : undefined;
  return cast !== undefined && BOXES.has(cast) ? cast : undefined;
}

export const JAVA_TYPES: TypeSpelling = {
  anything: /^(?:\?|var|(?:java\.lang\.)?Object)$/,
  lists: /(?:List|Set|Collection|Iterable|Stream|Queue|Deque)$/,
  maps: /Map$/,
  argumentBracket: "<",
  arrays: "T[]",
  prefix: /\?\s*extends\b/y,
  converting: /^(?:byte|char|short|int|long|float|double)$/,
  literalTypes: { [Kind.Integer]: /^(?!(?:Byte|Short|Character)$)/, [Kind.Character]: /^(?!(?:Byte|Short)$)/ },
  boxes: BOXES,
  fallback: ANY_TYPE,
  concrete: (text) => text.replace(/^\?\s*extends\s+/, "").replace(/^\?[^]*/, ANY_TYPE),
  headFor: ({ isArray }, text) => (isArray ? `new ${text.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ")}` : undefined),
  scalarType,
  declarationOf: (sign, last, tokens) => declarationBefore(sign, last, tokens, JAVA_TYPES),
};
