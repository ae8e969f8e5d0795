import { languageEntry, STAND_INS } from "../languages";
import { tokensOf } from "../lex/tokens";
import { guessEnclosure } from "../locate/enclosure";
import type { Target } from "../locate/target";
import { addPlace, findingOf, warn, type Report, type Rules } from "../model";
import type { AffectedName } from "../parse/naming";
import {
  excerpt,
  firstIndex,
  getOrMake,
  groupBy,
  lineBefore,
  StepBudget,
  type Edit,
  type Span,
  type Steps,
} from "../support";
import type { Outline } from "../tree";
import { fitsAnyShape } from "../types/rewrite";
import { Code } from "./code";
import { IndexedUses, type Followed } from "./indexing";
import { flattenedTable } from "./indexing/table";
import { destinationOf, type Receiver } from "./receiver";
import { indexWords, wordOf, type Use } from "./uses";
import { Variables, type Variable } from "./variables";

/** The work of following one literal, in the units of `StepBudget`. */
const LITERAL_COST = 200;

/** `grid = `, `grid: Matrix = ` or `grid <- `, at the start of a line or after one word. */
const ASSIGNED_NAME = /^\s*(?:\w+\s+)?([\p{ID_Start}_][\p{ID_Continue}]*)(\s*(?::[^=]+)?(?::?=|<-)\s*)$/u;

/** A literal whose value an edit changes. */
export interface Change {
  target: Target;
  /** The operation has followed the types that are written for the literal itself, or has warned of one. */
  types?: "followed" | "warned";
  /** Present if each element only moved up by this many levels, and its type moved with it. */
  removedLevels?: number;
}

/** The document that the changes are in. */
export interface EditedDocument {
  /** Its VS Code language id. */
  language: string;
  file?: string;
  rules: Pick<Rules, "indexedUses">;
}

function spanOf({ target: { outline, node } }: Change): Span {
  return outline.coreOf(node);
}

/** Groups the changes by the code that they are in. Targets in an unknown language share no outline. */
function byDocument(changes: readonly Change[]): Iterable<Change[]> {
  const outlineOf = ({ target: { document, language, outline } }: Change): Outline | undefined =>
    document?.outline ?? (language === STAND_INS.forUnknown ? undefined : outline);
  return groupBy(changes, outlineOf).values();
}

/** What some changes affect, in whatever languages they are. The warnings go to a report. */
export class EffectFinder {
  /** The names that the changed values go to. */
  readonly names: AffectedName[] = [];
  /** What rewrites their indexed uses, in no order. */
  readonly edits: Edit[] = [];
  readonly rewritten: Span[] = [];
  private readonly reportedUses: Set<number> = new Set();
  private readonly budget: StepBudget = new StepBudget();
  /** What the document's blocks of code are, if it has such. */
  private readonly holds: "scripts" | "examples" | undefined;

  constructor(
    private readonly document: EditedDocument,
    private readonly report: Report,
    /** The operation's own edits, in order. A use inside one of them cannot be rewritten. */
    private readonly ownEdits: readonly Span[],
  ) {
    this.holds = languageEntry(document.language)?.holds;
  }

  *find(changes: readonly Change[]): Steps<this> {
    for (const own of byDocument(changes)) {
      const { language, outline } = own[0].target.document ?? own[0].target;
      const nodes = own.map(({ target }) => target.node);
      if (language.parser) for (const name of language.parser.namesAround(outline, nodes)) this.addName(name);
      else if (language.naming) yield* this.findInCode(own, new Code(tokensOf(outline), language, language.naming));
      else if (language === STAND_INS.forUnknown && this.holds !== "examples")
        yield* this.findInUnknownCode(own.map(spanOf), outline.source);
    }
    return this;
  }

