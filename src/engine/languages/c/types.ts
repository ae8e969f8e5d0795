import type { Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, TypeForm, type WrittenType } from "../../tree";
import { readType, withDimensions } from "../../types/read";
import type { Declaration, TypeSpelling } from "../../types/spelling";
import { isInDeclaratorList, typeBefore } from "../common/declarations";
import { classAt, headOf } from "../common/scopes";

const MACRO = /^(?:__\w+|[A-Z][A-Z\d_]+|alignas)$/;

/** Passes back over attributes and the macros that stand for them, if brackets come before those. */
function beforeAttributes(last: number, tokens: Tokens): number {
  let token = last;
  for (;;) {
    const word = tokens.opener(token) === "(" ? tokens.before(token) : token;
    if (word === NO_NODE || !MACRO.test(tokens.isName(word) ? tokens.text(word) : ""))
      return tokens.opener(token) === "[" ? token : last;
    token = tokens.before(word);
  }
}

/** Whether the name of an array is being declared, where no type can be read before it. It might be assigned to. */
function isLaterDeclarator(name: number, tokens: Tokens): boolean {
  let first = name;
  while (/^(?:\*|const)$/.test(tokens.text(tokens.before(first)))) first = tokens.before(first);
  const previous = tokens.previousSibling(first);
  if (previous === NO_NODE) return false;
  if (tokens.has(previous, Flag.Comma))
    return tokens.opener(tokens.parentOf(name)) !== "(" && isInDeclaratorList(previous, tokens);
  if (tokens.opener(previous) === "{")
    return (
      headOf(previous, tokens).some((token) => /^(?:struct|union|enum)$/.test(tokens.text(token))) &&
      classAt(previous, tokens) !== undefined
    );
  return tokens.opener(previous) === "(" && MACRO.test(tokens.text(tokens.before(previous)));
}

/** For `T name[2][2] = {…}`, and C++'s `T name{…}`. */
function declarationOf(sign: number, last: number, tokens: Tokens): Declaration | undefined {
  let name = beforeAttributes(tokens.is(sign, "=") ? tokens.before(sign) : sign, tokens);
  // An array of pointers to functions has its name in the parentheses before the parameters.
  const isInParentheses = tokens.opener(name) === "(" && /^\(\s*\*[^]*\]\s*\)$/.test(tokens.text(tokens.before(name)));
  if (isInParentheses) name = tokens.lastOf(tokens.contentsOf(tokens.before(name)));
  const dimensions: number[] = [];
  for (; tokens.opener(name) === "["; name = tokens.before(name)) dimensions.unshift(name);
  const isInMacro =
    dimensions.length > 0 && tokens.opener(name) === "(" && MACRO.test(tokens.text(tokens.before(name)));
  if (isInMacro) name = tokens.skip(name) - 1;
  if (name === NO_NODE || !tokens.isName(name)) return undefined;
  const run = isInMacro || isInParentheses ? undefined : typeBefore(name, tokens);
  if (!run && (dimensions.length === 0 || !(isInMacro || isInParentheses || isLaterDeclarator(name, tokens))))
    return undefined;
  const start = tokens.starts[name];
  const base = run ? readType(run, tokens, C_TYPES) : { form: TypeForm.Alias, start, end: start, members: [] };
  return { type: withDimensions(base, dimensions, tokens), name, isShared: isInDeclaratorList(last, tokens) };
}

/** In `T name({…})`, the parentheses are the value. */
function inConstructor(
  first: number,
  last: number,
  tokens: Tokens,
): { casts: WrittenType[]; first: number; last: number } {
  const group = tokens.parentOf(first);
  const isAlone = tokens.opener(group) === "(" && first === group + 1 && tokens.skip(last) === tokens.skip(group);
  const name = isAlone ? tokens.before(group) : NO_NODE;
  const isDeclared = name !== NO_NODE && tokens.isName(name) && declarationOf(name, group, tokens)?.type.isArray;
  return isDeclared ? { casts: [], first: group, last: group } : { casts: [], first, last };
}

export const C_TYPES: TypeSpelling = {
  anything: /^auto$/,
  scalars: /^(?:(?:un)?signed|char|short|int|long|float|double|bool|size_t|u?int\d+_t)$/,
  lists:
    /^(?:vector|array|deque|list|forward_list|valarray|initializer_list|(?:unordered_)?(?:multi)?set|Q(?:Vector|List))$/,
  sets: /^(?:unordered_)?set$/,
  sizedLists: /^array$/,
  bracesMakeLists: true,
  argumentBracket: "<",
  arrays: "T[,]",
  qualifier: /(?:(?:const|volatile|typename)\s+|(?:std|pmr)?::)+/y,
  suffix: /^(?:&|&&|const)$/,
  converting: /^(?:unsigned|char|short|long|float|double|size_t|u?int\d+_t)$/,
  fillsWithZeros: true,
  castsOn: inConstructor,
  declarationOf,
};
