import type { Tokens } from "../../lex/tokens";
import type { Naming } from "../../parse/naming";
import { Flag, type WrittenType } from "../../tree";
import { readType } from "../../types/read";
import { indentedBlocks } from "../common/indented-blocks";
import { COMMON_NAMING } from "../common/naming";
import { isAnnotated, PYTHON_TYPES } from "./types";

/** A module says what it exports in `__all__`. */
const EXPORT_LIST = /^__all__\b[^=]*=\s*[[(][^\])]*/m;

/** What is between `->` and the colon. */
function returnType(parameters: number, tokens: Tokens): WrittenType | undefined {
  const arrow = tokens.after(parameters);
  if (!tokens.is(arrow, "->")) return undefined;
  const last = tokens.find({ first: arrow, after: tokens.size }, (token) => tokens.has(token, Flag.Colon));
  return last < tokens.size ? readType(tokens.through(arrow + 1, last), tokens, PYTHON_TYPES) : undefined;
}

export const PYTHON_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: indentedBlocks({ functionWord: "def", classWords: ["class"], returnType }),
  // Its `if` and `else` are also found inside expressions.
  leadsStatement: undefined,
  control: undefined,
  declares: (name, tokens) => tokens.has(name, Flag.Colon) && isAnnotated(name, tokens),
  localByAssignment: /^/,
  takesOuterName: /\b(?:global|nonlocal)\s[\w\s,]*$/,
  assignsLists: true,
  ownField: /^(?:self|cls)\.\w+$/,
  // A base class may use a field.
  isExported: ({ name, classHead, findInFile }) =>
    classHead === undefined ? findInFile(EXPORT_LIST).split(/["']/).includes(name) : /\(\s*\w/.test(classHead),
  imports: /^[ \t]*from\s+\S+\s+import\s*(?:\([^)]*\)|(?:\\\r?\n|.)*)/gm,
};
