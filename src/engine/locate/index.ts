import { parsePath } from "../jsonpath/parse";
import { hasDeepSegment, hasFilter } from "../jsonpath/syntax";
import { languageEntry, languageIdOf, LANGUAGES, whereKeysAreRead } from "../languages";
import { tokensOf } from "../lex/tokens";
import {
  attempt,
  checkCount,
  emptyReport,
  Failure,
  findingsOf,
  MAX_DEPTH,
  note,
  summaryOf,
  warn,
  type Report,
} from "../model";
import type { KnownLanguage } from "../parse/language";
import type { Wanted } from "../parse/parser";
import { covers, excerpt, firstIndex, LineIndex, StepBudget, type Offset, type Span, type Steps } from "../support";
import { isContainer, isList, SyntaxErrorKind, type Outline } from "../tree";
import { asConsoleOutputError } from "./console-output-error";
import { mergeTargets } from "./merge";
import { firstObjectIn, hiddenCauseOf, inUnknownLanguage, needsSelection, whyNoTarget } from "./no-target";
import { outermostLiterals, rootsOf, topLevelOf, type Roots } from "./roots";
import { Section } from "./section";
import { whySkipped } from "./skipped-blocks";
import { eachTarget, spansOf, type Target } from "./target";
import type { Search, SelectedText, TargetRule } from "./target-rule";
import { UnreadConsoleOutputError, withoutPrintedLabels } from "./unsupported-output";
import type * as Paths from "./path-targets";

/** The fixed work for one selection, in the units of `StepBudget`. */
const SELECTION_COST = 200;

/** Finds the targets that selections and cursors mean, in a document or in the blocks of code that it holds. */
export class Locator {
  private readonly search: Search;
  private readonly main: Section;
  private blocks: Section[] | undefined;
  /** Each adds to a report something that the search passed over. */
  private readonly skipped: ((report: Report) => void)[] = [];

  constructor(
    private readonly selected: SelectedText,
    rule: TargetRule,
    wanted: Wanted = rule,
  ) {
    const { source, path } = selected;
    const selections = path === undefined ? selected.selections : [{ start: 0, end: source.length }];
    // A path may lead to any node.
    if (path !== undefined)
      wanted = { accepts: isContainer, takesDataWhole: wanted.takesDataWhole, takesRowsWhole: wanted.takesRowsWhole };
    const segments = path === undefined ? [] : parsePath(path);
    const pathLength = hasDeepSegment(segments) || hasFilter(segments) ? MAX_DEPTH : segments.length;
    this.search = { source, selections, rule, wanted, budget: new StepBudget(), outlines: new Map(), pathLength };
    this.main = new Section(this.search, languageEntry(selected.language)?.language, { start: 0, end: source.length });
  }

  /** Looks for other targets in what has been parsed already. */
  withRule(rule: TargetRule): Locator {
    const other = new Locator(this.selected, rule);
    other.search.outlines = this.search.outlines;
    return other;
  }

  /** The targets, in order and free of syntax errors. */
  *targets(): Steps<Target[]> {
    const targets: Target[] = [];
    for (const target of eachTarget(yield* this.batches())) {
      if (this.search.budget.isUsedUp(2)) yield;
      checkCount("targets", targets.push(target));
    }
    return targets;
  }

  /** The same, but many targets in plain data may come as one, with `others`. */
  *batches(): Steps<Target[]> {
    if (this.selected.path !== undefined) return yield* this.targetsOnPath(this.selected.path);
    try {
      return yield* this.findTargets();
    } catch (error) {
      const first = this.selected.selections.at(0);
      const needsCause = error instanceof Failure && !(error instanceof UnreadConsoleOutputError);
      if (!needsCause || !first || this.search.wanted.onlyNested) throw error;
      const hidden = hiddenCauseOf(error, this.selected.source, yield* this.sectionAt(error.offset ?? first.start));
      if (hidden || this.search.rule.noun !== "array") throw hidden ?? error;
      const isUnknown = error.code === "syntax" && !languageEntry(this.selected.language);
      const cause = isUnknown ? inUnknownLanguage(error, this.selected) : error;
      throw yield* asConsoleOutputError(cause, this.search, yield* this.sectionAt(first.start));
    }
  }

  /** The targets of each selection by itself, or its error. A target with a syntax error in it is still listed. */
  *targetsOfEach(): Steps<(Target[] | Failure)[]> {
    const found: (Target[] | Failure)[] = [];
    for (const selection of this.selected.selections) {
      if (this.search.budget.isUsedUp(SELECTION_COST)) yield;
      found.push(yield* attempt(this.targetsOf(selection)));
    }
    return found;
  }

  /** Reports what the search for targets passed over. */
  reportSkipped(report: Report): void {
    for (const addTo of this.skipped) addTo(report);
  }

  *sectionAt(offset: Offset): Steps<Section> {
    return (yield* this.blocksTouching({ start: offset, end: offset })).at(0) ?? this.main;
  }

