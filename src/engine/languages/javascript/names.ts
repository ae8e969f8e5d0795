import { angleStart } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { Declarator, Definition, Naming } from "../../parse/naming";
import { marks } from "../../parse/operators";
import { Flag, NO_NODE, TypeForm, type WrittenType } from "../../tree";
import { readType } from "../../types/read";
import {
  arrowParameters,
  classOf,
  definitionInBraces,
  isArrow,
  parametersOf,
  scopeAfter,
  scopeOfGroup,
} from "../braced-names";
import { typeEnd } from "./casts";
import { TYPESCRIPT_TYPES } from "./types";

const DECLARES: ReadonlySet<string> = marks("const let var using function class");
const MODIFIERS: ReadonlySet<string> = marks(
  "static readonly public private protected declare override accessor async get set",
);

/** How many tokens before a name its `const` is sought in. */
const MAX_DECLARATION_TOKENS = 400;

function isOneOf(words: ReadonlySet<string>, token: number, tokens: Tokens): boolean {
  return token !== NO_NODE && tokens.isName(token) && words.has(tokens.text(token));
}

/** The type that follows a token's colon. */
function typeAfter(token: number, tokens: Tokens): WrittenType | undefined {
  const first = tokens.has(token, Flag.Colon) ? tokens.nextSibling(token) : NO_NODE;
  const last = first === NO_NODE ? NO_NODE : typeEnd(first, tokens);
  if (last === NO_NODE) return undefined;
  const run = tokens.through(first, last);
  // The arrow after a result's type begins the function's body.
  const after = tokens.opener(token) === "(" ? tokens.findText(run, "=>") : run.after;
  return readType({ first, after }, tokens, TYPESCRIPT_TYPES);
}

/** @param body its braces, or the arrow before its expression */
function functionOf(parameters: number, body: number, tokens: Tokens): Definition {
  const span = scopeAfter(parameters, tokens);
  const common = { kind: "function", span, returns: typeAfter(parameters, tokens) } as const;
  if (isArrow(body, tokens) || isArrow(tokens.before(body), tokens))
    return { ...common, value: { first: parameters, last: body } };
  let name = tokens.before(parameters);
  if (tokens.is(name, ">")) name = tokens.before(Math.max(0, angleStart(tokens, name)));
  if (name === NO_NODE) return common;
  const group = tokens.parentOf(name);
  const word = [name, name - 1, name - 2].find((token) => tokens.is(token, "function"));
  if (word === undefined && group !== NO_NODE && !classOf(group, tokens))
    return { ...common, value: { first: group, last: group } };
  const previous = word === undefined ? NO_NODE : tokens.before(word);
  const isValue = word === name || /^(?:=|return|default)$/.test(previous === NO_NODE ? "" : tokens.mark(previous));
  return isValue ? { ...common, value: { first: word ?? name, last: body } } : { ...common, name };
}

function functionAround(token: number, tokens: Tokens): Definition | undefined {
  if (isArrow(token, tokens)) {
    const parameters = arrowParameters(token, tokens);
    return parameters === NO_NODE ? undefined : functionOf(parameters, token, tokens);
  }
  return definitionInBraces(token, tokens, (body) => {
    const parameters = parametersOf(body, tokens);
    return parameters === NO_NODE ? undefined : functionOf(parameters, body, tokens);
  });
}

/** Whether a name begins an item of its list, but for the words and marks that leave it a name. */
function beginsItem(name: number, tokens: Tokens): boolean {
  const previous = tokens.before(name);
  return previous === NO_NODE || tokens.is(previous, "...") || isOneOf(MODIFIERS, previous, tokens);
}

function isParameters(group: number, tokens: Tokens): boolean {
  if (tokens.is(tokens.before(group), "catch") || isArrow(tokens.after(group), tokens)) return true;
  const end = tokens.has(group, Flag.Colon) ? typeEnd(tokens.nextSibling(group), tokens) : group;
  if (end === NO_NODE) return false;
  if (end !== group && tokens.hasText(tokens.through(group, end), "=>")) return true;
  return tokens.opener(tokens.after(end)) === "{" && parametersOf(tokens.after(end), tokens) === group;
}

/** The `const`, `let` or `var` that a name or a pattern is declared by, or else `NO_NODE`. */
function declaringWord(target: number, tokens: Tokens): number {
  const previous = tokens.previousSibling(target);
  if (isOneOf(DECLARES, tokens.before(target), tokens)) return previous;
  if (previous === NO_NODE || !tokens.has(previous, Flag.Comma)) return NO_NODE;
  let word = previous;
  for (let count = 0; word !== NO_NODE && count < MAX_DECLARATION_TOKENS && !tokens.is(word, ";"); count++) {
    if (isOneOf(DECLARES, word, tokens) && /^(?:const|let|var)$/.test(tokens.text(word))) return word;
    word = tokens.previousSibling(word);
  }
  return NO_NODE;
}

