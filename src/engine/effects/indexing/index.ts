import type { Tokens } from "../../lex/tokens";
import type { Rules } from "../../model";
import type { Indexing } from "../../parse/indexing";
import { getOrMake, lineBefore, type Edit, type Span, type StepBudget, type Steps } from "../../support";
import { Flag, Kind, NO_NODE, type TokenId } from "../../tree";
import type { Code } from "../code";
import type { Use } from "../uses";
import type { Variable } from "../variables";
import { flatIndexEdits, type IndexStyle } from "./flat-index";
import { isAssignedTo, isSameVariable, reachOf } from "./same-variable";
import { hasSpacedOperators, indexesAfter, mayHaveEffect, needsParentheses, type Index } from "./subscripts";
import type { Table } from "./table";

// grid[y][x]  →  grid[y * 3 + x]

/** The work of looking at one use, in the units of `StepBudget`. */
const USE_COST = 100;

export interface Followed {
  edits: Edit[];
  /** The uses that stay as they are. */
  left: Use[];
  /** The rule's value `"update"` would rewrite some of those. */
  canUpdate: boolean;
}

/** For each text, the names that may hold a fraction. */
const fractionNames: WeakMap<Tokens, ReadonlySet<string>> = new WeakMap();

/** Rewrites the uses that index a flattened table, in one stretch of code. */
export class IndexedUses {
  constructor(
    private readonly code: Code,
    private readonly facts: Indexing,
    private readonly rule: Rules["indexedUses"],
    /** Whether the edit of some literal reaches into a span. */
    private readonly isEdited: (span: Span) => boolean,
    private readonly budget: StepBudget,
  ) {}

  *follow(variable: Variable, table: Table, uses: Use[]): Steps<Followed> {
    const { code, facts } = this;
    const untouched = { edits: [], left: uses, canUpdate: false };
    const reach = reachOf(variable, code);
    const levels = table.widths.length + 1;
    const rewritable = new Map<Use, Index[]>();
    let areAllSafe = true;
    for (const use of uses) {
      if (this.budget.isUsedUp(USE_COST)) yield;
      const endsToken = use.token !== NO_NODE && code.tokens.ends[use.token] === use.end;
      const indexes = endsToken ? indexesAfter(use.token, levels, code.tokens, facts).slice(0, levels) : [];
      const last = indexes.at(-1)?.group ?? use.token;
      if (!isSameVariable(use, last, variable, reach, code)) return untouched;
      const isWhole = indexes.length === levels;
      if (!isWhole && endsToken && isAssignedTo(use.token, last, code)) return untouched;
      if (isWhole && this.canRewrite(use, indexes, table)) rewritable.set(use, indexes);
      areAllSafe &&= rewritable.has(use) && this.meansTheSame(indexes);
    }
    if (this.rule === "safe" && !areAllSafe) return { ...untouched, canUpdate: rewritable.size > 0 };
    const style = this.style();
    const edits: Edit[] = [];
    for (const indexes of rewritable.values()) {
      if (this.budget.isUsedUp(USE_COST)) yield;
      edits.push(...flatIndexEdits(indexes, table, style));
    }
    return { edits, left: uses.filter((use) => !rewritable.has(use)), canUpdate: false };
  }

  /** Whether there is a flat index for it, and room to write that. */
  private canRewrite(use: Use, indexes: readonly Index[], table: Table): boolean {
    const { code, facts } = this;
    const { tokens } = code;
    const { group } = indexes[indexes.length - 1];
    const span = { start: use.start, end: tokens.ends[group] };
    const isInRange = ({ value }: Index, level: number): boolean => {
      const position = (value ?? facts.first ?? 0) - (facts.first ?? 0);
      return position >= 0 && position < (level === 0 ? table.rowCount : table.widths[level - 1].count);
    };
    const mayBeWritten =
      isAssignedTo(use.token, group, code) || (tokens.has(group, Flag.Comma) && code.isAmongStatements(group));
    if (!indexes.every(isInRange) || (table.isReadOnly && mayBeWritten)) return false;
    const isRemoved = facts.removes?.test(lineBefore(tokens.source, use.start)) === true;
    return !isRemoved && !tokens.comments.hasWithin(span.start, span.end) && !this.isEdited(span);
  }

  private meansTheSame(indexes: readonly Index[]): boolean {
    const { facts } = this;
    const { tokens } = this.code;
    const unknown = indexes.filter(({ value }) => value === undefined);
    if (unknown.length === 0) return true;
    if (facts.safe === "numbers" || unknown.some((index) => this.mayBeFraction(index))) return false;
    return (
      !facts.hasUnorderedOperands || unknown.length === 1 || !unknown.some((index) => mayHaveEffect(index, tokens))
    );
  }

  private mayBeFraction({ run }: Index): boolean {
    const { tokens } = this.code;
    const { fractions } = this.facts;
    if (!fractions) return false;
    const find = (): string[] => [...tokens.source.matchAll(fractions)].flatMap(([, list]) => list.match(/\w+/g) ?? []);
    const names = getOrMake(fractionNames, tokens, () => new Set(find()));
    const isNamed = (token: TokenId): boolean =>
      tokens.isEmpty(token) && names.has(tokens.text(token).replace(/^.*\./, ""));
    return tokens.some(run, (token) => tokens.kind(token) === Kind.Decimal || isNamed(token));
  }

  private style(): IndexStyle {
    const { facts } = this;
    const { tokens, naming } = this.code;
    return {
      first: facts.first ?? 0,
      space: !facts.hasTightIndexes && hasSpacedOperators(tokens) ? " " : "",
      needsParentheses: (index, operator) =>
        needsParentheses(index, operator, tokens, facts, naming.macroStart !== undefined),
    };
  }
}
