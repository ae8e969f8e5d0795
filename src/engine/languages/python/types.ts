import type { Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, type TokenId } from "../../tree";
import { readType } from "../../types/read";
import type { Declaration, TypeSpelling } from "../../types/spelling";

/** Whether a colon after this token begins an annotation, and does not end the header of a statement. */
export function isAnnotated(name: TokenId, tokens: Tokens): boolean {
  if (!tokens.isName(name)) return false;
  const parent = tokens.parentOf(name);
  const previous = tokens.previousSibling(name);
  if (parent !== NO_NODE) return tokens.opener(parent) === "(" && tokens.before(name) === NO_NODE;
  return (
    tokens.startsLine(name) || previous === NO_NODE || tokens.is(previous, ";") || tokens.has(previous, Flag.Colon)
  );
}

/** The annotation of the variable or parameter whose value follows this `=`. */
function annotationBefore(sign: TokenId, _last: TokenId, tokens: Tokens): Declaration | undefined {
  if (!tokens.is(sign, "=")) return undefined;
  const isTopLevel = tokens.parentOf(sign) === NO_NODE;
  let first = sign;
  const beginsStatement = (token: TokenId): boolean =>
    isTopLevel && (tokens.startsLine(token) || tokens.is(tokens.before(token), ";"));
  while (tokens.before(first) !== NO_NODE && !beginsStatement(first)) first = tokens.before(first);
  const name = tokens.previousSibling(first);
  const isAnnotation = name !== NO_NODE && tokens.has(name, Flag.Colon) && isAnnotated(name, tokens);
  return isAnnotation ? { type: readType({ first, after: sign }, tokens, PYTHON_TYPES), name } : undefined;
}

/** Any of these names, from any module. */
function named(names: string): RegExp {
  return new RegExp(String.raw`^(?:[\w.]+\.)?(?:${names.replaceAll(" ", "|")})$`);
}

export const PYTHON_TYPES: TypeSpelling = {
  anything: named("Any object"),
  scalars: named("int float complex bool str bytes None Literal"),
  bare: named("ndarray NDArray ArrayLike Tensor Final ClassVar"),
  lists: named(
    "[Ll]ist [Ss]et frozenset FrozenSet [Dd]eque (?:Mutable)?Sequence Iterable Collection AbstractSet MutableSet",
  ),
  tuples: named("[Tt]uple"),
  maps: named("[Dd]ict (?:Mutable)?Mapping"),
  wrappers: named("Optional Final ClassVar Annotated InitVar"),
  unions: named("Union"),
  argumentBracket: "[",
  hasUnions: true,
  string: /^(?:str|Optional\[str\])$/,
  declarationOf: annotationBefore,
  followsValue: (next, tokens) => tokens.startsLine(next) && tokens.parentOf(next) === NO_NODE,
};
