import { containerStart, matchContainer } from "../parse/containers";
import { Focus } from "../parse/focus";
import type { ParseContext } from "../parse/grammar";
import { contextFor } from "../parse/language";
import type { Block } from "../parse/naming";
import type { Span } from "../support";
import { Flag, isList, NO_NODE, TokenKind, type TokenId } from "../tree";
import { declarationOf, endsValue, valueAround, type Value } from "../types/enclosing-value";
import { assigneeBefore, declaredAssignee, listedAssignee, namesBefore } from "./assignees";
import { attributeOf, calleeOf, keyBefore, typeBefore } from "./brackets";
import { clauseOf, commasAfter, isCallWithoutParentheses, lastOfClause, type Clause } from "./clauses";
import type { Code } from "./code";
import type { Assignee, Flow, Receiver, Relation } from "./receiver";

/** After this many enclosing values, the receiver counts as unknown. */
const MAX_ENCLOSING_VALUES = 100;

function isNotControl({ kind }: Block): boolean {
  return kind !== "control";
}

/** The larger value that a value lies in. */
interface Outer {
  is: "outer";
  first: TokenId;
  last: TokenId;
}

/** Where a value goes next, and what it is there: all of it, an element, or some other part. */
interface Move {
  to: Receiver | Outer;
  as: Relation;
}

function asWhole(to: Receiver): Move {
  return { to, as: "whole" };
}

function intoBrackets(first: TokenId, last: TokenId, as: Relation): Move {
  return { to: { is: "outer", first, last }, as };
}

/** A part of a part is a part. Being all of something changes nothing. */
function combined(soFar: Relation, next: Relation): Relation {
  return soFar === "part" || next === "whole" ? soFar : next;
}

/**
 * Follows a literal outward, one enclosing value at a time, to what receives it. Only the forms that are recognised
 * here keep the relation `whole` or `element`. Any other makes it `part`, which always leads to a warning.
 */
export class FlowFinder {
  private readonly context: ParseContext;

  constructor(private readonly code: Code) {
    const { tokens, language } = code;
    this.context = contextFor(language, tokens, new Focus([]), {});
  }

  flowOf(first: TokenId, last: TokenId): Flow {
    const { tokens, language } = this.code;
    const casts: Flow["casts"] = [];
    let returned: Flow["returned"];
    let at: Receiver | Outer = { is: "outer", first, last };
    let relation: Relation = "whole";
    for (let count = 0; count < MAX_ENCLOSING_VALUES && at.is === "outer"; count++) {
      const value = this.withWrappers(at);
      for (const type of value.casts) casts.push({ type, relation });
      if (endsValue(value.last, tokens)) returned ??= language.types?.returnTypeBefore?.(value.first, tokens);
      const move = this.moveFrom(value, relation);
      at = move.to;
      relation = combined(relation, move.as);
    }
    return { receiver: at.is === "outer" ? this.unknown(first) : at, relation, casts, returned };
  }

  /** Extends the value over parentheses, casts and methods that return it unchanged. */
  private withWrappers({ first, last }: Outer): Value {
    const { tokens, language, naming } = this.code;
    const value = valueAround(first, last, tokens, language.types);
    while (this.code.isWord(tokens.after(value.last), naming.identityMembers)) value.last = tokens.after(value.last);
    return value;
  }

  /** @param relation what the literal is in this value */
  private moveFrom(value: Value, relation: Relation): Move {
    const { tokens, language, naming } = this.code;
    const declaration = declarationOf(value, tokens, language.types);
    if (declaration) return this.assigned(declaredAssignee(declaration, value.first, this.code), value);
    const method = this.methodCalledOn(value.last);
    if (method) return asWhole(method);
    const clause = clauseOf(value, this.code);
    if (this.code.isWord(clause.sign, naming.returns)) return this.returned(clause.sign);
    if (clause.sign !== NO_NODE && !this.isKeyMark(clause.sign)) return this.assignedBy(clause, value);
    const keyStart = clause.sign === NO_NODE ? clause.first : tokens.before(clause.sign);
    return this.withoutSign(keyStart === NO_NODE ? clause.sign : keyStart, value, relation);
  }

  /** `[[1]].map(…)` */
  private methodCalledOn(last: TokenId): Receiver | undefined {
    const { tokens } = this.code;
    const member = tokens.after(last);
    if (tokens.kind(member) !== TokenKind.Member || tokens.opener(tokens.after(member)) !== "(") return undefined;
    return { is: "call", at: tokens.spanOf(member), name: tokens.memberName(member) };
  }

