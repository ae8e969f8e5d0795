import { headBefore, isArrow } from "../languages/braced-names";
import { isCastWord } from "../languages/javascript/casts";
import { angleStart } from "../lex/angles";
import { tokensOf, type Tokens } from "../lex/tokens";
import { callBefore } from "../parse/calls";
import type { Language } from "../parse/language";
import type { Definition, Names } from "../parse/naming";
import { Flag, keyName, Kind, NO_NODE, TokenKind, type Outline, type WrittenType } from "../tree";
import { declarationOf, endsValue, outermostAround, valueAround, valueOf, type Value } from "../types/around";
import type { Declaration } from "../types/spelling";

/** Where a value goes. `at` is the token to look at. */
export type Receiver =
  /** A variable, a field or a parameter. With a `key`, only that member of it changes. */
  | { is: "name"; at: number; key?: string; declaration?: Declaration }
  /** What has no name of its own, as `rows[0]` has none. */
  | { is: "element"; at: number }
  | { is: "result"; at: number; definition: Definition }
  | { is: "call"; at: number; name: string }
  | { is: "export"; at: number }
  /** An operator, a method, a loop or a pattern takes it apart where it stands. */
  | { is: "expression"; at: number };

/** The way from a literal to what receives it. */
export interface Flow {
  receiver?: Receiver;
  /** The types of the casts on the way, and how the literal stands to each. */
  casts: { type: WrittenType; relation: Relation }[];
  relation: Relation;
}

/** The literal is all of a value, one branch of it, or somewhere in it. */
export type Relation = "whole" | "branch" | "part";

const ASSIGNS = /^(?:[-+*/%|&^:]|\|\||&&|\?\?)?=$/;
const RETURNS = /^(?:return|yield|=>|->)$/;
/** A value beside one of these may be the value of the whole. */
const BRANCHES = /^(?:\?|\?\?|\|\||&&|or|and|if|else)$/;
const PASSES = /^(?:\.\.\.|await)$/;

/** Past so many steps outward, a literal is taken to be used where it stands. */
const MAX_STEPS = 1000;

/** Follows one literal outward through the tokens around it, in any language. */
export class FlowFinder {
  private readonly tokens: Tokens;

  constructor(
    private readonly outline: Outline,
    private readonly language: Language,
    private readonly names: Names,
  ) {
    this.tokens = tokensOf(outline);
  }

  flowOf(node: number): Flow {
    const { outline, tokens, language } = this;
    const flow: Flow = { casts: [], relation: "whole" };
    const outermost = outermostAround(outline, node);
    let value = valueOf(outline, node, language.types);
    let key: string | undefined;
    if (outermost !== node) {
      flow.casts = value.casts.map((type) => ({ type, relation: "whole" }));
      flow.relation = "part";
      value = valueOf(outline, outermost, language.types);
      key = this.keyAround(node, outermost);
    }
    for (let step = 0; step < MAX_STEPS; step++) {
      flow.casts.push(...value.casts.map((type) => ({ type, relation: flow.relation })));
      const next = this.stepFrom(value, flow);
      if (!next || "is" in next)
        return { ...flow, receiver: next?.is === "name" && step === 0 ? { ...next, key } : next };
      flow.relation = "part";
      value = valueAround(next.first, next.last, tokens, language.types);
    }
    return { ...flow, receiver: { is: "expression", at: value.first } };
  }

  /** The key of an object that a node lies under. */
  private keyAround(node: number, object: number): string | undefined {
    const { outline } = this;
    if (outline.source[outline.coreOf(object).start] !== "{" || outline.kind(object) !== Kind.Object) return undefined;
    while (outline.parentOf(node) !== object) node = outline.parentOf(node);
    return this.language.scalars.bareKeyName && node - 1 > object ? keyName(outline, node - 1) : undefined;
  }

