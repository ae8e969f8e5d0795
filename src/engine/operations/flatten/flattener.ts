import { effectsOf, mayAffect, type Change } from "../../effects";
import { layoutOf } from "../../locate/enclosure";
import { eachTarget, runsOf, untouchedChildren, type Target } from "../../locate/target";
import {
  addNewPlace,
  emptyReport,
  findingOf,
  forgetFindings,
  MAX_DEPTH,
  note,
  noteKept,
  warn,
  type KeptReason,
  type Report,
  type Rules,
} from "../../model";
import { withoutBrackets } from "../../print/byte-filters";
import { hasTrailingComma } from "../../print/commas";
import type { DefaultStyle } from "../../print/document-style";
import { EditList } from "../../print/edit-list";
import { shiftAfter } from "../../print/edits";
import { hasLineBreak, StepBudget, type Edit, type Span, type Steps } from "../../support";
import { Flag, gridHeight, isLikeGrid, isList, isScalar, Kind, kindsIn, MAX_GRIDS_LENGTH, type Run } from "../../tree";
import type { FixUp } from "../../types/flattening";
import type { ElementCounts } from "../../types/rewrite";
import { Styles, type Edited, type Request } from "../operation";
import { noting, ResultCheck } from "../result-check";
import { checksNumbers, Filter, type Sink } from "./filter";
import { findConverting, fixUpFor } from "./keep-valid";
import { Kept, Opener } from "./opener";
import { planFor, type Plan } from "./plan";
import { bracketedRun, type RunPrinter } from "./run-printers";
import { spreaderFor } from "./spreads";
import { Walk } from "./walk";

/** The fixed work for one target, in the units of `StepBudget`. */
const TARGET_COST = 30;

const NO_FIX_UP: FixUp = {};

/** An array in plain data has no type, and is valid whatever it holds. */
function isPlainArray({ language, outline, node }: Target): boolean {
  return language.data !== undefined && outline.isPlainData && outline.kind(node) === Kind.Array;
}

/** Even a target is left unflattened if it has an anchor or a tag, unless its elements are selected. */
function whyTargetStays({ outline, node, runs, isExact }: Target): KeptReason | undefined {
  const reason = runs || isExact ? undefined : outline.whyKept(node);
  return reason === "hasAnchor" || reason === "hasTag" ? reason : undefined;
}

function changeOf(target: Target, { altersElements, shallowest, deepest }: Filter, { warnings = [] }: FixUp): Change {
  const onlyMoves = !altersElements && shallowest === deepest && !target.runs && warnings.length === 0;
  const types = warnings.some(({ code }) => code === "type") ? "warned" : "followed";
  return { target, types, removedLevels: onlyMoves ? deepest : undefined };
}

/** Applies one set of rules to targets, and reports on all of them together. */
export class Flattener {
  readonly report: Report = emptyReport();
  private readonly budget: StepBudget = new StepBudget();
  /** The targets in code whose values have changed. */
  private readonly changes: Change[] = [];
  private readonly styles: Styles;
  private removedCall: Span | undefined;
  private readonly check: ResultCheck = new ResultCheck();

  constructor(
    private readonly rules: Rules,
    defaultStyle?: DefaultStyle,
    readonly opener: Opener = new Opener(rules),
  ) {
    this.styles = new Styles(defaultStyle);
  }

  /** Hands each resulting element to `sink`, and makes no text. */
  *visit(target: Target, sink?: Sink): Steps<Filter> {
    const plan = yield* this.planFor(target);
    const filter = yield* this.walk(plan, this.report, sink);
    this.noteCall(plan);
    filter.hasChanged ||= plan.removal !== undefined;
    return filter;
  }

  *flatten(request: Request, targets: Target[]): Steps<Edited> {
    const { source, isForCopy } = request;
    const edits = new EditList(source);
    const unsorted: Edit[] = [];
    // The edits of a batch come in order. Those of separate targets may not, so they are sorted.
    const isInOrder = targets.length === 1 && targets[0].others !== undefined;
    for (const outline of new Set(targets.map((target) => target.outline))) yield* this.opener.prepare(outline);
    for (const target of eachTarget(targets)) {
      if (this.budget.isUsedUp(TARGET_COST)) yield;
      // The `[]` of `sum(…, [])` goes with its call.
      if (this.removedCall && target.outline.starts[target.node] < this.removedCall.end) continue;
      const isPlain = isPlainArray(target);
      const own =
        (isPlain && this.editsForGrid(target)) ||
        (yield* isPlain ? this.rewriteRuns({ target, opener: this.opener }, NO_FIX_UP, 0) : this.editsFor(target));
      for (const edit of own) {
        if (isInOrder) edits.add(edit);
        else unsorted.push(edit);
      }
    }
    const { report } = this;
    const inOrder = (one: Edit, other: Edit): number => one.start - other.start || one.end - other.end;
    const document = { ...request, rules: this.rules };
    const effects = yield* effectsOf(isForCopy ? [] : this.changes, document, report, unsorted.sort(inOrder));
    for (const edit of effects.edits.length > 0 ? unsorted.concat(effects.edits).sort(inOrder) : unsorted) {
      if (this.budget.isUsedUp(10)) yield;
      edits.add(edit);
    }
    yield* this.check.run(edits);
    for (const code of isForCopy ? (["type", "idleCall"] as const) : []) forgetFindings(report, code);
    return { text: edits.text, edits, report, targets, affected: effects.names, rewrittenUses: effects.rewritten };
  }

