import { splitAtCommas } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import { Flag, Kind, TypeForm, typeText, type TokenId, type WrittenType } from "../tree";

/** Types nested deeper than this are not read. */
export const MAX_TYPE_DEPTH = 100;

/** An array type whose brackets follow its base, the outermost first. A comma in them is one more level. */
export function withDimensions(base: WrittenType, groups: readonly TokenId[], tokens: Tokens): WrittenType {
  if (groups.length === 0) return base;
  const span = tokens.spanOfRun(tokens.through(groups[0], groups[groups.length - 1]));
  let type = base;
  let inner = "";
  for (const group of groups.slice(-MAX_TYPE_DEPTH).reverse()) {
    const rank = Math.min(
      tokens.childrenOf(group).filter((token) => tokens.has(token, Flag.Comma)).length + 1,
      MAX_TYPE_DEPTH,
    );
    const sizes =
      tokens.isEmpty(group) || tokens.kind(group + 1) === Kind.Hole
        ? []
        : splitAtCommas(tokens.contentsOf(group), tokens).map((run) => tokens.spanOfRun(run));
    for (let level = 1; level <= rank; level++) {
      const written = sizes.slice(-level).map(({ start, end }) => tokens.source.slice(start, end));
      const own = `[${written.length > 0 ? written.join(", ") : ",".repeat(level - 1)}]${inner}`;
      const dimensions = { ...span, base, own, isRow: level < rank };
      const text = typeText(base, tokens.source) + own;
      type = {
        form: TypeForm.List,
        start: base.start,
        end: span.end,
        members: [type],
        isArray: true,
        text,
        dimensions,
        size: sizes.at(-level),
      };
    }
    inner = type.dimensions?.own ?? "";
  }
  return type;
}
