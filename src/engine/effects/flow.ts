import { callBefore } from "../parse/calls";
import { containerStart, matchContainer } from "../parse/containers";
import { Focus } from "../parse/focus";
import type { ParseContext } from "../parse/grammar";
import { contextFor, typesInCode } from "../parse/language";
import type { Block } from "../parse/naming";
import type { Span } from "../support";
import { Flag, isList, NO_NODE, TokenKind } from "../tree";
import { declarationOf, endsValue, valueAround, type Value } from "../types/enclosing-value";
import { assigneeBefore, declaredAssignee, isAssignmentSign, listedAssignee, namesBefore } from "./assignees";
import { MAX_STATEMENT_TOKENS, type Code } from "./code";
import type { Assignee, Flow, Receiver, Relation } from "./receiver";

/** After this many enclosing values, the receiver counts as unknown. */
const MAX_ENCLOSING_VALUES = 100;
/** A key is a name, a string, or something as short as `:name` and `Type::NAME`. */
const MAX_KEY_TOKENS = 3;
/** The attribute of markup that some braces are the value of, as in `<Grid rows={…}`. */
const ATTRIBUTE = /([\w:-]+)\s*=\s*$/;

function isNotControl({ kind }: Block): boolean {
  return kind !== "control";
}

/** The larger value that a value lies in. */
interface Outer {
  first: number;
  last: number;
  relation: Relation;
}

/** The expression that a value lies in, among its siblings. */
interface Clause {
  first: number;
  /** The `=` or the `return` before it. */
  sign: number;
  /** How many commas are between that `=` or `return` and the value. */
  index: number;
}

/**
 * Follows a literal outward, one enclosing value at a time, to what receives it. Only the forms that are recognised
 * here keep the relation `whole` or `element`. Any other makes it `part`, which always leads to a warning.
 */
export class FlowFinder {
  private readonly context: ParseContext;
  /** How the literal relates to the enclosing value reached so far. */
  private relation: Relation = "whole";

  constructor(private readonly code: Code) {
    const { tokens, language } = code;
    this.context = contextFor(language, tokens, new Focus([]), {});
  }

  flowOf(first: number, last: number): Flow {
    const { tokens, language } = this.code;
    const casts: Flow["casts"] = [];
    let returned: Flow["returned"];
    let next: Receiver | Outer = { first, last, relation: (this.relation = "whole") };
    for (let count = 0; count < MAX_ENCLOSING_VALUES && !("is" in next); count++) {
      if (this.relation !== "part") this.relation = next.relation;
      const value = this.withWrappers(next);
      casts.push(...value.casts.map((type) => ({ type, relation: this.relation })));
      if (endsValue(value.last, tokens)) returned ??= language.types?.returnTypeBefore?.(value.first, tokens);
      next = this.nextFrom(value);
    }
    return { receiver: "is" in next ? next : this.unknown(first), relation: this.relation, casts, returned };
  }

  /** Extends the value over parentheses, casts and methods that return it unchanged. */
  private withWrappers({ first, last }: Outer): Value {
    const { tokens, language, naming } = this.code;
    const value = valueAround(first, last, tokens, language.types);
    while (this.code.isWord(tokens.after(value.last), naming.identityMembers)) value.last = tokens.after(value.last);
    return value;
  }

  private nextFrom(value: Value): Receiver | Outer {
    const { tokens, language, naming } = this.code;
    const declaration = declarationOf(value, tokens, language.types);
    if (declaration) return this.assigned(declaredAssignee(declaration, value.first, this.code), value);
    const method = this.methodCalledOn(value.last);
    if (method) return method;
    const clause = this.clauseOf(value);
    if (this.code.isWord(clause.sign, naming.returns)) return this.returned(clause.sign);
    if (clause.sign !== NO_NODE && !this.isKeyMark(clause.sign)) return this.assignedBy(clause, value);
    const keyStart = clause.sign === NO_NODE ? clause.first : tokens.before(clause.sign);
    return this.withoutSign(keyStart === NO_NODE ? clause.sign : keyStart, value);
  }

  /** `[[1]].map(…)` */
  private methodCalledOn(last: number): Receiver | undefined {
    const { tokens } = this.code;
    const member = tokens.after(last);
    if (tokens.kind(member) !== TokenKind.Member || tokens.opener(tokens.after(member)) !== "(") return undefined;
    return { is: "call", at: tokens.spanOf(member), name: tokens.text(member).replace(/^\??\./, "") };
  }