  private *walk(plan: Plan, report: Report, sink?: Sink): Steps<Filter> {
    const { target, opener } = plan;
    const filter = this.filterFor(plan, report);
    filter.sink = sink;
    for (const run of this.runsToFlatten(plan, report)) {
      filter.beginRun(run);
      yield* new Walk(target.outline, opener, filter, this.budget).inTarget(target.node, run);
    }
    return filter;
  }

  private runsToFlatten({ target, isDeclined }: Plan, report: Report): readonly Run[] {
    const { outline, node, runs } = target;
    const contents = outline.isObject(node) && !runs ? this.opener.contentsAt(outline, node, -1) : undefined;
    const reason = contents instanceof Kept ? contents.reason : whyTargetStays(target);
    if (reason || isDeclined) noteKept(report, reason ?? "keptByCall", outline.spanOf(node));
    return reason || isDeclined ? [] : runsOf(target);
  }

  private *planFor(target: Target): Steps<Plan> {
    const opener = yield* this.openerFor(target);
    const spreader = this.rules.expressions === "spread" ? spreaderFor(target) : undefined;
    return yield* planFor(target, spreader ? new Opener(this.rules, opener.veto, spreader) : opener);
  }

  /** In a whole file, a flat literal under a call is nothing to tell of. */
  private noteCall({ target: { outline, node, isAtCursor, isExact, runs }, note }: Plan): void {
    const isMeant = isAtCursor || isExact || runs || outline.holds(node, isList);
    if (note && isMeant) addNewPlace(findingOf(this.report, "note", note.topic), note.at);
  }

  /** Where a cursor's literal has nothing else to flatten, its expressions may be the rows that were meant. */
  private noteExpressions(target: Target): void {
    const { outline, node, isAtCursor } = target;
    const spreader = isAtCursor && this.rules.expressions === "keep" ? spreaderFor(target) : undefined;
    for (const element of spreader ? outline.childrenOf(node) : [])
      if (spreader?.(outline, element)) note(this.report, { code: "expressions" }, outline.spanOf(element));
  }

  private *openerFor(target: Target): Steps<Opener> {
    const { language, outline, node, isExact } = target;
    const { opener } = this;
    yield* opener.prepare(outline);
    const countElements = this.counterFor({ target, opener });
    const reasons = yield* findConverting({ outline, node, isExact, countElements }, language);
    if (reasons.size === 0) return opener;
    return new Opener(
      this.rules,
      (own, row) => opener.veto?.(own, row) ?? (own === outline ? reasons.get(row) : undefined),
    );
  }

  private filterFor({ target, keepsValue }: Plan, report: Report): Filter {
    report.targets++;
    const filter = new Filter(target, this.rules, report);
    if (keepsValue) filter.notesEmptyArrays = false;
    return filter;
  }

  /** A target that is a grid itself needs no walk. */
  private editsForGrid({ outline, node, runs }: Target): Edit[] | undefined {
    const { rules, report } = this;
    const isGrid = outline.has(node, Flag.Grid);
    const { start, end } = outline.insideOf(node);
    const isTaken = !runs && end - start < MAX_GRIDS_LENGTH && rules.layout !== "onePerLine" && !checksNumbers(rules);
    if (!isTaken || !this.opener.opensArrays(0, isGrid ? gridHeight(outline.flags[node]) : MAX_DEPTH)) return undefined;
    const inside = outline.source.slice(start, end);
    if (!isGrid && (rules.strings !== "keep" || !isLikeGrid(inside))) return undefined;
    const { text, count } = withoutBrackets(inside);
    report.targets++;
    report.elements += count;
    return [{ start, end, text }];
  }