  /** What `$` stands for in a JSONPath: each top-level value of data, or the outermost literals at the selections. */
  *roots(): Steps<Roots[]> {
    const { language, span } = this.main;
    if (!language?.data) return yield* this.rootsInCode();
    const outline = yield* attempt(this.main.document());
    if (outline instanceof Failure) throw hiddenCauseOf(outline, this.selected.source, this.main) ?? outline;
    // After a mismatched bracket, no JSONPath can be trusted.
    const syntaxError = outline?.syntaxErrors.amongBrackets(span);
    if (syntaxError) throw outline?.syntaxErrors.inLiteral(span) ?? syntaxError;
    return outline ? [{ language, outline, nodes: topLevelOf(outline) }] : [];
  }

  private skippedSoFar(): Report {
    const report = emptyReport();
    this.reportSkipped(report);
    return report;
  }

  private *rootsInCode(): Steps<Roots[]> {
    const entry = languageEntry(this.selected.language);
    const refusal = (language: Pick<KnownLanguage, "name">): Failure =>
      new Failure("option", `A JSONPath needs the keys of objects. ${whereKeysAreRead(language)}`);
    if (!entry?.findBlocks && !entry?.language?.objects)
      throw refusal(entry?.language ?? { name: excerpt(this.selected.language) });
    const ofRoots = new Locator({ ...this.selected, path: undefined }, outermostLiterals(this.search.rule));
    const all = rootsOf(yield* ofRoots.batches());
    this.skipped.push((report) => ofRoots.reportSkipped(report));
    const readable = all.filter(({ language }) => language.objects);
    if (readable.length === 0) throw refusal(all[0].language);
    return readable;
  }

  private *targetsOnPath(path: string): Steps<Target[]> {
    const { rule, budget, source } = this.search;
    const { pickTargets, noteLeftOut, noMatchError } = require("./path-targets") as typeof Paths;
    const { targets, tried } = yield* pickTargets(path, yield* this.roots(), this.search);
    for (const { outline, nested, passedOver } of tried)
      this.skipped.push((report) => noteLeftOut(outline, { nested, passedOver }, report));
    if (targets.length === 0)
      throw noMatchError(
        path,
        rule.inParent ? "array inside another" : rule.noun,
        this.skippedSoFar(),
        [source],
        tried,
      );
    for (const target of targets) {
      if (budget.isUsedUp()) yield;
      rejectSyntaxErrors(target);
    }
    return targets;
  }

  private *findTargets(): Steps<Target[]> {
    const { budget, rule } = this.search;
    const { noun } = rule;
    const found: Target[][] = [];
    for (const selection of this.selected.selections) {
      if (budget.isUsedUp(SELECTION_COST)) yield;
      const own = yield* this.targetsOf(selection);
      found.push(own);
      if (own.length === 0) this.skipped.push((report) => note(report, { code: "noTarget", noun }, selection));
    }
    const all = found.length === 1 && !found[0].at(0)?.runs ? found[0] : mergeTargets([...eachTarget(found.flat())]);
    const readable = all.filter((target) => !isFlatAndUnreadable(target, this.selected.selections));
    const targets = noun === "array" ? withoutPrintedLabels(readable, this.selected) : readable;
    if (targets.length === 0)
      throw (
        [this.main, ...(this.blocks ?? [])].map(({ tooDeep }) => tooDeep).find(Boolean) ?? (yield* this.nothingFound())
      );
    for (const target of targets) {
      if (budget.isUsedUp()) yield;
      rejectSyntaxErrors(target);
      if (rule.addsMarks) yield* (yield* this.sectionAt(target.outline.starts[target.node])).noteEnclosure(target);
    }
    return targets;
  }

  private *targetsOf(selection: Span): Steps<Target[]> {
    const targets: Target[][] = [];
    for (const block of yield* this.blocksTouching(selection)) {
      const { start, end } = block.bounds;
      const part = { start: Math.max(selection.start, start), end: Math.min(selection.end, end) };
      const frontMatter = block.block?.frontMatter;
      if (frontMatter && (!covers(frontMatter, selection) || covers(selection, this.main.span))) continue;
      if (selection.start < start && selection.end > end) targets.push(yield* this.targetsOfWholeBlock(block));
      else if (part.start < part.end || selection.start === selection.end) targets.push(yield* block.targetsOf(part));
    }
    // A code block may show a program's output under the program's language, so an exact selection counts there too.
    return targets.some(({ length }) => length > 0) ? targets.flat() : yield* this.main.targetsOf(selection);
  }

  private *targetsOfWholeBlock(block: Section): Steps<Target[]> {
    const found = yield* attempt(block.targetsOf(block.bounds));
    const error = found instanceof Failure ? found : found.map(errorIn).find(Boolean);
    const warning = error && block.block?.embedding && whySkipped(block, error, this.search);
    const start = error?.offset ?? block.bounds.start;
    if (warning) this.skipped.push((report) => warn(report, warning, { start, end: start }));
    else if (found instanceof Failure) throw found;
    else return found;
    return [];
  }

