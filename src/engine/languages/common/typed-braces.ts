import type { Container, ParseContext } from "../../parse/grammar";
import { skipSpace, skipSpaceBack } from "../../support";
import { Kind, type TokenId, type WrittenType } from "../../tree";

// Bare braces may be an array, a struct, a map or a block. Only a type, or the user's exact selection, tells which.

export function isArrayType({ isArray }: WrittenType): boolean {
  return isArray === true;
}

/** Whether some braces are, or lie in, braces that are selected exactly. */
export function isSelected(group: TokenId, { tokens, focus }: ParseContext): boolean {
  const around = focus.around(tokens.spanOf(group));
  if (!around) return false;
  const start = skipSpace(tokens.source, around.start);
  const first = tokens.nodeFrom(start);
  return (
    tokens.starts[first] === start &&
    tokens.opener(first) === "{" &&
    tokens.ends[first] === skipSpaceBack(tokens.source, around.end)
  );
}

/** The rows of the container table for bare braces. */
export function typedBraces(row: Pick<Container, "needsType" | "describe">): Container[] {
  return [
    { bracket: "{", kind: Kind.Array, ...row },
    { bracket: "{", kind: Kind.Array, when: isSelected },
    { bracket: "{", kind: Kind.Object, keptBecause: "bracesUnknown" },
  ];
}