  private *fixUpFor(plan: Plan): Steps<FixUp> {
    const { target, removal, keepsValue } = plan;
    const { language, outline, node, runs } = target;
    const hasNoType = outline.detailsOf(node)?.isArguments || (!language.flattening?.fixUp && !language.types);
    if (hasNoType) return removal ?? NO_FIX_UP;
    const fixUp = yield* fixUpFor(language, {
      outline,
      node,
      isExact: target.isExact,
      isPartial: runs !== undefined,
      addsLines: layoutOf(target, this.rules) === "onePerLine",
      updatesTypes: this.rules.declaredTypes === "update",
      countElements: this.counterFor(plan),
    });
    if (!keepsValue) return fixUp;
    // A cast on the literal may be wrong now, whatever the value.
    const warnings = fixUp.warnings?.filter(({ code }) => code === "type");
    const { edits = [], reindent = fixUp.reindent, needsTrailingComma = fixUp.needsTrailingComma } = removal ?? {};
    const own = (fixUp.edits ?? []).filter(
      (edit) => !edits.some((removed) => edit.start < removed.end && edit.end > removed.start),
    );
    return { ...fixUp, warnings, reindent, needsTrailingComma, edits: [...own, ...edits] };
  }

  private *editsFor(literal: Target): Steps<Edit[]> {
    const plan = yield* this.planFor(literal);
    const { target } = plan;
    const { outline, node, runs } = target;
    const fixUp = yield* this.fixUpFor(plan);
    const { edits: fixes = [], needsTrailingComma = false, warnings = [] } = fixUp;
    const { start } = outline.insideOf(node);
    const fixesBefore = fixes.filter(({ end }) => end <= start);
    const fixesAfter = fixes.filter(({ end }) => end > start);
    const shift = fixesBefore
      .filter(({ end }) => !hasLineBreak(outline.source.slice(end, start)))
      .reduce((sum, edit) => sum + shiftAfter(edit, outline.source), 0);
    const edits = yield* this.rewriteRuns(plan, fixUp, shift);
    this.noteCall(plan);
    this.removedCall = plan.removal ?? this.removedCall;
    if (edits.length === 0 && !plan.note) this.noteExpressions(target);
    if (edits.length === 0) return [];
    for (const { at = outline.coreOf(node), ...warning } of warnings) warn(this.report, warning, at);
    if (runs && needsTrailingComma && !hasTrailingComma(outline, node)) {
      const end = outline.ends[untouchedChildren(target)[0]];
      edits.push({ start: end, end, text: "," });
    }
    return fixesBefore.concat(edits, fixesAfter);
  }

  private *rewriteRuns(plan: Plan, fixUp: FixUp, shift: number): Steps<Edit[]> {
    const { target, opener, removal, keepsValue } = plan;
    const { language, outline, node, runs } = target;
    const { budget } = this;
    const layout = layoutOf(target, this.rules);
    const style = this.styles.of(target);
    const filter = this.filterFor(plan, this.report);
    const edits: Edit[] = [];
    for (const run of this.runsToFlatten(plan, this.report)) {
      const entries = { outline, node, run, isPartial: runs !== undefined, layout, style, budget };
      const block = language.writing?.printers?.blocks?.elementsOf(entries);
      const printer: RunPrinter = block
        ? { sink: block, finish: () => [block.finish()] }
        : bracketedRun(target, entries, opener, fixUp, shift);
      const countBefore = filter.count;
      filter.sink = noting(this.check.begin(target, run), printer.sink);
      filter.hasChanged = false;
      filter.beginRun(run);
      yield* new Walk(outline, opener, filter, budget).inTarget(node, run);
      // A block has only one layout.
      if (filter.hasChanged || removal || (layout !== "preserve" && !block))
        edits.push(...printer.finish(filter.count === countBefore));
    }
    if (filter.changesValue && !keepsValue && mayAffect(target)) this.changes.push(changeOf(target, filter, fixUp));
    return edits;
  }

  /** Counts a target's elements when that is first asked for. */
  private counterFor(plan: Plan): () => Steps<ElementCounts> {
    const steps = this.countElements(plan);
    let counts: ElementCounts | undefined;
    return function* () {
      return (counts ??= yield* steps);
    };
  }

  private *countElements(plan: Plan): Steps<ElementCounts> {
    const { target } = plan;
    const filter = yield* this.walk(plan, emptyReport());
    const { hasChanged, changesValue, hasForeignElements, hasSplitStrings, reached, last } = filter;
    const others = untouchedChildren(target).map((child) => target.outline.kind(child));
    const untouched = others.length;
    const count = filter.count + untouched;
    const shallowest = count === 0 ? reached : untouched > 0 ? 0 : filter.shallowest;
    const deepest = count === 0 ? reached : filter.deepest;
    const hasRows = filter.hasRows || others.some(isList);
    const hasScalars = filter.hasScalars || others.some(isScalar);
    // A name beside a row was probably a row too.
    const hasRowByName = filter.shallowestUnknown < deepest || (deepest > 0 && others.includes(Kind.Unknown));
    return {
      hasRows,
      mayMixRows: (hasRows && (hasScalars || shallowest < deepest)) || hasRowByName,
      count,
      countBefore: target.outline.childrenOf(target.node).length,
      shallowest,
      deepest,
      hasChanged,
      changesValue,
      kinds: [...kindsIn(filter.kinds), ...others],
      hasForeignElements,
      hasSplitStrings,
      last,
    };
  }
}