  private *blocksTouching({ start, end }: Span): Steps<Section[]> {
    const blocks = (this.blocks ??= yield* this.blocksIn(languageIdOf(this.selected.language) ?? "", this.main.bounds));
    const first = firstIndex(blocks.length, (index) => blocks[index].bounds.end >= start);
    const after = firstIndex(blocks.length, (index) => blocks[index].bounds.start > end);
    return blocks.slice(first, after);
  }

  /** An example may be a page, with scripts of its own. */
  private *blocksIn(id: string, { start, end }: Span): Steps<Section[]> {
    const sections: Section[] = [];
    const { findBlocks, holds } = languageEntry(id) ?? {};
    const blocks = findBlocks ? yield* findBlocks(this.selected.source.slice(start, end)) : [];
    checkCount("codeBlocks", blocks.length);
    for (const block of blocks) {
      const inner = languageIdOf(block.name) ?? "";
      const bounds = { start: start + block.start, end: start + block.end };
      const language = LANGUAGES.get(inner)?.language;
      if (language && this.selected.takesBlocksOf?.(inner) === false) continue;
      if (language) sections.push(new Section(this.search, language, bounds, block));
      else if (holds === "examples" && inner !== id) sections.push(...(yield* this.blocksIn(inner, bounds)));
    }
    return sections;
  }

  private *nothingFound(): Steps<Failure> {
    const { source, language, selections } = this.selected;
    const { noun } = this.search.rule;
    const first = selections.at(0);
    const isEverything = !first || covers(first, this.main.span);
    const section = first ? yield* this.sectionAt(first.start) : this.main;
    const isPage = languageEntry(language)?.findBlocks !== undefined;
    if (!section.language && !(isEverything && isPage)) return needsSelection(this.selected, noun);
    if (this.search.rule.inParent) {
      const at = first && !isEverything ? { source, offset: first.start } : undefined;
      const cause = at ? "There is no array inside another here" : "No inner array was chosen";
      return new Failure("no-array", `${cause}, so there is nothing to unwrap.`, at);
    }
    if (isEverything) return this.nothingInText(isPage, isPage ? undefined : yield* this.main.document());
    return new Failure("no-array", yield* whyNoTarget(section, first.start, noun), {
      source,
      offset: first.start,
    });
  }

  private nothingInText(isPage: boolean, outline: Outline | undefined): Failure {
    const { noun } = this.search.rule;
    const objects = noun === "array" ? this.main.language?.objects : undefined;
    const object = objects && outline && firstObjectIn(outline);
    if (object !== undefined) {
      const cause = objects?.areArrays ? "This array has keys, so it is an object." : "There is no array in this text.";
      const at = objects?.areArrays ? { source: this.selected.source, offset: object } : undefined;
      return new Failure("no-array", ({ advice }) => cause + advice.useToPaths, at);
    }
    const skipped = findingsOf(this.skippedSoFar()).find(({ severity }) => severity === "warning");
    const lines = new LineIndex(this.selected.source);
    return new Failure("no-array", (terms) => {
      const why = skipped ? ` Flatten Array ${summaryOf(skipped, terms, lines).message}.` : "";
      return `There is no ${noun} in ${isPage ? "a code block of " : ""}this text.${why}`;
    });
  }
}

/** A flat array that contains a preprocessor line or a heredoc must not fail a whole file. */
function isFlatAndUnreadable({ outline, node }: Target, selections: readonly Span[]): boolean {
  if (outline.syntaxErrors.isEmpty) return false;
  const [span, tokens] = [outline.coreOf(node), tokensOf(outline)];
  const isUnreadable =
    outline.syntaxErrors.has(SyntaxErrorKind.Preprocessor, span) ||
    outline.syntaxErrors.has(SyntaxErrorKind.Unreadable, span);
  if (!isUnreadable || !selections.some(({ start, end }) => start < span.start && end > span.end)) return false;
  const group = tokens.nodeFrom(outline.insideOf(node).start) - 1;
  const holdsBrackets = tokens.someChild(group, (token) => tokens.opener(token) === tokens.opener(group));
  return !holdsBrackets && !outline.holds(node, isList);
}

function errorIn(target: Target): Failure | undefined {
  const { outline, node, runs } = target;
  if (outline.syntaxErrors.isEmpty) return undefined;
  for (const span of spansOf(target)) {
    const syntaxError =
      outline.syntaxErrors.inLiteral(span) ?? (runs && outline.syntaxErrors.amongBrackets(outline.coreOf(node)));
    if (syntaxError) return syntaxError;
  }
  return undefined;
}

function rejectSyntaxErrors(target: Target): void {
  const syntaxError = errorIn(target);
  if (syntaxError) throw syntaxError;
}
