import { tokensOf, type Tokens } from "../lex/tokens";
import { Flag, isList, NO_NODE, sizeFromText, type Outline } from "../tree";
import type { RowSizes } from "../types/zeros";

/** How many tokens before a literal its type is sought in. */
const MAX_TYPE_TOKENS = 100;
/** Rows of these have their own length, and nothing in them is filled up. */
const GROWING =
  /^(?:vector|deque|list|set|multiset|unordered_set|valarray|initializer_list|auto|pair|tuple|map|unordered_map)$/;
const TYPE_MARK = /^(?:::|[<>*&])?$/;

/** The outermost braces of the initialiser that some braces are in, and how far in they are. */
function initialiserAround(group: number, tokens: Tokens): { root: number; depth: number } {
  for (let root = group, depth = 0; ; depth++) {
    const parent = tokens.parentOf(root);
    const previous = tokens.before(root);
    const isElement =
      previous === NO_NODE ||
      (tokens.is(previous, "=") &&
        tokens.before(tokens.before(previous)) === NO_NODE &&
        tokens.opener(tokens.before(previous)) === "[");
    if (tokens.opener(parent) !== "{" || !isElement) return { root, depth };
    root = parent;
  }
}

/** The tokens of the declaration or the cast that gives an initialiser its type, in order. */
function typeTokens(root: number, tokens: Tokens): number[] {
  let last = tokens.before(root);
  if (tokens.is(last, "=")) last = tokens.before(last);
  else if (tokens.opener(last) === "(") return tokens.childrenOf(last);
  const found: number[] = [];
  for (let token = last; token !== NO_NODE && found.length < MAX_TYPE_TOKENS; token = tokens.previousSibling(token)) {
    if (!TYPE_MARK.test(tokens.mark(token)) || tokens.is(token, "return") || tokens.opener(token) === "{") break;
    found.unshift(token);
  }
  return found;
}

/** What C and C++ declare for the rows of a selected literal: `m[2][3]`, `std::array<int, 3>`, or a struct's name. */
export function declaredRowSizes(outline: Outline, node: number): RowSizes | undefined {
  const tokens = outline.surroundings && tokensOf(outline.surroundings);
  const group = tokens?.nodeFrom(outline.starts[node]) ?? NO_NODE;
  if (!tokens || tokens.starts[group] !== outline.starts[node]) return undefined;
  const { root, depth } = initialiserAround(group, tokens);
  const type = typeTokens(root, tokens);
  const brackets = type.slice(type.findLastIndex((token) => tokens.opener(token) !== "[") + 1);
  if (type.length < 2 && brackets.length === 0) return undefined;
  const sizes = brackets.map((each) => (tokens.isEmpty(each) ? NaN : sizeFromText(tokens.text(each).slice(1, -1))));
  const templates = type
    .filter((token) => tokens.is(token + 1, "<") || tokens.is(token, "auto"))
    .map((token) => tokens.text(token));
  const innermostSize = type.find((token) => tokens.has(token - 1, Flag.Comma) && tokens.is(token + 1, ">"));
  return (row, level) => {
    if (depth + level < sizes.length) return sizes[depth + level];
    const isInnermost = !outline.some(outline.contentsOf(row), (child) => isList(outline.kind(child)));
    const name = templates.at(Math.min(depth + level - sizes.length, templates.length - 1)) ?? "";
    if (GROWING.test(name)) return undefined;
    // std::array may have a second pair of braces, so only its innermost rows are sure to be what they seem.
    return name === "array" && isInnermost && innermostSize !== undefined
      ? sizeFromText(tokens.text(innermostSize))
      : NaN;
  };
}