  private *findInCode(changes: readonly Change[], code: Code): Steps<void> {
    const { report, budget } = this;
    const { source, span } = code.tokens;
    const received = new Map<Receiver, Change>();
    for (const change of changes) {
      if (budget.isUsedUp(LITERAL_COST)) yield;
      const to = destinationOf(spanOf(change), code);
      if (typeof to !== "string") received.set(to, change);
      else if (to === "elsewhere" && change.types !== "warned") warn(report, { code: "usedInPlace" }, spanOf(change));
    }
    // A page's markup and its other scripts use a script's names too.
    const searched = this.holds === "scripts" ? { start: 0, end: source.length } : span;
    const names = Array.from(received.keys(), ({ at }) => source.slice(at.start, at.end));
    const variables = new Variables(code, yield* indexWords(source, searched, names, budget), budget);
    for (const [receiver, change] of received) {
      if (budget.isUsedUp(LITERAL_COST)) yield;
      const isDiscarded = code.naming.isStaticallyTyped && code.tokens.is(receiver.token, "_");
      if (isDiscarded) continue;
      this.warnBesideName(receiver, change, code);
      yield* variables.add(receiver);
    }
    for (const variable of variables.all) {
      if (budget.isUsedUp(LITERAL_COST)) yield;
      const { name, local, receivers } = variable;
      const uses = yield* variables.usesOf(variable);
      const { left, canUpdate } = yield* this.followIndexes(variable, received.get(receivers[0]) as Change, uses, code);
      this.addName({ name, assignedAt: receivers.map(({ at }) => at), uses: left }, canUpdate);
      // No other file can import an example.
      if (local || this.holds === "examples") continue;
      const severity = this.document.file !== undefined && uses.length === 0 ? "warning" : "note";
      addPlace(findingOf(report, severity, { code: "exported", name: excerpt(name) }), receivers[0].at);
    }
  }

  private *followIndexes(variable: Variable, change: Change, uses: Use[], code: Code): Steps<Omit<Followed, "edits">> {
    const { indexedUses: rule } = this.document.rules;
    const { indexing } = code.language;
    const table = indexing && rule !== "keep" && uses.length > 0 ? flattenedTable(variable, change, code) : undefined;
    if (!indexing || !table) return { left: uses, canUpdate: false };
    const { ownEdits } = this;
    const isEdited = ({ start, end }: Span): boolean =>
      (ownEdits.at(firstIndex(ownEdits.length, (index) => ownEdits[index].end > start))?.start ?? end) < end;
    const followed = yield* new IndexedUses(code, indexing, rule, isEdited, this.budget).follow(variable, table, uses);
    for (const edit of followed.edits) this.edits.push(edit);
    const left = new Set(followed.left);
    for (const use of uses) if (!left.has(use)) this.rewritten.push(use);
    this.report.rewrittenUses = this.rewritten.length;
    return followed;
  }

  /** What the name's uses would not show: a type that was not updated, or a second way for the value. */
  private warnBesideName(receiver: Receiver, change: Change, { tokens, naming }: Code): void {
    const { at, type, casts, isWhole, isDeclared, isShared } = receiver;
    const name = excerpt(tokens.source.slice(at.start, at.end));
    const written = isWhole && change.types ? [] : type ? [...casts, type] : casts;
    const stale = written.find((each) => !fitsAnyShape(each));
    if (stale) warn(this.report, { code: "type", problem: isWhole ? "hasOtherKeys" : "isAround", name }, stale);
    else if (naming.isStaticallyTyped && !isDeclared && !type)
      warn(this.report, { code: "type", problem: "isElsewhere", name }, at);
    else if (isShared && change.types !== "warned") warn(this.report, { code: "usedInPlace" }, spanOf(change));
  }

  /** In a language that has no description, only a literal that is alone, or in a comment or a string, is harmless. */
  private *findInUnknownCode(literals: readonly Span[], source: string): Steps<void> {
    const assigned = new Map<string, Span[]>();
    const trimmedLength = source.trim().length;
    for (const { start, end } of literals) {
      if (trimmedLength === end - start || guessEnclosure(source, start)) continue;
      const [, name, after = ""] = ASSIGNED_NAME.exec(lineBefore(source, start)) ?? [];
      const at = name ? { start: start - after.length - name.length, end: start - after.length } : { start, end };
      warn(this.report, { code: "unknownLanguage", name: name && excerpt(name) }, at);
      if (name) getOrMake(assigned, name, () => []).push(at);
    }
    const words = yield* indexWords(source, { start: 0, end: source.length }, [...assigned.keys()], this.budget);
    for (const [name, assignedAt] of assigned) {
      const own = new Set(assignedAt.map(({ start }) => start));
      const starts =
        words.get(wordOf(name))?.filter((start) => !own.has(start) && !guessEnclosure(source, start)) ?? [];
      this.addName({ name, assignedAt, uses: starts.map((start) => ({ start, end: start + name.length })) });
    }
  }

  private addName(affected: AffectedName, canUpdate: boolean = false): void {
    // A use that two scopes have is reported once.
    const uses = affected.uses.filter(({ start }) => this.reportedUses.size < this.reportedUses.add(start).size);
    this.names.push({ ...affected, uses });
    if (uses.length === 0) return;
    const finding = findingOf(this.report, "warning", { code: "uses", name: excerpt(affected.name), canUpdate });
    for (const use of uses) addPlace(finding, use);
  }
}
