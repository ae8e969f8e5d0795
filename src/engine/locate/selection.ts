import { tokensOf } from "../lex/tokens";
import { checkCount } from "../model";
import { flatCallOn, literalsNearCursor, spanOfCall } from "../parse/flat-calls";
import type { KnownLanguage } from "../parse/language";
import { covers, IntList, type Offset, type Span, type StepBudget, type Steps } from "../support";
import { isContainer, NO_NODE, type NodeId, type Outline } from "../tree";
import type { Target } from "./target";
import type { TargetRule } from "./target-rule";

/** Finds what selections and cursors mean in the outline of a whole document. */
export class SelectionResolver {
  constructor(
    readonly outline: Outline,
    private readonly language: KnownLanguage,
    private readonly rule: TargetRule,
    private readonly budget: StepBudget,
  ) {}

  /** `selection` is trimmed. `cursor` is where it began before that. */
  *find(selection: Span, cursor: Offset): Steps<Target[]> {
    const { outline, language, rule } = this;
    selection = language.parser?.cursorRules?.trimSelection(outline, selection) ?? selection;
    cursor = language.parser?.cursorRules?.moveCursor(outline, cursor) ?? cursor;
    if (selection.start < selection.end) {
      const run = this.neighbours(selection) ?? (rule.takesMembers ? this.members(selection) : undefined);
      if (run) return [run];
      const bracketError = outline.syntaxErrors.amongBrackets(selection);
      const inside = yield* this.outermostInside(selection);
      // A syntax error in a target is the likely cause of the odd bracket, and is reported in its place.
      const hasError = ({ node }: Target): boolean =>
        outline.syntaxErrors.inLiteral(outline.coreOf(node)) !== undefined;
      if (bracketError && (bracketError.code === "limit" || !inside.some(hasError))) throw bracketError;
      if (inside.length > 0) return inside;
    }
    const innermost = outline.nodeAt(cursor, (node) => rule.accepts(outline.kind(node)));
    const takesCall = rule.flatCalls === "remove" || (rule.flatCalls === "keep" && innermost === NO_NODE);
    const called = takesCall ? this.literalOfCallAt(cursor) : undefined;
    const node = called ?? (innermost === NO_NODE ? undefined : rule.climb(outline, innermost));
    return node === undefined ? [] : [{ language, outline, node, isAtCursor: true }];
  }

  /** A cursor in the literal itself is left to the climb, and so is one in another row among the call's arguments. */
  private literalOfCallAt(cursor: Offset): NodeId | undefined {
    const { outline, language } = this;
    const at = { start: cursor, end: cursor };
    const listAt = (offset: Offset): NodeId => outline.nodeAt(offset, (each) => outline.isList(each));
    const own = listAt(cursor);
    if (
      own !== NO_NODE &&
      !outline.isEmpty(own) &&
      flatCallOn(outline, own, language) &&
      covers(outline.insideOf(own), at)
    )
      return undefined;
    for (const offset of literalsNearCursor(tokensOf(outline), cursor, language)) {
      for (let node = listAt(offset); outline.isList(node); node = outline.parentOf(node)) {
        const call = flatCallOn(outline, node, language);
        if (call && covers(spanOfCall(call), at)) return covers(outline.insideOf(node), at) ? undefined : node;
      }
    }
    return undefined;
  }

  private neighbours({ start, end }: Span): Target | undefined {
    const { outline } = this;
    // A block begins with its first element.
    const isAround = (around: NodeId): boolean =>
      outline.detailsOf(around)?.column === undefined
        ? outline.starts[around] < start && outline.ends[around] > start
        : outline.ends[around] >= end && (outline.starts[around] < start || outline.ends[around] > end);
    const node = outline.nodeAt(start, isAround);
    const first = Math.max(outline.nodeFrom(start), node + 1);
    if (first === outline.size) return undefined;
    if (node === NO_NODE || !outline.isList(node) || !this.rule.accepts(outline.kind(node))) return undefined;
    if (outline.detailsOf(node)?.lacksCommas) return undefined;
    const inside = outline.insideOf(node);
    if (start < inside.start || end > inside.end) return undefined;
    if (this.language?.parser && outline.parentOf(first) !== node) return undefined;
    let after = first;
    let count = 0;
    for (; after < outline.skip(node) && outline.starts[after] < end; after = outline.skip(after), count++) {
      if (outline.ends[after] > end) return undefined;
    }
    return count < 2 ? undefined : { language: this.language, outline, node, runs: [{ first, after }] };
  }

  private members(selection: Span): Target | undefined {
    const { outline, language } = this;
    const node = outline.nodeAt(
      selection.start,
      (around) => isContainer(outline.kind(around)) && covers(outline.insideOf(around), selection),
    );
    if (node === NO_NODE || !outline.isObject(node) || outline.whyKept(node) || outline.detailsOf(node)?.isMap)
      return undefined;
    const children = outline.childrenOf(node);
    const first = children.findIndex((child) => outline.ends[child] > selection.start);
    const last = children.findLastIndex(
      (child) => outline.starts[child] < selection.end || outline.ends[child] <= selection.end,
    );
    if (first % 2 !== 0 || last % 2 !== 1 || last < first) return undefined;
    const run = outline.through(children[first], children[last]);
    return covers(selection, outline.spanOfRun(run)) ? { language, outline, node, runs: [run] } : undefined;
  }

  private *outermostInside({ start, end }: Span): Steps<Target[]> {
    const { outline } = this;
    const targets: Target[] = [];
    const isInside = (node: NodeId): boolean => {
      const core = outline.coreOf(node);
      return core.start >= start && core.end <= end;
    };
    const isPlainData = !outline.base && outline.syntaxErrors.isEmpty;
    // The parentheses around a literal may start before the selection.
    const wrapped = outline.details.size === 0 ? NO_NODE : outline.nodeAt(start, isInside);
    let node = outline.nodeFrom(start);
    if (wrapped !== NO_NODE) node = Math.min(node, wrapped);
    while (node < outline.size && outline.starts[node] < end) {
      if (this.budget.isUsedUp()) yield;
      if (this.rule.accepts(outline.kind(node)) && isInside(node)) {
        if (isPlainData && targets.length > 0) (targets[0].others ??= new IntList()).push(node);
        else checkCount("targets", targets.push({ language: this.language, outline, node }));
        node = outline.skip(node);
      } else node++;
    }
    return targets;
  }
}