  /** What receives a value, or else the larger value that it is a part of. */
  private stepFrom(value: Value, flow: Flow): Receiver | { first: number; last: number } | undefined {
    const { tokens, language, names } = this;
    const { keyMarks = [], passingMembers, hasBlockValues } = language.naming ?? {};
    while (
      passingMembers &&
      tokens.after(value.last) !== NO_NODE &&
      passingMembers.test(tokens.text(tokens.after(value.last)))
    )
      value = { ...value, last: tokens.after(value.last) };
    const declaration = declarationOf(value, tokens, language.types);
    if (declaration?.name !== undefined) return { is: "name", at: declaration.name, declaration };
    const [previous, next] = [this.previous(value.first), tokens.after(value.last)];
    const endsBlock = next === NO_NODE ? tokens.nextSibling(value.last) === NO_NODE : tokens.is(next, "end");
    // A function without braces is known by its arrow, whatever comes after that.
    const endsHere =
      isArrow(value.last, tokens) || endsValue(value.last, tokens) || tokens.is(next, "for") || endsBlock;
    if (!endsHere && !BRANCHES.test(tokens.mark(next))) return { is: "expression", at: next };
    const before = previous === NO_NODE ? "" : tokens.mark(previous);
    const isSpread =
      PASSES.test(before) || before === language.spreadMark || (before === "**" && tokens.before(previous) === NO_NODE);
    const followsKey = keyMarks.includes(before) && !this.isFunctionArrow(previous);
    const isFree = followsKey || before === "" || before === ";" || isSpread || BRANCHES.test(before);
    if (before === "default" && tokens.is(previous - 1, "export")) return { is: "export", at: previous };
    if (!isFree && !ASSIGNS.test(before) && !RETURNS.test(before) && !tokens.is(previous, ">="))
      return { is: "expression", at: previous };

    let start = value.first;
    while (this.previous(start) !== NO_NODE && !this.isBoundary(this.previous(start))) start = this.previous(start);
    const sign = this.previous(start);
    const group = tokens.parentOf(start);
    const isKeyed =
      followsKey || (tokens.opener(group) === "{" && start < value.first && tokens.has(start, Flag.Colon));
    if (flow.relation === "whole" && (start < value.first || !endsHere)) flow.relation = "branch";
    if (sign === NO_NODE || tokens.is(sign, ";")) {
      if (tokens.is(group - 1, "for") || tokens.is(start, "for")) return { is: "expression", at: start };
      const isBlockValue =
        hasBlockValues && endsBlock && !isKeyed && (next !== NO_NODE || tokens.opener(group) === "{");
      if (isBlockValue) return this.valueOfBlock(value.first);
      return group === NO_NODE ? undefined : this.stepOutOf(group, isKeyed || isSpread);
    }
    if (RETURNS.test(tokens.mark(sign))) {
      const isLambda = tokens.is(sign, "->") && language.naming?.isAlwaysTyped;
      const definition = isLambda ? undefined : names.definitionAround(sign, "function");
      if (definition?.value && !definition.returns) return definition.value;
      if (isLambda) return { first: Math.max(0, tokens.before(sign)), last: sign };
      return { is: "result", at: sign, definition: definition ?? { kind: "function", span: tokens.span } };
    }
    return this.assignedBy(sign, value) ?? this.stepOutOf(group, true);
  }

  /** The token before this one in its item or statement. */
  private previous(token: number): number {
    const { tokens } = this;
    const previous = tokens.previousSibling(token);
    if (previous === NO_NODE || tokens.has(previous, Flag.Comma)) return NO_NODE;
    if (!tokens.has(token, Flag.StartsLine))
      return tokens.opener(previous) === "{" && tokens.isName(token) && !isCastWord(token, tokens) ? NO_NODE : previous;
    if (this.language.lexicon.linesEndStatements) return tokens.parentOf(token) === NO_NODE ? NO_NODE : previous;
    const follows = tokens.isOperand(previous) && !tokens.has(previous, Flag.Colon) && tokens.isName(token);
    return follows ? NO_NODE : previous;
  }

  private isBoundary(token: number): boolean {
    const mark = this.tokens.mark(token);
    if (this.language.naming?.keyMarks?.includes(mark) && !this.isFunctionArrow(token)) return false;
    return mark === ";" || ASSIGNS.test(mark) || RETURNS.test(mark);
  }

  /** In PHP, one arrow follows both a key and a short function's parameters. */
  private isFunctionArrow(mark: number): boolean {
    return (
      this.tokens.is(mark, "=>") &&
      headBefore(mark, this.tokens)
        .slice(0, 4)
        .some((token) => this.tokens.is(token, "fn"))
    );
  }

