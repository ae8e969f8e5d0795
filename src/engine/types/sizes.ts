import { tokensOf, type Tokens } from "../lex/tokens";
import { lineBefore, oncePer } from "../support";
import { Flag, Kind, NO_NODE, type Outline, type TokenId, type WrittenType } from "../tree";

// The lengths of arrays, which are written as numbers or as the names of the file's own constants.

const DIRECTIVE = /^#\s*(define|undef|ifndef)\s+(\w+)(?:[ \t]+\(?\s*(\d\w*)\s*\)?\s*(?:$|\/[/*]))?/;
const CONSTANT_WORD = /\b(?:const|constexpr|enum)\b[^;=]*$/;

/** `NaN` if the text is not an integer. */
export function integerOf(text: string): number {
  const digits = text.trim().replace(/[_']|[uUlL]+$/g, "");
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

function followsConstantWord(token: TokenId, { source, starts }: Tokens): boolean {
  return CONSTANT_WORD.test(lineBefore(source, starts[token]));
}

/** The value in `const int W = 3;`, `enum { W = 3 }` or Go's `const ( W = 3 )`. */
function assignedConstant(name: TokenId, tokens: Tokens): number {
  const [value, group] = [name + 2, tokens.parentOf(name)];
  const next = tokens.after(value);
  const isAlone = next === NO_NODE || tokens.is(next, ";") || (tokens.startsLine(next) && !tokens.mark(next));
  const head = group === NO_NODE ? NO_NODE : tokens.before(group);
  const isInList = head !== NO_NODE && tokens.opener(head) === undefined && followsConstantWord(group, tokens);
  const isConstant = followsConstantWord(name, tokens) || isInList;
  return isConstant && isAlone && tokens.kind(value) === Kind.Integer ? integerOf(tokens.text(value)) : NaN;
}

/** A name that is given two values, or one that a compiler's flag or a template's argument may replace, is `NaN`. */
const constantsIn = oncePer<Tokens, Map<string, number>>((tokens) => {
  const values = new Map<string, number>();
  const define = (name: string, value: number): unknown =>
    values.set(name, (values.get(name) ?? value) === value ? value : NaN);
  for (let token = 0; token < tokens.size; token++) {
    const directive = tokens.source[tokens.starts[token]] === "#" ? DIRECTIVE.exec(tokens.text(token)) : null;
    if (directive) define(directive[2], directive[1] === "define" ? integerOf(directive[3] ?? "?") : NaN);
    else if (!tokens.isName(token)) continue;
    else if (tokens.is(tokens.after(token), "=")) define(tokens.text(token), assignedConstant(token, tokens));
    else if (
      tokens.isName(tokens.before(token)) &&
      (tokens.has(token, Flag.Comma) || tokens.is(tokens.after(token), ">"))
    )
      define(tokens.text(token), NaN);
  }
  return values;
});

/** The length that a type gives an array, if it gives one. `NaN` if the file does not show the number. */
export function sizeOf({ size }: WrittenType, outline: Outline): number | undefined {
  if (!size) return undefined;
  const text = outline.source.slice(size.start, size.end);
  return /^\d/.test(text) ? integerOf(text) : (constantsIn(tokensOf(outline)).get(text) ?? NaN);
}
