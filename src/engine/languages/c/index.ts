import { tokensOf, type Tokens } from "../../lex/tokens";
import type { KeptReason } from "../../model";
import type { ParseContext } from "../../parse/grammar";
import type { Indexing } from "../../parse/indexing";
import type { Language } from "../../parse/language";
import { atOnce, excerpt, type Steps } from "../../support";
import {
  arrayElement,
  isNumber,
  Kind,
  NO_NODE,
  TypeForm,
  typeText,
  type NodeId,
  type Outline,
  type TokenId,
  type WrittenType,
} from "../../tree";
import { ArrayTypes, isBareBraces } from "../../types/enclosing-value";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";
import { readType } from "../../types/read";
import { sizeOf } from "../../types/sizes";
import type { RowSizes } from "../../types/zeros";
import { BracedBlocks, bracedBlocks, headOf } from "../common/braced-blocks";
import { typeStartAt } from "../common/declarations";
import { C_LIKE_NAMING } from "../common/naming";
import { declaredTypeAt, isOwnHead, plainGrammar, typeArgumentsPastComma } from "../common/presets";
import { isSelected, typedBraces } from "../common/typed-braces";
import { assignedType } from "./assignments";
import { describeBraces, dropSecondBraces } from "./braces";
import { C_LEXICON, CPP_LEXICON } from "./lexicon";
import { findBareStructs, type BareStructs } from "./structs";
import { C_BLOCKS, C_TYPES } from "./types";

/** Rows of these types have their own length, and are never padded with zeros. */
const NEVER_FILLED = /\b(?:auto|pair|tuple|(?:unordered_|multi)?map|vector|deque|list|set)\b/;

/** The result's type, for braces that a function returns. */
function returnedType(group: TokenId, tokens: Tokens): WrittenType | undefined {
  if (!tokens.is(tokens.before(group), "return")) return undefined;
  for (
    let body = tokens.parentOf(group);
    body !== NO_NODE && tokens.opener(body) === "{";
    body = tokens.parentOf(body)
  ) {
    const { returns } = new BracedBlocks(tokens, C_BLOCKS).at(body);
    if (returns) return returns;
    // A lambda has a result of its own.
    if (headOf(body, tokens).some((token) => tokens.opensAlone(token, "["))) break;
  }
  return undefined;
}

/** The type that braces get from their place, where they initialise no declaration. */
function expectedType(group: TokenId, { tokens }: Pick<ParseContext, "tokens">): WrittenType | undefined {
  return returnedType(group, tokens) ?? assignedType(group, tokens);
}

function isListType(type: WrittenType | undefined): boolean {
  return type?.isArray === true || type?.form === TypeForm.Bare;
}

/** The `(int[2][2])` before a compound literal. */
function isArrayCast(token: TokenId, tokens: Tokens): boolean {
  if (!tokens.opensAlone(token, "(") || !/\]\s*\)$/.test(tokens.text(token))) return false;
  return typeStartAt(tokens.lastOf(tokens.contentsOf(token)), tokens) !== NO_NODE;
}

/** The first token of `vector<int>{…}` or `new int[2]{…}`, or else `NO_NODE`. */
function typedBracesStart(group: TokenId, tokens: Tokens): TokenId {
  const last = tokens.before(group);
  const first = last === NO_NODE ? NO_NODE : typeStartAt(last, tokens);
  if (first === NO_NODE) return NO_NODE;
  const before = tokens.before(first);
  if (tokens.opener(last) === "[") return tokens.is(before, "new") ? before : NO_NODE;
  // After a name or an arrow, a type is a base class or a function's result.
  if (tokens.is(before, "->") || tokens.isName(before)) return NO_NODE;
  if (new BracedBlocks(tokens, C_BLOCKS).at(group).kind === "class") return NO_NODE;
  return isListType(readType(tokens.through(first, last), tokens, C_TYPES)) ? first : NO_NODE;
}

/** Braces begin with their cast in C, and with their type in C++. */
function bracesStart(group: TokenId, context: ParseContext): TokenId | undefined {
  const { tokens } = context;
  if (tokens.opener(group) !== "{") return tokens.opener(group) === "(" ? undefined : NO_NODE;
  if (isArrayCast(tokens.before(group), tokens)) return tokens.before(group);
  if (isListType(declaredTypeAt(group, group, context) ?? expectedType(group, context))) return group;
  const first = typedBracesStart(group, tokens);
  return first === NO_NODE && isSelected(group, context) ? group : first;
}

