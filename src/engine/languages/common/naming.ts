import type { Tokens } from "../../lex/tokens";
import type { Naming } from "../../parse/naming";
import { Flag, NO_NODE, type TokenId } from "../../tree";
import { CONTROL } from "./braced-blocks";
import { typeBefore } from "./declarations";

/** The defaults. A language's description spreads them, and adds its own parts. */
export const COMMON_NAMING: Pick<Naming, "control" | "memberAccess"> = {
  control: CONTROL,
  // Two dots make a range or join strings, and three are a spread.
  memberAccess: /(?<!\.)\.\s*$/,
};

/** The defaults for the C family, whose statements end in semicolons and whose types come before names. */
export const C_LIKE_NAMING: typeof COMMON_NAMING & Pick<Naming, "needsSemicolons" | "isStaticallyTyped" | "declares"> =
  {
    ...COMMON_NAMING,
    needsSemicolons: true,
    isStaticallyTyped: true,
    declares: isAfterType,
  };

const DECLARING_WORD = /^(?:const|var|final)$/;
const NOT_A_TYPE = /^(?:assert|else|do|yield|break|continue)$/;

/** For `List<int> name` and `var name`. */
function isAfterType(name: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(name);
  if (
    previous === NO_NODE ||
    !tokens.isName(name) ||
    tokens.is(previous, "::") ||
    NOT_A_TYPE.test(tokens.text(previous))
  )
    return false;
  return DECLARING_WORD.test(tokens.text(previous)) || typeBefore(name, tokens) !== undefined;
}

/** How many tokens before a name are searched for the word that declares a list of names. */
const MAX_LIST_TOKENS = 400;

/** For `let name`, and for `let first = 1, name`. */
export function afterWord(word: RegExp): Naming["declares"] {
  return (name, tokens) => {
    let token = tokens.previousSibling(name);
    if (token === NO_NODE || !tokens.has(token, Flag.Comma)) return tokens.isWord(token, word);
    if (tokens.opener(tokens.parentOf(name)) === "(") return false;
    for (let count = 0; token !== NO_NODE && !tokens.is(token, ";") && count < MAX_LIST_TOKENS; count++) {
      if (tokens.isWord(token, word)) return true;
      const previous = tokens.previousSibling(token);
      if (tokens.startsLine(token) && !tokens.has(previous, Flag.Comma) && !tokens.isWord(previous, word)) break;
      token = previous;
    }
    return false;
  };
}
