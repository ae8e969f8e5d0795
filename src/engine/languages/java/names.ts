import type { Tokens } from "../../lex/tokens";
import type { Declarator, Definition, Naming } from "../../parse/naming";
import { marks } from "../../parse/operators";
import { NO_NODE, TypeForm } from "../../tree";
import { readType } from "../../types/read";
import {
  classOf,
  definitionInBraces,
  headBefore,
  isArrow,
  parametersOf,
  scopeAfter,
  scopeOfGroup,
} from "../braced-names";
import { declaredTypeOf } from "./declarations";
import { JAVA_TYPES } from "./types";

function functionOf(body: number, tokens: Tokens): Definition | undefined {
  const parameters = parametersOf(body, tokens);
  if (parameters === NO_NODE) return undefined;
  const span = { start: tokens.starts[parameters], end: tokens.ends[body] };
  if (isArrow(tokens.before(body), tokens)) return { kind: "function", span, value: { first: parameters, last: body } };
  const name = tokens.before(parameters);
  const type = name === NO_NODE ? undefined : declaredTypeOf(name, tokens);
  return type && { kind: "function", span, name, returns: readType(type, tokens, JAVA_TYPES) };
}

/** Of two names side by side the second is declared, unless the first is one of these. */
const NO_TYPES: ReadonlySet<string> = marks("assert else do yield break continue");

function declaratorAt(name: number, tokens: Tokens): Declarator | undefined {
  const group = tokens.parentOf(name);
  const previous = tokens.before(name);
  if (isArrow(tokens.after(name), tokens)) return { scope: scopeAfter(name, tokens) };
  const isInParentheses = tokens.opener(group) === "(";
  if (isInParentheses && isArrow(tokens.after(group), tokens) && previous === NO_NODE)
    return { scope: scopeAfter(group, tokens) };
  const next = tokens.after(name);
  const endsDeclarator = next === NO_NODE || ["=", ";", "[]"].some((text) => tokens.is(next, text));
  // In a list of elements or arguments, a name after a comma has no type before it.
  const mayBeListed = previous === NO_NODE && next === NO_NODE && !classOf(group, tokens);
  if (!endsDeclarator || mayBeListed || (previous !== NO_NODE && NO_TYPES.has(tokens.text(previous)))) return undefined;
  const run = tokens.is(previous, "...") ? tokens.through(previous) : declaredTypeOf(name, tokens);
  if (!run) return undefined;
  const isField = classOf(group, tokens) !== undefined;
  const scope = scopeOfGroup(group, tokens);
  const type = readType(run, tokens, JAVA_TYPES);
  return {
    scope: isField || group === NO_NODE ? scope : { ...scope, start: tokens.starts[name] },
    isField,
    type: tokens.is(run.first, "var") ? { ...type, form: TypeForm.Alias } : type,
  };
}

function isExported(name: number, tokens: Tokens): boolean {
  const body = tokens.parentOf(name);
  const has = (before: number, ...words: string[]): boolean =>
    headBefore(before, tokens).some((token) => words.some((word) => tokens.is(token, word)));
  if (has(name, "public", "protected")) return true;
  if (has(name, "private") || !classOf(body, tokens)) return false;
  // With no modifier, an interface's constant is public, and a field is its package's.
  return has(body, "interface") || tokens.is(0, "package");
}

export const JAVA_NAMING: Naming = {
  self: ["this"],
  bareFields: "everywhere",
  isAlwaysTyped: true,
  namesIn: (tokens) => ({
    definitionAround: (token, kind) =>
      definitionInBraces(token, tokens, (body) => (kind === "class" ? classOf : functionOf)(body, tokens)),
    declaratorAt: (name) => declaratorAt(name, tokens),
    isLabel: (name) =>
      (tokens.opener(tokens.after(name)) === "(" && !tokens.text(name).includes(".")) ||
      tokens.is(tokens.before(name), "::"),
    isExported: (name) => isExported(name, tokens),
  }),
};