/** A row that was only selected, such as a struct, may be padded with zeros too. */
function rowSizes(outline: Outline, node: NodeId): RowSizes {
  const types = new ArrayTypes(outline, C_TYPES);
  const tokens = tokensOf(outline);
  const own = tokens.nodeFrom(outline.starts[node]);
  const hasPlace = own > 0 && (types.of(node) !== undefined || tokens.parentOf(own) !== NO_NODE);
  const returned = expectedType(own, { tokens });
  return (row, level) => {
    let type = returned ?? types.of(row);
    for (let count = 0; returned && count < level; count++) type = arrayElement(type);
    // A row that leaves out the braces of its own rows has fewer of them than it has elements.
    const isValue = (element: NodeId): boolean => isNumber(outline.kind(element));
    if (arrayElement(type)?.dimensions && outline.someChild(row, isValue)) return Infinity;
    if (type?.isArray) return type.dimensions && !type.size ? NaN : sizeOf(type, outline);
    const written = type ?? returned ?? types.of(node);
    return hasPlace && isBareBraces(outline, row) && !(written && NEVER_FILLED.test(typeText(written, outline.source)))
      ? NaN
      : undefined;
  };
}

function bareStructsIn({ outline, node }: Flattening): BareStructs | undefined {
  const tokens = tokensOf(outline);
  const type =
    new ArrayTypes(outline, C_TYPES).of(node) ?? expectedType(tokens.nodeFrom(outline.starts[node]), { tokens });
  return findBareStructs(outline, node, type);
}

/** A row that holds fields has fewer structs than its size, and zeros for the others. */
function findRowsOfFields(flattening: Flattening): ReadonlyMap<NodeId, KeptReason> {
  const structs = bareStructsIn(flattening);
  return new Map(structs?.isSure ? structs.rows.map((row) => [row, "zeroFilled"]) : []);
}

function* fixUp(request: FixUpRequest, forTypes: FixUp): Steps<FixUp> {
  const fixed = yield* dropSecondBraces(request, forTypes);
  const structs = bareStructsIn(request);
  if (!structs || (yield* request.countElements()).hasRows) return fixed;
  return { ...fixed, warnings: [...(fixed.warnings ?? []), { code: "mayBeStruct", name: excerpt(structs.name) }] };
}

const C_INDEXING: Indexing = { safe: "any", declaresWithBrackets: true, hasUnorderedOperands: true };

export const c: Language = {
  name: "C",
  grammar: {
    ...plainGrammar({ expectedType, hasTypedSets: true }),
    lexicon: C_LEXICON,
    containers: [
      { head: /^/, bracket: "{", kind: Kind.Array, type: "head", when: isOwnHead, describe: describeBraces },
      ...typedBraces({ needsType: isListType, describe: describeBraces }),
    ],
    keys: { start: /\.[A-Za-z_]|\[[^\]]*\](?:\s*(?:\[[^\]]*\]|\.\w+))*\s*=(?!=)|\w+\s*:(?!:)/y },
    containerStart: bracesStart,
  },
  types: C_TYPES,
  indexing: C_INDEXING,
  naming: {
    ...C_LIKE_NAMING,
    blocksIn: bracedBlocks(C_BLOCKS),
    memberAccess: /(?:(?<!\.)\.|->)\s*$/,
    macroStart: /#\s*define\b/y,
  },
  flattening: {
    findConverting: (flattening) => atOnce(findRowsOfFields(flattening)),
    fixUp,
    rowSizes,
  },
  writing: {
    listBrackets: ["{", "}"],
    keepsSplices: true,
  },
};

export const cpp: Language = {
  ...c,
  name: "C++",
  indexing: { ...C_INDEXING, fractions: /\b(?:float|double)[\s&]+([\w\s,]+)/g },
  grammar: {
    ...c.grammar,
    lexicon: CPP_LEXICON,
    tokenPastComma: typeArgumentsPastComma,
  },
};