  private clauseOf({ first }: Value): Clause {
    const { code } = this;
    const { tokens, naming } = code;
    const crossesCommas =
      naming.assignsLists && (code.isAmongStatements(first) || naming.declares(tokens.parentOf(first), tokens));
    const clause = { first, sign: NO_NODE, index: 0 };
    for (let count = 0; count < MAX_STATEMENT_TOKENS; count++) {
      const previous = code.previous(clause.first);
      if (previous === NO_NODE) break;
      if (isAssignmentSign(previous, code) || code.isWord(previous, naming.returns))
        return { ...clause, sign: previous };
      if (tokens.has(previous, Flag.Comma) && !crossesCommas) break;
      if (tokens.has(previous, Flag.Comma)) clause.index++;
      clause.first = previous;
    }
    return clause;
  }

  /** Whether an `=` follows a label, as in `f(rows=…)`, or a key, as in Lua's `{rows = …}`. */
  private isKeyMark(sign: number): boolean {
    const { code } = this;
    const { tokens, naming } = code;
    const group = tokens.parentOf(sign);
    if (code.isAmongStatements(sign) || code.blockAround(sign)?.parameters === group) return false;
    if (tokens.opener(group) === "(") return this.calleeOf(group) !== undefined;
    return naming.keyMarks.includes(tokens.text(sign)) && !tokens.is(tokens.skip(group) - 1, ";");
  }

  /** `return [[1]]` */
  private returned(word: number): Receiver | Outer {
    const { tokens } = this.code;
    const block = this.code.innermost(word, isNotControl);
    const isLambda = block?.kind === "function" && block.name === undefined && tokens.opener(block.opener) === "{";
    if (isLambda) return { first: block.opener, last: block.opener, relation: "part" };
    return { is: "result", at: tokens.spanOf(word), of: block?.kind === "function" ? block : undefined };
  }

  /** `rows = [[1]]`, `rows = flag ? [[1]] : []` and `count, rows = 1, [[1]]` */
  private assignedBy({ first, sign, index }: Clause, value: Value): Receiver {
    const { code } = this;
    const { tokens, language, naming } = code;
    const isOwnItem = first === value.first || tokens.has(tokens.previousSibling(value.first), Flag.Comma);
    // Ruby's `x = foo a, [[1]]` is a call.
    if (!isOwnItem || (index > 0 && this.isCallWithoutParentheses(first))) this.relation = "part";
    const declaration = language.types?.declarationOf?.(sign, value.last, tokens);
    if (declaration) {
      this.relation = "part";
      return this.assigned(declaredAssignee(declaration, value.first, code), value);
    }
    const names = naming.assignsLists ? namesBefore(sign, code) : [];
    if (names.length < 2) return this.assigned(assigneeBefore(sign, code), value);
    const isPaired = index + 1 + this.commasAfter(value.last) === names.length && !this.hasComma(value);
    return this.assigned(isPaired ? listedAssignee(names, index, sign, code) : undefined, value);
  }

  private assigned(assignee: Assignee | undefined, { first, last }: Value): Receiver {
    const { code } = this;
    const { tokens, language } = code;
    const endsItem = tokens.has(last, Flag.Comma) || code.endsStatement(last);
    const next = tokens.after(last);
    const endsValue = endsItem || next === NO_NODE || language.types?.followsValue?.(next, tokens) === true;
    if (!endsValue || tokens.has(last, Flag.Colon)) this.relation = "part";
    if (!assignee) return this.unknown(first);
    // In Ruby an assignment has a value too, which its block may give.
    const isResult = !assignee.isDeclared && code.isAtBlockEnd(last);
    return { ...assignee, isPlainStatement: assignee.isPlainStatement && endsItem && !isResult };
  }

