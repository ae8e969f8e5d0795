import type { Tokens } from "../../lex/tokens";
import { firstIndex, getOrMake, oncePer } from "../../support";
import { arrayElement, NO_NODE, typeText, type TokenId, type WrittenType } from "../../tree";
import { readType } from "../../types/read";
import { BracedBlocks } from "../common/braced-blocks";
import { declaredTypeOf } from "../common/declarations";
import { C_BLOCKS, C_TYPES } from "./types";

// In `v = {{1}, {2}};`, only the declaration of `v` shows that the braces are a list.

/** At most this many earlier declarations of a name are tried to find the one in scope. */
const MAX_DECLARATIONS = 50;

interface Declared {
  token: TokenId;
  type: WrittenType;
}

/** The declarations of each name in one text. */
class Declarations {
  private readonly places: Map<string, TokenId[]> = new Map();
  private readonly found: Map<string, Declared[]> = new Map();
  private readonly blocks: BracedBlocks;

  constructor(private readonly tokens: Tokens) {
    this.blocks = new BracedBlocks(tokens, C_BLOCKS);
    for (let token = 1; token < tokens.size; token++) {
      const mayBeDeclared =
        tokens.isName(token) && !tokens.is(token - 1, ";") && tokens.previousSibling(token) !== NO_NODE;
      if (mayBeDeclared) getOrMake(this.places, tokens.text(token), () => []).push(token);
    }
  }

  /** The type of the nearest declaration in scope. For a member, all that have its name must agree. */
  typeOf(name: string, use: TokenId, isMember: boolean): WrittenType | undefined {
    const all = this.of(name);
    const after = firstIndex(all.length, (index) => all[index].token >= use);
    const earlier = isMember ? [] : all.slice(Math.max(0, after - MAX_DECLARATIONS), after);
    const inScope = earlier.findLast(
      ({ token }) => (this.blocks.around(token)?.span.end ?? Infinity) > this.tokens.starts[use],
    );
    if (inScope || all.length > MAX_DECLARATIONS) return inScope?.type;
    const fields = all.filter(({ token }) => this.blocks.around(token)?.kind === "class");
    return new Set(fields.map(({ type }) => typeText(type, this.tokens.source))).size === 1
      ? fields[0].type
      : undefined;
  }

  private of(name: string): Declared[] {
    const { tokens } = this;
    const declaredAt = (token: TokenId): Declared | [] => {
      const run = declaredTypeOf(token, tokens);
      return run && tokens.opener(tokens.after(token)) !== "[" ? { token, type: readType(run, tokens, C_TYPES) } : [];
    };
    return getOrMake(this.found, name, () => (this.places.get(name) ?? []).flatMap(declaredAt));
  }
}

const declarationsIn = oncePer<Tokens, Declarations>((tokens) => new Declarations(tokens));

/** The type of the variable, the field or the element that some braces are assigned to. */
export function assignedType(braces: TokenId, tokens: Tokens): WrittenType | undefined {
  if (!tokens.is(tokens.before(braces), "=")) return undefined;
  let [name, subscripts] = [tokens.before(braces - 1), 0];
  for (; tokens.opensAfterOperand(name, "["); subscripts++) name = tokens.before(name);
  if (name === NO_NODE || (!tokens.isName(name) && !tokens.isMember(name))) return undefined;
  if (tokens.isName(name) && declaredTypeOf(name, tokens)) return undefined;
  const text = tokens.text(name);
  const isMember = text.includes(".") || tokens.is(tokens.before(name), "->");
  let type = declarationsIn(tokens).typeOf(text.slice(text.lastIndexOf(".") + 1), name, isMember);
  for (; subscripts > 0; subscripts--) type = arrayElement(type);
  return type;
}