/** The name itself, or the outermost pattern that it may be a part of. */
function patternAround(name: number, tokens: Tokens): number {
  let target = name;
  for (let group = tokens.parentOf(name); /[[{]/.test(tokens.opener(group) ?? ""); group = tokens.parentOf(group)) {
    const next = tokens.after(target);
    if (!beginsItem(target, tokens) || tokens.has(target, Flag.Colon) || (next !== NO_NODE && !tokens.is(next, "=")))
      break;
    target = group;
    if (declaringWord(group, tokens) !== NO_NODE || tokens.opener(tokens.parentOf(group)) === "(") return group;
  }
  return name;
}

function declaratorAt(name: number, tokens: Tokens): Declarator | undefined {
  const next = tokens.after(name);
  if (isArrow(next, tokens)) return { scope: scopeAfter(name, tokens) };
  const written = typeAfter(/^[?!]$/.test(next === NO_NODE ? "" : tokens.mark(next)) ? next : name, tokens);
  const type =
    written ?? (tokens.is(next, "=") ? { form: TypeForm.Alias, ...tokens.spanOf(name), members: [] } : undefined);
  const beginsMember =
    beginsItem(name, tokens) ||
    tokens.has(name, Flag.StartsLine) ||
    /[;}]/.test(tokens.source[tokens.ends[tokens.before(name)] - 1]);
  const isValue =
    !tokens.is(tokens.before(name), ";") && tokens.before(name) !== NO_NODE && !tokens.isOperand(tokens.before(name));
  if (beginsMember && !isValue && classOf(tokens.parentOf(name), tokens))
    return { scope: tokens.spanOf(tokens.parentOf(name)), isField: true, type };
  const target = patternAround(name, tokens);
  const group = tokens.parentOf(target);
  const word = declaringWord(target, tokens);
  if (tokens.is(word, "var")) return { scope: functionAround(name, tokens)?.span ?? tokens.span, type };
  const previous = tokens.previousSibling(target);
  const isParameter =
    tokens.opener(group) === "(" &&
    beginsItem(target, tokens) &&
    !tokens.has(previous, Flag.Colon) &&
    isParameters(group, tokens);
  return word !== NO_NODE || isParameter ? { scope: scopeOfGroup(group, tokens), type } : undefined;
}

function isExported(name: number, tokens: Tokens): boolean {
  if (/^(?:module\.exports|exports|globalThis|window)(?:\.|$)/.test(tokens.text(name))) return true;
  const body = tokens.parentOf(name);
  const owner = classOf(body, tokens);
  const word = owner ? name : declaringWord(name, tokens);
  const modifiers: string[] = [];
  for (
    let token = word - 1;
    word !== NO_NODE && (isOneOf(MODIFIERS, token, tokens) || /^(?:export|default|abstract)$/.test(tokens.text(token)));
    token--
  )
    modifiers.push(tokens.text(token));
  if (modifiers.includes("export") || modifiers.includes("public")) return true;
  const isPrivate = modifiers.includes("private") || tokens.text(name).startsWith("#");
  return owner?.name !== undefined && !isPrivate && isExported(owner.name, tokens);
}

/** A key, and no branch of a condition or case of a switch. */
function isLabel(name: number, tokens: Tokens): boolean {
  const isOptional = tokens.is(tokens.after(name), "?") && tokens.has(name + 1, Flag.Colon);
  const previous = tokens.before(name);
  const beginsMember = previous === NO_NODE || tokens.is(previous, ";") || tokens.isOperand(previous);
  const isMethod = tokens.opener(tokens.after(name)) === "(" && isParameters(name + 1, tokens);
  return (
    beginsMember &&
    (isOptional || isMethod || (tokens.has(name, Flag.Colon) && !tokens.has(tokens.previousSibling(name), Flag.Colon)))
  );
}

export const JAVASCRIPT_NAMING: Naming = {
  self: ["this"],
  namesIn: (tokens) => ({
    definitionAround: (token, kind) =>
      kind === "function"
        ? functionAround(token, tokens)
        : definitionInBraces(token, tokens, (body) => classOf(body, tokens)),
    declaratorAt: (name) => declaratorAt(name, tokens),
    isLabel: (name) => isLabel(name, tokens),
    isExported: (name) => isExported(name, tokens),
  }),
};
