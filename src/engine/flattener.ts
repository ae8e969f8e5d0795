import { Opener } from "./apply/opener";
import { Sieve, type Sink } from "./apply/sieve";
import { Walk } from "./apply/walk";
import { Kind } from "./kinds";
import type { Mend, Survey } from "./languages/language";
import { findSeparator, hasTrailingComma } from "./layout/commas";
import { DocumentStyle, type Habits } from "./layout/document-style";
import { frameOfRun, removeRun } from "./layout/runs";
import { Writer } from "./layout/writer";
import { runsOf, untouchedChildren, type Target } from "./locate/target";
import type { Outline } from "./outline";
import { emptyReport, type Report } from "./report";
import type { Rules } from "./rules";
import { growthOf, settleEdits } from "./support/edits";
import { Pace, type Steps } from "./support/steps";
import type { Edit } from "./support/text";

export interface Outcome {
  /** The whole new source. */
  text: string;
  /** In order, and trimmed to what they change. */
  edits: Edit[];
  report: Report;
  targets: Target[];
}

/** What setting out on a target costs, in tokens of plain data. */
const TARGET_COST = 30;

/** Applies one set of rules to targets, and reports on all of them together. */
export class Flattener {
  readonly report: Report = emptyReport();
  readonly opener: Opener;
  private readonly pace: Pace = new Pace();
  private style: DocumentStyle | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly habits?: Habits,
  ) {
    this.opener = new Opener(rules);
  }

  /** Hands each resulting element to `sink`, and makes no text. */
  *visit(target: Target, sink?: Sink, report: Report = this.report): Steps<Sieve> {
    const sieve = this.sieveFor(target, report);
    sieve.sink = sink;
    for (const run of runsOf(target)) yield* new Walk(target.outline, this.opener, sieve, this.pace).over(run);
    return sieve;
  }

  *flatten(source: string, targets: Target[]): Steps<Outcome> {
    const rough: Edit[] = [];
    let isInOrder = true;
    for (const target of targets) {
      if (this.pace.isDue(TARGET_COST)) yield;
      for (const edit of yield* this.editsFor(target)) {
        isInOrder &&= edit.start >= (rough.at(-1)?.end ?? 0);
        rough.push(edit);
      }
    }
    if (!isInOrder) rough.sort((one, other) => one.start - other.start || one.end - other.end);
    return { ...(yield* settleEdits(source, rough)), report: this.report, targets };
  }

  private sieveFor({ outline, node }: Target, report: Report): Sieve {
    report.targets++;
    const isSet = outline.kind(node) === Kind.Set || outline.detailsOf(node)?.dropsRepeats === true;
    return new Sieve(outline, isSet, this.rules, report);
  }

  private *editsFor(target: Target): Steps<Edit[]> {
    const { outline, node, runs } = target;
    const isPartial = runs !== undefined;
    const layout = target.isEmbedded ? "preserve" : this.rules.layout;
    const survey = (): Steps<Survey> => this.survey(target);
    const mend: Mend = outline.language.mend
      ? yield* outline.language.mend({ outline, node, isPartial, addsLines: layout === "onePerLine", survey })
      : {};
    const { edits: mends = [], needsTrailingComma = false } = mend;
    const { start } = outline.insideOf(node);
    const mendsBefore = mends.filter(({ end }) => end <= start);
    const shift = mendsBefore.reduce((sum, edit) => sum + growthOf(edit), 0);
    const edits = yield* this.rewriteRuns(target, layout, mend, shift);
    if (edits.length === 0) return [];
    if (isPartial && needsTrailingComma && !hasTrailingComma(outline, node)) {
      const end = outline.ends[untouchedChildren(target)[0]];
      edits.push({ start: end, end, text: "," });
    }
    return mendsBefore.concat(edits, mends.slice(mendsBefore.length));
  }

  private *rewriteRuns(target: Target, layout: Rules["layout"], mend: Mend, shift: number): Steps<Edit[]> {
    const { outline, node, runs } = target;
    const { opener } = this;
    const isPartial = runs !== undefined;
    const style = this.styleOf(outline);
    const sieve = this.sieveFor(target, this.report);
    const edits: Edit[] = [];
    for (const run of runsOf(target)) {
      const { start, end, hasComma } = isPartial
        ? frameOfRun(outline, run)
        : { ...outline.insideOf(node), hasComma: hasTrailingComma(outline, node) || mend.needsTrailingComma === true };
      const separator = (): string => findSeparator(outline, run, opener);
      const writer = new Writer(
        { outline, node, start, end, isPartial, layout, shift, separator, respell: mend.respell },
        style,
      );
      const countBefore = sieve.count;
      sieve.sink = writer;
      sieve.hasChanged = layout !== "preserve";
      yield* new Walk(outline, opener, sieve, this.pace).over(run);
      if (!sieve.hasChanged) continue;
      const text = writer.finish(hasComma);
      if (isPartial && sieve.count === countBefore) edits.push(...removeRun(outline, node, run, text));
      else edits.push({ start, end, text });
    }
    return edits;
  }

  private styleOf({ source, language }: Outline): DocumentStyle {
    this.style ??= new DocumentStyle(source, this.habits ?? { indentUnit: language.defaultIndent, lineBreak: "\n" });
    return this.style;
  }

  private *survey(target: Target): Steps<Survey> {
    const sieve = yield* this.visit(target, undefined, emptyReport());
    const [shallowest, deepest] =
      sieve.count === 0 ? [sieve.reached, sieve.reached] : [sieve.shallowest, sieve.deepest];
    return {
      count: sieve.count + untouchedChildren(target).length,
      shallowest,
      deepest,
      hasDecodedElements: sieve.hasDecoded,
    };
  }
}
