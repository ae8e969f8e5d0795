import type { Tokens } from "../../lex/tokens";
import type { Naming, OuterName } from "../../parse/naming";
import { Flag, type TokenId, type WrittenType } from "../../tree";
import { readType } from "../../types/read";
import { indentedBlocks } from "../common/indented-blocks";
import { ANY_FILE, classNameIn, COMMON_NAMING } from "../common/naming";
import { isAnnotated, PYTHON_TYPES } from "./types";

/** `__all__` hides nothing, but it may name what would otherwise be private. */
const EXPORT_LISTS = /^__all__\b[^=]*=\s*[[(][^\])]*/gm;
/** An import does not run this block. */
const MAIN_BLOCK = /^if __name__ == ["']__main__["']:[^]*?(?=^[^\s#]|(?![^]))/m;
const HAS_BASE = /\(\s*(?!object\s*\))\w/;
/** A name with two underscores at both ends is one of Python's own. */
const PRIVATE_NAME = /^_(?!_.*__$)/;

function isPrivate({ name, owner, offset, classHead, isClassLocal, matchInFile, wordsInFile }: OuterName): boolean {
  const isHidden = (own: string): boolean => PRIVATE_NAME.test(own) && !wordsInFile(EXPORT_LISTS).has(own);
  // A base class may use a field, as `ctypes.Structure` does `_fields_`.
  if (classHead !== undefined && HAS_BASE.test(classHead)) return /^__(?!.*__$)/.test(name);
  const main = matchInFile(MAIN_BLOCK);
  if (main && offset > main.index && offset < main.index + main[0].length) return true;
  return isClassLocal || [name, owner ?? "", classNameIn(classHead ?? "")].some(isHidden);
}

/** What is between `->` and the colon. */
function returnType(parameters: TokenId, tokens: Tokens): WrittenType | undefined {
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
  visibility: {
    isPrivate,
    snippets: {
      moduleMark: /^(?:import\s|from\s+\S+\s+import\b|__all__\b)/m,
      notInFiles: ANY_FILE,
      isMarkedPublic: ({ classHead = "" }) => HAS_BASE.test(classHead),
    },
  },
  readsByName: {
    inString: /^(?:eval|exec)$/,
    allLocals: /\b(?:locals|vars)\(\)/g,
    allGlobals: /\bglobals\(\)|\b(?:locals|vars)\(\)(?<=^\S.{0,200})/gm,
  },
  imports: /^[ \t]*from\s+\S+\s+import\s*(?:\([^)]*\)|(?:\\\r?\n|.)*)/gm,
};
