import { tokensOf } from "../../lex/tokens";
import type { Language, ParseContext } from "../../parse/language";
import {
  arrayElement,
  Flag,
  Kind,
  NO_NODE,
  sizeOf,
  TypeForm,
  typeText,
  type Outline,
  type WrittenType,
} from "../../tree";
import { ArrayTypes, isBareBraces } from "../../types/around";
import { readType } from "../../types/read";
import type { RowSizes } from "../../types/zeros";
import { typeStartAt } from "../common/declarations";
import { plainNaming } from "../common/plain-naming";
import { declaredTypeAt, isOwnHead, plainLanguage, typeArgumentsPastComma } from "../common/presets";
import { classAt, functionAt, headOf } from "../common/scopes";
import { isSelected, typedBraces } from "../common/typed-braces";
import { describeBraces, dropSecondBraces } from "./braces";
import { C_LEXICON, CPP_LEXICON } from "./lexicon";
import { C_TYPES } from "./types";

/** Rows of these have their own length, and nothing in them is filled up. */
const NEVER_FILLED = /\b(?:auto|pair|tuple|(?:unordered_|multi)?map|vector|deque|list|set)\b/;

/** The result's type, for braces that a function returns. */
function returnedType(group: number, { tokens }: Pick<ParseContext, "tokens">): WrittenType | undefined {
  if (!tokens.is(tokens.before(group), "return")) return undefined;
  for (
    let body = tokens.parentOf(group);
    body !== NO_NODE && tokens.opener(body) === "{";
    body = tokens.parentOf(body)
  ) {
    const definition = functionAt(body, tokens, C_TYPES);
    if (definition) return definition.returns;
    // A lambda has a result of its own.
    if (headOf(body, tokens).some((token) => tokens.opener(token) === "[" && !tokens.has(token, Flag.AfterOperand)))
      break;
  }
  return undefined;
}

function isListType(type: WrittenType | undefined): boolean {
  return type?.isArray === true || type?.form === TypeForm.Bare;
}

/** Braces begin with their cast in C, and with their type in C++. */
function bracesStart(group: number, context: ParseContext): number | undefined {
  const { tokens } = context;
  if (tokens.opener(group) !== "{") return tokens.opener(group) === "(" ? undefined : NO_NODE;
  const previous = tokens.before(group);
  const isCast =
    tokens.opener(previous) === "(" &&
    !tokens.has(previous, Flag.AfterOperand) &&
    /\]\s*\)$/.test(tokens.text(previous));
  if (isCast && typeStartAt(tokens.lastOf(tokens.contentsOf(previous)), tokens) !== NO_NODE) return previous;
  if (isListType(returnedType(group, context) ?? declaredTypeAt(group, group, context))) return group;
  const first = previous === NO_NODE ? NO_NODE : typeStartAt(previous, tokens);
  const before = first === NO_NODE ? NO_NODE : tokens.before(first);
  if (tokens.opener(previous) === "[" && tokens.is(before, "new")) return before;
  // After a name or an arrow, a type is a base class or a function's result.
  const isValue =
    first !== NO_NODE &&
    tokens.opener(previous) !== "[" &&
    !tokens.is(before, "->") &&
    !classAt(group, tokens) &&
    !(before !== NO_NODE && tokens.isName(before));
  if (isValue && isListType(readType(tokens.through(first, previous), tokens, C_TYPES))) return first;
  return isSelected(group, context) ? group : NO_NODE;
}

/** A row that was only selected, such as a struct, may be filled up with zeros too. */
function rowSizes(outline: Outline, node: number): RowSizes {
  const types = new ArrayTypes(outline, C_TYPES);
  const tokens = tokensOf(outline);
  const own = tokens.nodeFrom(outline.starts[node]);
  const hasPlace = own > 0 && (types.of(node) !== undefined || tokens.parentOf(own) !== NO_NODE);
  const returned = returnedType(own, { tokens });
  return (row, level) => {
    let type = returned ?? types.of(row);
    for (let count = 0; returned && count < level; count++) type = arrayElement(type);
    if (type?.isArray) return type.dimensions && !type.size ? NaN : sizeOf(type, outline.source);
    const written = type ?? returned ?? types.of(node);
    return hasPlace && isBareBraces(outline, row) && !(written && NEVER_FILLED.test(typeText(written, outline.source)))
      ? NaN
      : undefined;
  };
}

export const c: Language = {
  ...plainLanguage({ expectedType: returnedType, hasTypedSets: true }),
  name: "C",
  ids: { c: [".c", ".h"] },
  lexicon: C_LEXICON,
  containers: [
    { head: /^/, bracket: "{", kind: Kind.Array, type: "head", when: isOwnHead, describe: describeBraces },
    ...typedBraces({ needsType: isListType, describe: describeBraces }),
  ],
  types: C_TYPES,
  naming: plainNaming({
    self: ["this"],
    declaredBy: "type",
    exports: /\bextern\b/,
    hides: /\b(?:static|constexpr)\b/,
    types: C_TYPES,
  }),
  keys: { start: /\.[A-Za-z_]|\[[^\]]*\](?:\s*(?:\[[^\]]*\]|\.\w+))*\s*=(?!=)|\w+\s*:(?!:)/y },
  listBrackets: ["{", "}"],
  keepsSplices: true,
  containerStart: bracesStart,
  fixUp: dropSecondBraces,
  rowSizes,
};

export const cpp: Language = {
  ...c,
  name: "C++",
  ids: { cpp: [".cpp", ".cc", ".cxx", ".hpp", ".hh"] },
  nicknames: ["c++"],
  lexicon: CPP_LEXICON,
  tokenPastComma: typeArgumentsPastComma,
};
