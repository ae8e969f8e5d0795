import type { Tokens } from "../../lex/tokens";
import { Flag, isNumber, Kind, NO_NODE, TypeForm, type TokenId, type WrittenType } from "../../tree";
import { withDimensions } from "../../types/dimensions";
import { readType } from "../../types/read";
import type { Declaration, LiteralTypes, TypeSpelling, Value } from "../../types/spelling";
import { BracedBlocks, type BlockWords } from "../common/braced-blocks";
import { declaredTypeOf, isInDeclaratorList, typeBefore } from "../common/declarations";
import { typesOfNumber } from "../number-forms";

const MACRO = /^(?:__\w+|[A-Z][A-Z\d_]+|alignas)$/;
/** These say where a microcontroller stores an array, and may stand between its type and its name. */
const PLACEMENT = /^(?:(?:PROG|EE|DMA|FLASH|EXT)MEM|[A-Z_]+_ATTR)$/;

/** Skips backward over attributes and attribute macros that follow an array's brackets. */
function beforeAttributes(last: TokenId, tokens: Tokens): TokenId {
  let token = last;
  for (;;) {
    const word = tokens.opener(token) === "(" ? tokens.before(token) : token;
    if (word === NO_NODE || !MACRO.test(tokens.isName(word) ? tokens.text(word) : ""))
      return tokens.opener(token) === "[" ? token : last;
    token = tokens.before(word);
  }
}

/** Whether the name of an array is being declared, where no type can be read before it. It might be assigned to. */
function isLaterDeclarator(name: TokenId, tokens: Tokens): boolean {
  let first = name;
  while (/^(?:\*|const)$/.test(tokens.text(tokens.before(first)))) first = tokens.before(first);
  const previous = tokens.previousSibling(first);
  if (previous === NO_NODE) return false;
  if (tokens.has(previous, Flag.Comma)) return isInDeclaratorList(previous, tokens);
  if (tokens.opener(previous) === "{") return new BracedBlocks(tokens, C_BLOCKS).at(previous).kind === "class";
  return tokens.opener(previous) === "(" && MACRO.test(tokens.text(tokens.before(previous)));
}

/** What is before a value: a name, and the brackets after it. */
interface Declarator {
  name: TokenId;
  dimensions: TokenId[];
  /** It is in `(*name[2])(int)` or `MACRO(name)[2]`, with no type directly before it. */
  isWrapped: boolean;
}

function declaratorBefore(sign: TokenId, tokens: Tokens): Declarator {
  let name = beforeAttributes(tokens.is(sign, "=") ? tokens.before(sign) : sign, tokens);
  const isFunctionPointer =
    tokens.opener(name) === "(" && /^\(\s*\*[^]*\]\s*\)$/.test(tokens.text(tokens.before(name)));
  if (isFunctionPointer) name = tokens.lastOf(tokens.contentsOf(tokens.before(name)));
  const dimensions: TokenId[] = [];
  for (; tokens.opener(name) === "["; name = tokens.before(name)) dimensions.unshift(name);
  return { name, dimensions, isWrapped: isFunctionPointer };
}

/** In `int (*rows)[2]`, the brackets are those of what is pointed at. */
function isPointerToArray({ name, dimensions }: Declarator, tokens: Tokens): boolean {
  return (
    dimensions.length > 0 && /^\(\s*[*&]\s*\w+\s*\)$/.test(tokens.text(name)) && typeBefore(name, tokens) !== undefined
  );
}

function withoutMacro(declarator: Declarator, tokens: Tokens): Declarator {
  const { name, dimensions } = declarator;
  const isInMacro =
    dimensions.length > 0 && tokens.opener(name) === "(" && MACRO.test(tokens.text(tokens.before(name)));
  return isInMacro ? { name: tokens.skip(name) - 1, dimensions, isWrapped: true } : declarator;
}

/** For `T name[2][2] = {…}`, and C++'s `T name{…}`. */
function declarationOf(sign: TokenId, last: TokenId, tokens: Tokens): Declaration | undefined {
  const written = declaratorBefore(sign, tokens);
  if (isPointerToArray(written, tokens))
    return { type: { form: TypeForm.Alias, ...tokens.spanOf(written.name), members: [] }, name: written.name + 2 };
  const { name, dimensions, isWrapped } = withoutMacro(written, tokens);
  if (!tokens.isName(name)) return undefined;
  const declared = (base: WrittenType, isShared: boolean = isInDeclaratorList(last, tokens)): Declaration => ({
    type: withDimensions(base, dimensions, tokens),
    name,
    isShared,
  });
  const previous = tokens.before(name);
  const followsPlacement = previous !== NO_NODE && PLACEMENT.test(tokens.text(previous));
  const own = isWrapped ? undefined : typeBefore(followsPlacement ? previous : name, tokens);
  if (own) return declared(readType(own, tokens, C_TYPES));
  if (dimensions.length === 0) {
    const shared = declaredTypeOf(name, tokens);
    return shared && declared(readType(shared, tokens, C_TYPES), true);
  }
  // The brackets are enough to follow, though the base type cannot be read.
  const start = tokens.starts[name];
  return isWrapped || isLaterDeclarator(name, tokens)
    ? declared({ form: TypeForm.Alias, start, end: start, members: [] })
    : undefined;
}

/** In `T name({…})`, the parentheses are the value. */
function inConstructor(first: TokenId, last: TokenId, tokens: Tokens): Value {
  const group = tokens.parentOf(first);
  const isAlone = tokens.opener(group) === "(" && first === group + 1 && tokens.skip(last) === tokens.skip(group);
  const name = isAlone ? tokens.before(group) : NO_NODE;
  const isDeclared = tokens.isName(name) && declarationOf(name, group, tokens)?.type.isArray;
  return isDeclared ? { casts: [], first: group, last: group } : { casts: [], first, last };
}

const LITERAL_TYPES: LiteralTypes = {
  [Kind.Character]: /^char$/,
  [Kind.String]: /\bchar\b/,
  [Kind.Template]: /\bchar\b/,
  [Kind.Boolean]: /^bool$/,
  [Kind.Null]: /nullptr_t$/,
};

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
  typesOfLiteral: (kind, text) => (isNumber(kind) ? typesOfNumber(kind, text) : LITERAL_TYPES[kind]),
  needsContext: /^\{/,
  fillsWithZeros: true,
  castsOn: inConstructor,
  declarationOf,
};

export const C_BLOCKS: BlockWords = {
  classes: /^(?:class|struct|union|enum|namespace)$/,
  hasUnmarkedFunctions: true,
  types: C_TYPES,
};
