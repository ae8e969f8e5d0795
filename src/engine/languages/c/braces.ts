import { list } from "../../parse/describe";
import type { Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { unopened, withDetails } from "../../parse/nodes";
import { skipBlanks, skipBlanksBack, type Steps } from "../../support";
import { arrayElement, isPrimitive, Kind, NO_NODE, TypeForm, type TokenId, type WrittenType } from "../../tree";
import type { FixUp, FixUpRequest } from "../../types/flattening";
import { isSelected } from "../common/typed-braces";

/** `std::array` may have a second pair of braces, and a pair of iterators stands for what lies between them. */
export function describeBraces(
  { first, group }: Match,
  context: ParseContext,
  type?: WrittenType,
): ParsedNode | undefined {
  const { tokens } = context;
  const contents = tokens.contentsOf(group);
  const isBraces = (token: TokenId): boolean => tokens.opener(token) === "{" && tokens.before(token) === NO_NODE;
  if (type?.size && !type.dimensions && tokens.isSingle(contents) && isBraces(group + 1)) {
    const inner = list(Kind.Array, group + 1, group + 1, context, false, type.members[0]);
    return withDetails(
      { ...inner, start: tokens.starts[first], end: tokens.ends[group] },
      { inside: tokens.between(group + 1) },
    );
  }
  const isRange =
    type &&
    !type.size &&
    !type.dimensions &&
    /^\{[^{}]*begin\s*\([^{}]*,[^{}]*\}$/.test(
      tokens.source.slice(tokens.starts[group], Math.min(tokens.ends[group], tokens.starts[group] + 200)),
    );
  const hasBracesForScalar = arrayElement(type)?.form === TypeForm.Scalar && tokens.some(contents, isBraces);
  return (isRange || hasBracesForScalar) && !isSelected(group, context)
    ? unopened(Kind.Object, tokens.through(first, group), "bracesUnknown", context)
    : undefined;
}

/** An array of scalars needs no second pair of braces. */
export function* dropSecondBraces(
  { outline, node, isPartial, countElements }: FixUpRequest,
  forTypes: FixUp,
): Steps<FixUp> {
  const { source } = outline;
  const inside = outline.insideOf(node);
  const [start, end] = [skipBlanksBack(source, inside.start - 1), skipBlanks(source, inside.end + 1)];
  if (isPartial || source[start - 1] !== "{" || start <= outline.starts[node] || end !== outline.ends[node] - 1)
    return forTypes;
  const { shallowest, deepest, last } = yield* countElements();
  if (shallowest !== deepest || deepest === 0 || last === NO_NODE || !isPrimitive(outline.kind(last))) return forTypes;
  return {
    ...forTypes,
    edits: [...(forTypes.edits ?? []), { start, end: inside.start, text: "" }, { start: inside.end, end, text: "" }],
  };
}
