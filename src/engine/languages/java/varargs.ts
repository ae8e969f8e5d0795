import { tokensOf } from "../../lex/tokens";
import type { Steps } from "../../support";
import { isPrimitive, Kind, typeText, type NodeId, type Outline } from "../../tree";
import { ArrayTypes, isBareBraces } from "../../types/enclosing-value";
import type { FixUp, FixUpRequest } from "../../types/flattening";
import { typeShownBy } from "./describe";
import { ANY_TYPE, isArrayOfObjects, JAVA_TYPES } from "./types";

function mayBeSpread(outline: Outline, node: NodeId): boolean {
  const tokens = tokensOf(outline);
  const kind = outline.kind(node);
  if (isBareBraces(outline, node)) {
    const type = new ArrayTypes(outline, JAVA_TYPES).of(node);
    return type !== undefined && isArrayOfObjects(typeText(type, outline.source));
  }
  const type = isPrimitive(kind) ? undefined : typeShownBy(tokens.runIn(outline.coreOf(node)), tokens);
  return type === undefined ? kind === Kind.Null || kind === Kind.Unknown : isArrayOfObjects(type);
}

/** A single argument that Java might spread as varargs gets a cast. */
export function* castSoleArgument({ outline, node, countElements }: FixUpRequest, forTypes: FixUp): Steps<FixUp> {
  const { isVarargs, types = [] } = outline.detailsOf(node) ?? {};
  if (!isVarargs || (yield* countElements()).count !== 1) return forTypes;
  // It is never spread if its type is known not to be an array, or is given as a type argument.
  const { elementType = ANY_TYPE, warnings = [], respell } = forTypes;
  const isDeclaredArray = types.length === 0 && isArrayOfObjects(elementType);
  if (!isDeclaredArray && !JAVA_TYPES.anything.test(elementType)) return forTypes;
  return {
    ...forTypes,
    warnings: isDeclaredArray ? [...warnings, { code: "type", problem: "soleArray" }] : warnings,
    respell(element): string | undefined {
      if (!mayBeSpread(outline, element)) return respell?.(element);
      const text = respell?.(element) ?? outline.source.slice(outline.starts[element], outline.ends[element]);
      return outline.kind(element) === Kind.Unknown && /[?=]/.test(text) ? `(Object) (${text})` : `(Object) ${text}`;
    },
  };
}