  /** A statement, an element, a member or an argument that begins with the token `start`. */
  private withoutSign(start: number, value: Value): Receiver | Outer {
    const { code } = this;
    const { tokens, naming } = code;
    const group = tokens.parentOf(start);
    const isStatement = code.isAmongStatements(start);
    const before = tokens.source.slice(
      tokens.starts[start],
      Math.min(tokens.starts[value.first], tokens.starts[start] + 40),
    );
    if (naming.defaultExport?.test(before))
      return { is: "export", at: tokens.spanOf(start), word: tokens.spanOf(start + 1) };
    if (start < value.first && this.isCallWithoutParentheses(start))
      return { is: "call", at: tokens.spanOf(start), name: tokens.text(start) };
    if (
      code.macroOf(group) === undefined &&
      code.isAtBlockEnd(this.lastOfClause(value.last)) &&
      (isStatement || !this.keyOf(start, value))
    )
      return this.resultOfBlock(start, value);
    if (!isStatement) return this.outOfBrackets(group, start, value);
    if (start === value.first && this.relation !== "part" && this.isWholeStatement(value)) return { is: "nothing" };
    return this.expressionBodyOf(start, value) ?? this.unknown(value.first);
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
  private resultOfBlock(start: number, value: Value): Receiver | Outer {
    const { tokens } = this.code;
    const [group, block] = [tokens.parentOf(start), this.code.blockAround(start)];
    const end = tokens.offsetAfter(this.lastOfClause(value.last));
    const isFunctionEnd = block?.kind === "function" && (block.opener === group || block.span.end === end);
    if (isFunctionEnd && block.name !== undefined) return { is: "result", at: tokens.spanOf(block.name), of: block };
    return tokens.opener(group) === "{" ? { first: group, last: group, relation: "part" } : this.unknown(value.first);
  }

  /** `int[][] Rows() => …;` */
  private expressionBodyOf(start: number, { first }: Value): Receiver | undefined {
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
  private outOfBrackets(group: number, start: number, value: Value): Receiver | Outer {
    const { code } = this;
    const { tokens, naming } = code;
    const host = tokens.parentOf(group);
    if (host !== NO_NODE && !tokens.opener(host)) return this.inMarkup(group) ?? this.unknown(value.first);
    const key = this.keyOf(start, value);
    const isOwnItem =
      (start === value.first || key !== undefined) &&
      tokens.after(value.last) === NO_NODE &&
      !tokens.has(value.last, Flag.Colon);
    if (!isOwnItem) this.relation = "part";
    const relation = naming.isStaticallyTyped ? "part" : "element";
    // `listOf([[1]])`
    const list = this.listCallStart(group);
    if (list !== undefined) return { first: list, last: group, relation };
    // `draw([[1]])`
    const callee = this.calleeOf(group);
    if (callee) return { is: "call", ...callee };
    // `Case{rows: [[1]]}` or `Case{[[1]]}`
    if (tokens.opener(group) === "{" && naming.isStaticallyTyped) {
      const at = key ?? this.typeBefore(group);
      if (at) return { is: "holder", at, name: (key ? "" : "type ") + tokens.source.slice(at.start, at.end) };
    }
    // `[x, [[1]]]` or `{rows: [[1]]}`
    const isData =
      key !== undefined || code.language.grammar.lexicon.containers[tokens.opener(group) ?? "["] !== undefined;
    return { first: group, last: group, relation: isData ? relation : "part" };
  }

  private inMarkup(group: number): Receiver | undefined {
    const { source, starts } = this.code.tokens;
    const from = Math.max(starts[this.code.tokens.parentOf(group)], starts[group] - 100);
    const found =
      source[starts[this.code.tokens.parentOf(group)]] === "<"
        ? ATTRIBUTE.exec(source.slice(from, starts[group]))
        : null;
    const start = from + (found?.index ?? 0);
    return found ? { is: "holder", at: { start, end: start + found[1].length }, name: found[1] } : undefined;
  }

  /** The key in `rows: …`, `.rows = …` or `'rows' => …`, if the value follows it directly. */
  private keyOf(start: number, { first }: Value): Span | undefined {
    const { tokens, naming } = this.code;
    const previous = tokens.previousSibling(first);
    if (previous === NO_NODE || previous < start) return undefined;
    const isOperator = naming.keyMarks.includes(tokens.mark(previous));
    const key = { first: start, after: isOperator ? previous : first };
    if (key.first === key.after || !(isOperator || tokens.has(previous, Flag.Colon))) return undefined;
    // A ternary and a lambda use these operators too.
    const isCode = (token: number): boolean =>
      tokens.kind(token) === TokenKind.Keyword || tokens.is(token, "?") || tokens.opener(token) === "(";
    const isPlain = tokens.isSingle(key)
      ? !isCode(start) || tokens.opener(tokens.parentOf(start)) === "{"
      : key.after - start <= MAX_KEY_TOKENS && !tokens.some(key, isCode);
    return isPlain ? tokens.spanOfRun(key) : undefined;
  }

  /** The first token of `listOf(…)`, `array(…)` or `vec![…]`, if these brackets hold the elements of such a list. */
  private listCallStart(group: number): number | undefined {
    const { tokens } = this.code;
    const first = tokens.opener(group) === "{" ? NO_NODE : containerStart(group, this.context);
    const match =
      first === NO_NODE || first === group ? undefined : matchContainer(tokens.through(first, group), this.context);
    return match && isList(match.container.kind) && !match.container.takes && !match.call?.typeArguments
      ? first
      : undefined;
  }

  /** The function or the macro that these brackets hold the arguments of. */
  private calleeOf(group: number): { at: Span; name: string } | undefined {
    const { code } = this;
    const { tokens, naming } = code;
    const macro = code.macroOf(group);
    if (macro !== undefined) return { at: tokens.spanOf(macro), name: tokens.text(macro) + (naming.macroMark ?? "") };
    const previous = tokens.opener(group) === "(" ? tokens.before(group) : NO_NODE;
    if (previous === NO_NODE || code.isWord(previous, naming.control) || code.beginsStatement(group)) return undefined;
    const call = callBefore(group, tokens, typesInCode(code.language) !== undefined);
    if (call && naming.declares(call.first, tokens)) return undefined;
    const owner =
      call && tokens.is(call.first - 1, "::") && tokens.isName(call.first - 2)
        ? `${tokens.text(call.first - 2)}::`
        : "";
    if (call) return { at: tokens.spanOf(call.first), name: owner + call.name };
    const isMethod = tokens.kind(previous) === TokenKind.Member;
    return isMethod ? { at: tokens.spanOf(previous), name: tokens.text(previous).replace(/^\??\./, "") } : undefined;
  }

  /** The type in `Point{…}`, `[]Case{…}` or `new List<Row> {…}`. */
  private typeBefore(braces: number): Span | undefined {
    const { tokens, naming } = this.code;
    const last = tokens.before(braces);
    let first = this.code.previous(braces);
    if (first === NO_NODE || naming.blockEnd || last === NO_NODE) return undefined;
    if (tokens.is(first, "<")) first = tokens.before(first);
    for (let previous = tokens.before(first); previous !== NO_NODE; previous = tokens.before(first)) {
      const isOfType =
        tokens.isName(previous) || tokens.opener(previous) === "[" || /^(?:\*|::)$/.test(tokens.mark(previous));
      if (!isOfType || tokens.ends[previous] < tokens.starts[first]) break;
      first = previous;
    }
    const run = tokens.through(first, last);
    const hasName = first !== NO_NODE && tokens.some(run, (token) => tokens.isName(token));
    return hasName && tokens.opener(last) !== "{" && !naming.declares(first, tokens)
      ? tokens.spanOfRun(run)
      : undefined;
  }

  /** `puts [[1]]` */
  private isCallWithoutParentheses(first: number): boolean {
    const { tokens, naming } = this.code;
    const next = tokens.after(first);
    if (!naming.callsWithoutParentheses || !tokens.isName(first) || next === NO_NODE) return false;
    if (tokens.opener(next) === "{") return true;
    const isArgument =
      tokens.isOperand(next) || (tokens.is(next, ":") && tokens.ends[next] === tokens.starts[next + 1]);
    return isArgument && tokens.starts[next] > tokens.ends[first] && tokens.kind(next) !== TokenKind.Member;
  }

  private lastOfClause(last: number): number {
    const { code } = this;
    for (let count = 0; count < MAX_STATEMENT_TOKENS && !code.endsStatement(last); count++) {
      const next = code.tokens.after(last);
      if (next === NO_NODE) break;
      last = next;
    }
    return last;
  }

  private commasAfter(last: number): number {
    const { tokens } = this.code;
    let commas = 0;
    for (last = this.lastOfClause(last); tokens.has(last, Flag.Comma) && commas < MAX_STATEMENT_TOKENS; commas++) {
      const next = tokens.nextSibling(last);
      if (next === NO_NODE) break;
      last = this.lastOfClause(next);
    }
    return commas;
  }

  /** A Python tuple without parentheses is several of the items. */
  private hasComma({ first, last }: Value): boolean {
    return this.code.tokens.hasComma({ first, after: last });
  }

  private unknown(token: number): Receiver {
    return { is: "unknown", at: this.code.tokens.spanOf(token) };
  }
}