  /** Whether an `=` follows a label, as in `f(rows=…)`, or a key, as in Lua's `{rows = …}`. */
  private isKeyMark(sign: TokenId): boolean {
    const { code } = this;
    const { tokens, naming } = code;
    const group = tokens.parentOf(sign);
    if (code.isAmongStatements(sign) || code.blockAround(sign)?.parameters === group) return false;
    if (tokens.opener(group) === "(") return calleeOf(group, code) !== undefined;
    return naming.keyMarks.includes(tokens.text(sign)) && !tokens.is(tokens.skip(group) - 1, ";");
  }

  /** `return [[1]]` */
  private returned(word: TokenId): Move {
    const { tokens } = this.code;
    const block = this.code.innermost(word, isNotControl);
    const isLambda = block?.kind === "function" && block.name === undefined && tokens.opener(block.opener) === "{";
    if (isLambda) return intoBrackets(block.opener, block.opener, "part");
    return asWhole({ is: "result", at: tokens.spanOf(word), of: block?.kind === "function" ? block : undefined });
  }

  /** `rows = [[1]]`, `rows = flag ? [[1]] : []` and `count, rows = 1, [[1]]` */
  private assignedBy(clause: Clause, value: Value): Move {
    const { code } = this;
    const { tokens, language } = code;
    const { first, sign, index } = clause;
    const declaration = language.types?.declarationOf?.(sign, value.last, tokens);
    if (declaration) return { ...this.assigned(declaredAssignee(declaration, value.first, code), value), as: "part" };
    const move = this.assigned(this.assigneeOf(clause, value), value);
    const isOwnItem = first === value.first || tokens.has(tokens.previousSibling(value.first), Flag.Comma);
    // Ruby's `x = foo a, [[1]]` is a call.
    const isArgument = index > 0 && isCallWithoutParentheses(first, code);
    return isOwnItem && !isArgument ? move : { ...move, as: "part" };
  }

  private assigneeOf({ sign, index }: Clause, value: Value): Assignee | undefined {
    const { code } = this;
    const names = code.naming.assignsLists ? namesBefore(sign, code) : [];
    if (names.length < 2) return assigneeBefore(sign, code);
    const isPaired = index + 1 + commasAfter(value.last, code) === names.length && !this.hasComma(value);
    return isPaired ? listedAssignee(names, index, sign, code) : undefined;
  }

  private assigned(assignee: Assignee | undefined, { first, last }: Value): Move {
    const { code } = this;
    const { tokens, language } = code;
    const endsItem = tokens.has(last, Flag.Comma) || code.endsStatement(last);
    const next = tokens.after(last);
    const endsValue = endsItem || next === NO_NODE || language.types?.followsValue?.(next, tokens) === true;
    const as = endsValue && !tokens.has(last, Flag.Colon) ? "whole" : "part";
    if (!assignee) return { to: this.unknown(first), as };
    // In Ruby an assignment has a value too, which its block may give.
    const isResult = !assignee.isDeclared && code.isAtBlockEnd(last);
    return { to: { ...assignee, isPlainStatement: assignee.isPlainStatement && endsItem && !isResult }, as };
  }

  /** A statement, an element, a member or an argument that begins with the token `start`. */
  private withoutSign(start: TokenId, value: Value, relation: Relation): Move {
    const { code } = this;
    const { tokens, naming } = code;
    const group = tokens.parentOf(start);
    const isStatement = code.isAmongStatements(start);
    const before = tokens.source.slice(
      tokens.starts[start],
      Math.min(tokens.starts[value.first], tokens.starts[start] + 40),
    );
    if (naming.defaultExport?.test(before))
      return asWhole({ is: "export", at: tokens.spanOf(start), word: tokens.spanOf(start + 1) });
    if (start < value.first && isCallWithoutParentheses(start, code))
      return asWhole({ is: "call", at: tokens.spanOf(start), name: tokens.text(start) });
    if (
      code.macroOf(group) === undefined &&
      code.isAtBlockEnd(lastOfClause(value.last, code)) &&
      (isStatement || !keyBefore(value, start, code))
    )
      return this.resultOfBlock(start, value);
    if (!isStatement) return this.outOfBrackets(group, start, value);
    if (start === value.first && relation !== "part" && this.isWholeStatement(value)) return asWhole({ is: "nothing" });
    return asWhole(this.expressionBodyOf(start, value) ?? this.unknown(value.first));
  }

