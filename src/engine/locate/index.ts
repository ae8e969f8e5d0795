import { FALLBACK_LANGUAGE, LANGUAGES } from "../languages";
import { FlattenError } from "../model/errors";
import { isLiteral, isText } from "../model/kinds";
import type { Language, Seeks } from "../model/language";
import { NO_NODE, type Outline } from "../model/outline";
import { spansOf, type Target } from "../model/target";
import { tokensOf } from "../read/tokens";
import { Pace, type Steps } from "../support/steps";
import { covers, excerpt, lineStart, trimSpan, type Span } from "../support/text";
import { mergeTargets } from "./merge";
import { SelectionResolver } from "./selection";
import type { TargetRule } from "./target-rule";

export interface SelectedText {
  source: string;
  /** A VS Code language id. */
  language: string;
  selections: readonly Span[];
}

/** What one selection costs before it is read, in tokens of plain data. */
const SELECTION_COST = 200;

/** Finds the targets that selections and cursors mean. It reads the whole document only if it must, and only once. */
export class Locator {
  readonly language: Language | undefined;
  private readonly pace: Pace = new Pace();
  private readonly whole: Span;
  private resolver: SelectionResolver | undefined;

  constructor(
    private readonly place: SelectedText,
    private readonly rule: TargetRule,
    private readonly seeks: Seeks = rule,
  ) {
    this.language = LANGUAGES.get(place.language)?.language;
    this.whole = trimSpan(place.source, { start: 0, end: place.source.length });
  }

  /** The targets, in order and free of faults. */
  *targets(): Steps<Target[]> {
    const found: Target[][] = [];
    for (const selection of this.place.selections) {
      if (this.pace.isDue(SELECTION_COST)) yield;
      found.push(yield* this.targetsOf(selection));
    }
    const targets = found.length === 1 && !found[0].at(0)?.runs ? found[0] : mergeTargets(found.flat());
    if (targets.length === 0) throw this.resolver?.outline.faults.tooDeep() ?? this.nothingFound();
    for (const target of targets) {
      if (this.pace.isDue()) yield;
      refuseFaults(target);
      if (this.rule.addsLines) target.isEmbedded = yield* this.isEmbedded(target);
    }
    return targets;
  }

  /** The outline of the whole document around the selections, in a language that is known. */
  *document(): Steps<Outline | undefined> {
    return (yield* this.documentResolver())?.outline;
  }

  private *documentResolver(): Steps<SelectionResolver | undefined> {
    const { language } = this;
    if (this.resolver || !language) return this.resolver;
    const { source, selections: focus } = this.place;
    const { collections } = this.rule;
    const { seeks, whole: span } = this;
    // A selection that ends inside an array may make a target of any element.
    const packsData = seeks.takesDataWhole && focus.every((one) => one.start === one.end || covers(one, span));
    const outline = yield* language.read({ source, span, focus, seeks, collections, packsData });
    return (this.resolver = new SelectionResolver(outline, language, this.rule, this.pace));
  }

  private *targetsOf(selection: Span): Steps<Target[]> {
    const span = trimSpan(this.place.source, selection);
    const exact = span.start < span.end ? yield* this.exactTarget(span) : undefined;
    if (exact) return [exact];
    const resolver = yield* this.documentResolver();
    return resolver ? yield* resolver.find(span, selection.start) : [];
  }

  /** The literal that the span is by itself, wherever it stands. */
  private *exactTarget(span: Span): Steps<Target | undefined> {
    const language = this.language ?? FALLBACK_LANGUAGE;
    const isWhole = span.start === this.whole.start && span.end === this.whole.end;
    // For the whole text, reading it alone and reading the document are one job.
    const outline = (isWhole ? yield* this.document() : undefined) ?? (yield* this.readAlone(span));
    if (!outline || !isOneLiteral(outline, span)) return undefined;
    const before = this.place.source.slice(0, span.start).trimEnd().at(-1) ?? ";";
    const seeksType = language.declaresTypes === true && this.rule.updatesTypes === true;
    const standsAlone = isWhole || (language.readsLiteralsAlone && !seeksType && "=,([{:;".includes(before));
    const document = standsAlone ? undefined : yield* this.document();
    if (document?.accessBrackets.has(span.start)) return undefined;
    // Bare braces take their type from what stands before them.
    const needsContext = seeksType || (!language.readsLiteralsAlone && outline.source[span.start] === "{");
    const node = document && needsContext ? sameLiteralIn(document, outline.insideOf(0)) : NO_NODE;
    return document && node !== NO_NODE ? { language, outline: document, node } : { language, outline, node: 0 };
  }

  private *readAlone(span: Span): Steps<Outline | undefined> {
    const { source } = this.place;
    if (/[;,]/.test(source[span.end - 1])) return undefined;
    const { collections } = this.rule;
    return yield* (this.language ?? FALLBACK_LANGUAGE).read({
      source,
      span,
      focus: [span],
      seeks: this.rule,
      collections,
      packsData: this.seeks.takesDataWhole,
    });
  }

  private *isEmbedded({ outline, node }: Target): Steps<boolean> {
    const { source } = this.place;
    const start = outline.starts[node];
    const document = yield* this.document();
    if (!document) {
      // In a language that is not known, an odd quote earlier on the line is all there is to go by.
      const line = source.slice(lineStart(source, start), start).replace(/\\./g, "");
      return ['"', "'", "`"].some((quote) => line.split(quote).length % 2 === 0);
    }
    if (document.comments.endAround(start) !== undefined) return true;
    const tokens = tokensOf(document);
    const isAround = (around: number): boolean =>
      tokens.starts[around] < start && tokens.ends[around] > start && isText(tokens.kind(around));
    return tokens.nodeAt(start, isAround) !== NO_NODE;
  }

  private nothingFound(): FlattenError {
    const { source, language, selections } = this.place;
    if (!this.language) {
      return new FlattenError(
        "no-array",
        `In ${excerpt(language)}, select exactly one array, from its opening to its closing bracket.`,
      );
    }
    const first = selections.at(0);
    const isEverything = !first || covers(first, this.whole);
    if (isEverything) return new FlattenError("no-array", "There is no array in this text.");
    return new FlattenError("no-array", "There is no array here. Put the cursor in one, or select it.", {
      source,
      offset: first.start,
    });
  }
}

function isOneLiteral(outline: Outline, span: Span): boolean {
  if (
    outline.size === 0 ||
    !isLiteral(outline.kind(0)) ||
    outline.starts[0] !== span.start ||
    outline.ends[0] !== span.end
  )
    return false;
  const fault = outline.faults.amongBrackets(span);
  if (fault?.code === "limit") throw fault;
  // Commas without brackets around them may as well part neighbours or arguments.
  return !fault && outline.insideOf(0).start > span.start;
}

function sameLiteralIn(document: Outline, { start, end }: Span): number {
  const isSame = (node: number): boolean =>
    document.insideOf(node).start === start && document.insideOf(node).end === end;
  return document.nodeAt(start, (node) => isLiteral(document.kind(node)) && isSame(node));
}

function refuseFaults(target: Target): void {
  const { outline, node, runs } = target;
  if (outline.faults.isEmpty) return;
  for (const span of spansOf(target)) {
    const fault = outline.faults.inLiteral(span) ?? (runs && outline.faults.amongBrackets(outline.coreOf(node)));
    if (fault) throw fault;
  }
}
