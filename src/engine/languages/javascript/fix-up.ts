import { angleStart } from "../../lex/angles";
import { tokensOf, type Tokens } from "../../lex/tokens";
import { callBefore, type Call } from "../../parse/constructors";
import type { FixUp, FixUpRequest } from "../../parse/language";
import type { Steps } from "../../support/steps";
import { covers } from "../../support/text";
import { Flag } from "../../tree/flags";
import { TokenKind } from "../../tree/kinds";
import { NO_NODE, type Outline } from "../../tree/outline";
import { NOT_SPELLED_OUT, outermostAround } from "../declared-types";
import { TypeFollower, TypeForm, writtenText, type TypeSpelling, type WrittenType } from "../written-types";
import { TypeReader } from "./type-reader";

const TYPE_SPELLING: TypeSpelling = {
  string: /^string$/,
  withElements(container, elements, source) {
    const isUnion = elements.length > 1;
    const texts = elements.map((type) => {
      const text = writtenText(type, source);
      return isUnion && type.isLoose && text.includes("=>") ? `(${text})` : text;
    });
    const union = texts.join(" | ");
    const beforeBrackets = isUnion || elements[0].isLoose ? `(${union})` : union;
    if (container.form === TypeForm.Tuple)
      return { start: container.start, end: container.end, text: `${beforeBrackets}[]` };
    const [{ start, end, implied }] = container.members;
    if (implied !== undefined) return NOT_SPELLED_OUT;
    return { start, end, text: start === container.start && end < container.end ? beforeBrackets : union };
  },
};

/** How many tokens an annotation is wanted in. */
const MAX_ANNOTATION_TOKENS = 400;

/** Whether a name or a pattern that a colon follows is being declared, and is no label, case, key or branch. */
function isDeclared(token: number, tokens: Tokens): boolean {
  const name = /^[?!]$/.test(tokens.mark(token)) ? tokens.before(token) : token;
  if (name === NO_NODE || (!tokens.isOperand(name) && tokens.parentOf(name) === NO_NODE)) return false;
  const previous = tokens.before(name);
  if (["const", "let", "var"].some((word) => tokens.is(previous, word))) return true;
  if (tokens.is(previous, "case") || tokens.is(previous, "?") || tokens.is(name, "default")) return false;
  const parent = tokens.parentOf(name);
  if (tokens.opener(parent) !== "{") return tokens.opener(parent) === "(";
  // A field's braces follow a class's head.
  for (let head = tokens.previousSibling(parent); head !== NO_NODE; head = tokens.previousSibling(head)) {
    if (tokens.is(head, "class")) return true;
    const isBlock =
      tokens.opener(head) === "{" && !tokens.has(head, Flag.Comma) && !/[>|&]/.test(tokens.mark(tokens.after(head)));
    if (tokens.is(head, ";") || isBlock) break;
  }
  return false;
}

/** The type of the variable, field or parameter whose value follows this `=`. */
function annotationBefore(sign: number, tokens: Tokens): WrittenType | undefined {
  let token = tokens.previousSibling(sign);
  for (let count = 0; token !== NO_NODE && count < MAX_ANNOTATION_TOKENS; count++) {
    if (tokens.is(token, ";") || tokens.is(token, "=")) break;
    if (tokens.has(token, Flag.Colon) && isDeclared(token, tokens)) {
      const reader = new TypeReader(tokens, tokens.skip(token));
      const type = reader.readType();
      if (type && tokens.after(reader.last) === sign) return type;
      // A conditional type is not read to its end, nor is one whose `>` has run into the `=`.
      const isUnread = !type || tokens.is(tokens.after(reader.last), "extends");
      return isUnread ? { form: TypeForm.Alias, ...tokens.spanOf(token), members: [] } : undefined;
    }
    token = tokens.previousSibling(token);
  }
  return undefined;
}

/** The type argument of a constructor, as the type of what it makes. */
function typeOfCall({ name, typeArguments }: Call, tokens: Tokens): WrittenType | undefined {
  const type = typeArguments && new TypeReader(tokens, tokens.nodeFrom(typeArguments.start)).readType();
  if (!type || name === "Object.freeze") return type;
  if (name !== "Set" && !name.startsWith("Array.")) return { ...type, form: TypeForm.Alias };
  return { form: TypeForm.List, start: type.start - 1, end: type.end + 1, members: [type] };
}

function endsValue(last: number, tokens: Tokens): boolean {
  const next = tokens.after(last);
  if (next === NO_NODE || tokens.is(next, ";")) return true;
  return (
    tokens.has(next, Flag.StartsLine) && tokens.kind(next) !== TokenKind.Member && /^[@*]?$|^\w/.test(tokens.mark(next))
  );
}

/** The types that are written for a container, from the inside out: type arguments, casts and its declaration's. */
function typesFor(outline: Outline, node: number): WrittenType[] {
  const tokens = tokensOf(outline);
  const core = outline.coreOf(node);
  const types: (WrittenType | undefined)[] = [];
  let last = tokens.nodeFrom(outline.insideOf(node).start) - 1;
  if (!tokens.opener(last)) return [];
  for (let first = last; ;) {
    const call =
      first === last && tokens.opener(last) === "(" && tokens.starts[first] > core.start
        ? callBefore(last, { tokens }, true)
        : undefined;
    if (call) types.push(typeOfCall(call, tokens));
    first = call?.first ?? first;
    for (
      let word = tokens.after(last);
      tokens.is(word, "as") || tokens.is(word, "satisfies");
      word = tokens.after(last)
    ) {
      const reader = new TypeReader(tokens, tokens.after(word));
      const type = reader.readType();
      if (!type) break;
      if (!tokens.is(reader.last, "const")) types.push(type);
      last = reader.last;
    }
    const opening = tokens.is(tokens.before(first), ">") ? angleStart(tokens, tokens.before(first)) : NO_NODE;
    if (opening !== NO_NODE && (tokens.before(opening) === NO_NODE || !tokens.isOperand(tokens.before(opening)))) {
      if (!tokens.is(opening + 1, "const")) types.push(new TypeReader(tokens, opening + 1).readType());
      first = opening;
    }
    const parent = tokens.parentOf(first);
    if (!tokens.isAloneInParentheses(first, last) && !(parent !== NO_NODE && tokens.starts[parent] > core.start)) {
      const sign = tokens.before(first);
      if ((tokens.is(sign, "=") || tokens.is(sign, ">=")) && endsValue(last, tokens))
        types.push(annotationBefore(sign, tokens));
      return types.filter((type) => type !== undefined);
    }
    first = last = parent;
  }
}

/** Types inside the literal follow its elements, and so may the types that are declared for it. */
export function* typeScriptFixUp({ outline, node, updatesTypes, countElements }: FixUpRequest): Steps<FixUp> {
  const core = outline.coreOf(node);
  if (!updatesTypes && outline.insideOf(node).start === core.start + 1) return {};
  const own = typesFor(outline, node).filter((type) => updatesTypes || covers(core, type));
  const outermost = updatesTypes ? outermostAround(outline, node) : node;
  const around = outermost === node ? [] : typesFor(outline, outermost);
  if (own.length + around.length === 0) return {};
  const counts = yield* countElements();
  if (!counts.hasChanged) return {};
  const follower = new TypeFollower(outline, counts, TYPE_SPELLING);
  for (const type of own) follower.follow(type);
  for (const type of around) follower.followAround(type);
  return { edits: follower.edits.sort((one, other) => one.start - other.start), warnings: follower.warnings };
}