  private isWholeStatement({ first, last }: Value): boolean {
    const { tokens, naming } = this.code;
    const previous = tokens.previousSibling(first);
    // After a name, even the next line may be an argument, or the operand of Kotlin's `to`.
    const mayBeOperand = tokens.isName(previous) && (naming.isStaticallyTyped || naming.callsWithoutParentheses);
    const mayBeBranch = naming.blockEnd !== undefined && this.code.isWord(previous, naming.leadsStatement);
    return !mayBeOperand && !mayBeBranch && this.code.endsStatement(last);
  }

  /** The last value of a block is the block's. */
  private resultOfBlock(start: TokenId, value: Value): Move {
    const { tokens } = this.code;
    const [group, block] = [tokens.parentOf(start), this.code.blockAround(start)];
    const end = tokens.offsetAfter(lastOfClause(value.last, this.code));
    const isFunctionEnd = block?.kind === "function" && (block.opener === group || block.span.end === end);
    if (isFunctionEnd && block.name !== undefined)
      return asWhole({ is: "result", at: tokens.spanOf(block.name), of: block });
    return tokens.opener(group) === "{" ? intoBrackets(group, group, "part") : asWhole(this.unknown(value.first));
  }

  /** `int[][] Rows() => …;` */
  private expressionBodyOf(start: TokenId, { first }: Value): Receiver | undefined {
    const { tokens, naming } = this.code;
    const arrow = naming.expressionBody
      ? tokens.findText({ first: start, after: first }, naming.expressionBody)
      : first;
    const last = arrow < first ? tokens.before(arrow) : NO_NODE;
    const name = tokens.opener(last) === "(" ? tokens.before(last) : last;
    if (name <= start || !tokens.isName(name) || !naming.declares(name, tokens)) return undefined;
    const span = tokens.spanOf(name);
    return { is: "result", at: span, of: { kind: "function", opener: name, span, name } };
  }

  /** What becomes of an element, a member or an argument in some brackets. */
  private outOfBrackets(group: TokenId, start: TokenId, value: Value): Move {
    const { code } = this;
    const { tokens } = code;
    const host = tokens.parentOf(group);
    if (host !== NO_NODE && !tokens.opener(host)) return asWhole(attributeOf(group, code) ?? this.unknown(value.first));
    const key = keyBefore(value, start, code);
    const isOwnItem =
      (start === value.first || key !== undefined) &&
      tokens.after(value.last) === NO_NODE &&
      !tokens.has(value.last, Flag.Colon);
    const move = this.ofItemIn(group, key);
    return isOwnItem ? move : { ...move, as: "part" };
  }

  /** Where an item goes that stands in some brackets by itself, or directly after its key. */
  private ofItemIn(group: TokenId, key: Span | undefined): Move {
    const { code } = this;
    const { tokens, naming } = code;
    const asElement = naming.isStaticallyTyped ? "part" : "element";
    // `listOf([[1]])`
    const list = this.listCallStart(group);
    if (list !== undefined) return intoBrackets(list, group, asElement);
    // `draw([[1]])`
    const callee = calleeOf(group, code);
    if (callee) return asWhole({ is: "call", ...callee });
    // `Case{rows: [[1]]}` or `Case{[[1]]}`
    if (tokens.opener(group) === "{" && naming.isStaticallyTyped) {
      const at = key ?? typeBefore(group, code);
      if (at) return asWhole({ is: "holder", at, name: (key ? "" : "type ") + tokens.source.slice(at.start, at.end) });
    }
    // `[x, [[1]]]` or `{rows: [[1]]}`
    const isData =
      key !== undefined || code.language.grammar.lexicon.containers[tokens.opener(group) ?? "["] !== undefined;
    return intoBrackets(group, group, isData ? asElement : "part");
  }

  /** The first token of `listOf(…)`, `array(…)` or `vec![…]`, if these brackets hold the elements of such a list. */
  private listCallStart(group: TokenId): TokenId | undefined {
    const { tokens } = this.code;
    const first = tokens.opener(group) === "{" ? NO_NODE : containerStart(group, this.context);
    const match =
      first === NO_NODE || first === group ? undefined : matchContainer(tokens.through(first, group), this.context);
    return match && isList(match.container.kind) && !match.container.takes && !match.call?.typeArguments
      ? first
      : undefined;
  }

  /** A Python tuple without parentheses is several of the items. */
  private hasComma({ first, last }: Value): boolean {
    return this.code.tokens.hasComma({ first, after: last });
  }

  private unknown(token: TokenId): Receiver {
    return { is: "unknown", at: this.code.tokens.spanOf(token) };
  }
}