  private valueOfBlock(at: number): Receiver {
    const definition = this.names.definitionAround(at, "function");
    const block = this.tokens.parentOf(at);
    const isResult = definition && (block === NO_NODE || this.tokens.ends[block] >= definition.span.end);
    return isResult ? { is: "result", at, definition } : { is: "expression", at };
  }

  /** What the left side of an assignment names. A keyword argument names nothing. */
  private assignedBy(sign: number, value: Value): Receiver | undefined {
    const { tokens, names, language } = this;
    const declaration = language.types?.declarationOf?.(sign, value.last, tokens);
    let at = tokens.before(sign);
    if (declaration) {
      const first = tokens.nodeFrom(declaration.type.start);
      const annotated = tokens.previousSibling(first);
      if (annotated !== NO_NODE && tokens.has(annotated, Flag.Colon))
        at = tokens.isOperand(annotated) ? annotated : annotated - 1;
    }
    while (tokens.is(at, "[]") && tokens.has(at, Flag.AfterOperand)) at = tokens.before(at);
    if (at === NO_NODE) return { is: "expression", at: sign };
    if (
      tokens.kind(at) === TokenKind.Member ||
      (tokens.opener(at) === "[" &&
        tokens.has(at, Flag.AfterOperand) &&
        !/^(?:const|let|var)$/.test(tokens.text(at - 1)))
    ) {
      while (!tokens.isName(at) && tokens.before(at) !== NO_NODE && tokens.isOperand(tokens.before(at)))
        at = tokens.before(at);
      return { is: "element", at };
    }
    const previous = tokens.previousSibling(at);
    const isUnpacked =
      language.lexicon.linesEndStatements &&
      tokens.parentOf(at) === NO_NODE &&
      !tokens.has(at, Flag.StartsLine) &&
      tokens.has(previous, Flag.Comma);
    if (!tokens.isName(at) || isUnpacked) return { is: "expression", at };
    const isInList =
      tokens.opener(tokens.parentOf(at)) === "(" ||
      (language.trustsSelections && !/^(?:->|::)$/.test(tokens.mark(tokens.before(at))));
    return isInList && !declaration && names.isLabel(at) ? undefined : { is: "name", at, declaration };
  }

  /** @param isMember whether the value is plainly a member, so that braces around it are no block */
  private stepOutOf(group: number, isMember: boolean): Receiver | { first: number; last: number } | undefined {
    const { tokens, language } = this;
    const opener = tokens.opener(group);
    const host = tokens.parentOf(group);
    // Markup passes its attributes as a call does its arguments. A string only prints its code.
    if (host !== NO_NODE && !tokens.opener(host))
      return tokens.kind(host) === Kind.Other
        ? { is: "call", at: host, name: /[\w.$]+|$/.exec(tokens.text(host))?.[0] ?? "" }
        : undefined;
    if (opener === "{") {
      const previous = tokens.before(group);
      // A struct's field has a type that is written elsewhere.
      if (isMember && language.trustsSelections && language.types) return { is: "expression", at: group };
      const isLiteral =
        isMember ||
        (language.lexicon.linesEndStatements && !language.trustsSelections) ||
        tokens.is(previous, "=") ||
        tokens.is(previous, "[]");
      const first = tokens.is(previous, "[]")
        ? (headBefore(group, tokens).find((token) => tokens.is(token, "new")) ?? group)
        : group;
      return isLiteral ? { first, last: group } : undefined;
    }
    const isCall =
      tokens.has(group, Flag.AfterOperand) ||
      (opener === "(" && callBefore(group, tokens, language.callsTakeTypeArguments));
    if (!isCall) return { first: group, last: group };
    if (opener === "[") return { is: "expression", at: group };
    let at = tokens.previousSibling(group);
    if (tokens.is(at, ">") && angleStart(tokens, at) !== NO_NODE) at = tokens.previousSibling(angleStart(tokens, at));
    while (tokens.opener(at) && tokens.before(at) !== NO_NODE) at = tokens.before(at);
    const name =
      callBefore(group, tokens, language.callsTakeTypeArguments)?.name ?? tokens.text(at).replace(/^\??\./, "");
    return { is: "call", at, name };
  }
}
