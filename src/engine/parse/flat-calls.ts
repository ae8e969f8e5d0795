import { tokensOf, type Tokens } from "../lex/tokens";
import type { Offset, Span } from "../support";
import { Flag, NO_NODE, type NodeId, type Outline, type TokenId } from "../tree";
import { valueOf } from "../types/enclosing-value";
import type { Value } from "../types/spelling";
import type { FlatCall, PlainForm } from "./call-forms";
import { layersAround, type Layer } from "./call-layers";
import type { KnownLanguage } from "./language";

/** A flattening call on one literal. */
export interface FoundCall {
  /** The literal with its parentheses and casts. */
  value: Value;
  /** The calls around that, from the inside out, up to the one that makes it a flattening call. */
  layers: Layer[];
  /** The forms that it is written in, each with the layers that make it that. */
  forms: { form: PlainForm; groups: Partial<Record<string, string>>; layers: Layer[] }[];
}

/** In any language, a function or a method of such a name is meant to flatten. */
const NAMED_FLATTEN: FlatCall = { anyForm: /^[\w$.:\\]*(?:flatten|Flatten)\w*(?:<.*>)?\(@[,)]|^@[?&]?\.flatten/ };
/** Words that many flattening calls have in their names. */
const CALL_WORD = /flat|concat|chain|merge|ravel|reshape|stack|\b(?:sum|list|tuple|expand|joined|SelectMany)\b/i;
/** How far up from a cursor's own token its call may be, and how far into that its literal. */
const MAX_LEVELS_IN_CALL = 3;
const MAX_TOKENS_TO_LITERAL = 12;

/** A literal's text up to its first element. */
export function headOfLiteral(outline: Outline, node: NodeId): string {
  return outline.source.slice(outline.coreOf(node).start, outline.insideOf(node).start);
}

/** All of a call's text, in its plain form if it has one. */
export function spanOfCall({ layers, forms }: FoundCall): Span {
  return (forms.at(0)?.layers ?? layers).at(-1) as Layer;
}

/** The flattening call that a literal is given to, if any. */
export function flatCallOn(outline: Outline, node: NodeId, language: KnownLanguage): FoundCall | undefined {
  const { isBare, isArguments } = outline.detailsOf(node) ?? {};
  if (!language.naming || !outline.base || isBare || isArguments) return undefined;
  const value = valueOf(outline, node, language.types);
  const all = layersAround(value, tokensOf(outline), language.naming);
  const head = all.length > 0 ? headOfLiteral(outline, node) : "";
  for (const [index, { text }] of all.entries()) {
    const row = [...(language.flattening?.calls ?? []), NAMED_FLATTEN].find(({ anyForm }) => anyForm.test(text));
    if (!row) continue;
    const forms = (row.plainForms ?? []).flatMap((form) => {
      const last = form.literal.test(head) ? all.findIndex((layer) => form.text.test(layer.text)) : -1;
      const groups = form.text.exec(all[last]?.text ?? "")?.groups ?? {};
      return last < 0 ? [] : { form, groups, layers: all.slice(0, last + 1) };
    });
    return { value, layers: all.slice(0, index + 1), forms };
  }
  return undefined;
}

/** The brackets near a token that is the name or the parentheses of what may be a flattening call. */
function bracketsOfCall(token: TokenId, tokens: Tokens): Offset[] {
  const callee = tokens.opener(token) && tokens.has(token, Flag.AfterOperand) ? tokens.before(token) : token;
  if (callee === NO_NODE || tokens.opener(callee) || !CALL_WORD.test(tokens.text(callee))) return [];
  const owner = tokens.isMember(callee) ? tokens.before(callee) : NO_NODE;
  const offsets: Offset[] = [];
  for (const first of owner === NO_NODE ? [callee] : [owner, callee])
    for (let near = first; near < Math.min(first + MAX_TOKENS_TO_LITERAL, tokens.size); near++)
      if (tokens.opener(near)) offsets.push(tokens.starts[near] + 1);
  return offsets;
}

/** Offsets in the literals of the flattening call that a cursor may be on. `flatCallOn` tells whether it is. */
export function literalsNearCursor(tokens: Tokens, cursor: Offset, language: KnownLanguage): Offset[] {
  let token = language.naming ? tokens.nodeAt(cursor, (each) => tokens.isOperand(each)) : NO_NODE;
  // Directly after a call, the next token touches the cursor too.
  const mayFollowCall = token === NO_NODE || tokens.starts[token] < cursor;
  if (language.naming && mayFollowCall && /\S/.test(tokens.source.charAt(cursor - 1)))
    token = tokens.nodeAt(cursor - 1, (each) => tokens.isOperand(each));
  for (let level = 0; token !== NO_NODE && level < MAX_LEVELS_IN_CALL; level++, token = tokens.parentOf(token)) {
    const offsets = bracketsOfCall(token, tokens);
    if (offsets.length > 0) return offsets;
  }
  return [];
}
