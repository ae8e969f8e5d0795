import { STAND_INS, type CodeBlock } from "../languages";
import { tokensOf } from "../lex/tokens";
import { attempt, Failure } from "../model";
import { read } from "../parse";
import type { Grammar } from "../parse/grammar";
import type { KnownLanguage, Language, ParsedLanguage } from "../parse/language";
import type { Wanted } from "../parse/parser";
import { covers, trimSpan, type Span, type StepBudget, type Steps } from "../support";
import { isPrimitive, NO_NODE, Outline, TokenKind, type Kind } from "../tree";
import { enclosureIn, guessEnclosure } from "./enclosure";
import { SelectionResolver } from "./selection";
import { eachTarget, type Enclosure, type Target } from "./target";
import type { TargetRule } from "./target-rule";

/** What is wanted in a text, and where. */
export interface Search {
  source: string;
  selections: readonly Span[];
  rule: TargetRule;
  wanted: Wanted;
  budget: StepBudget;
  /** How many levels down a path may lead. */
  pathLength?: number;
}

/** A stretch of a document that is all in one language. It is parsed in full only if necessary, and only once. */
export class Section {
  readonly span: Span;
  private resolver: SelectionResolver | undefined;

  constructor(
    private readonly search: Search,
    /** Absent if it is not known. */
    readonly language: KnownLanguage | undefined,
    /** With the white space at its ends. */
    readonly bounds: Span,
    readonly block?: Pick<CodeBlock, "embedding" | "frontMatter">,
  ) {
    this.span = trimSpan(search.source, bounds);
  }

  get takesCursors(): boolean {
    return this.language !== undefined;
  }

  get tooDeep(): Failure | undefined {
    return this.resolver?.outline.syntaxErrors.tooDeep();
  }

  /** Its outline around the selections, in a language where a cursor is enough. */
  *document(): Steps<Outline | undefined> {
    return (yield* this.documentResolver())?.outline;
  }

  *targetsOf(selection: Span): Steps<Target[]> {
    const span = trimSpan(this.search.source, selection);
    const { rule } = this.search;
    // A literal that is read alone has no array around it.
    const exact = span.start < span.end && !rule.inParent ? yield* this.exactTarget(span) : undefined;
    if (exact) return [exact];
    const resolver = yield* this.documentResolver();
    const found = resolver ? yield* resolver.find(span, selection.start) : [];
    return rule.inParent ? [...eachTarget(found)].flatMap((target) => rule.inParent?.(target) ?? []) : found;
  }

  *enclosureAt(offset: number): Steps<Enclosure | undefined> {
    const document = yield* this.document();
    return document
      ? enclosureIn(document, offset, this.language?.parser?.cursorRules)
      : guessEnclosure(this.search.source, offset);
  }

  *noteEnclosure(target: Target): Steps<void> {
    const { outline, node } = target;
    // Data that was read with its document is not inside any comment or string.
    if (outline === this.resolver?.outline && !tokensOf(outline).hasCode) return;
    if (this.language?.parser && !this.resolver) return;
    target.enclosure = yield* this.enclosureAt(outline.starts[node]);
    if (target.enclosure?.closer === '"') outline.defaultQuote = "'";
  }

  private *documentResolver(): Steps<SelectionResolver | undefined> {
    const { language, span } = this;
    if (this.resolver || !language) return this.resolver;
    const { source, selections: focus, rule, wanted, budget } = this.search;
    // A selection that ends inside an array may make a target of any element.
    const packs = wanted.takesDataWhole && focus.every((one) => one.start === one.end || covers(one, span));
    const packsFromDepth = packs ? (this.search.pathLength ?? 0) + 1 : undefined;
    const outline = yield* read(
      {
        source,
        span,
        bounds: this.bounds,
        embedding: this.block?.embedding,
        focus,
        wanted,
        collections: rule.collections,
        packsFromDepth,
      },
      language,
    );
    if (rule.prepare) yield* rule.prepare(outline);
    return (this.resolver = new SelectionResolver(outline, language, rule, budget));
  }

  /** Brackets that are selected exactly count in a comment or a template too. */
  private *exactParsedTarget(span: Span, language: ParsedLanguage): Steps<Target | undefined> {
    const document = yield* attempt(this.document());
    const inDocument = document instanceof Failure ? undefined : yield* this.literalInDocument(span);
    if (inDocument) return { ...inDocument, isExact: true };
    const alone =
      /[[{]/.test(this.search.source[span.start]) && !covers(span, this.span)
        ? yield* attempt(this.readAlone(span, language))
        : undefined;
    if (alone instanceof Outline && this.isOneLiteral(alone, span, language))
      return { language, outline: alone, node: 0, isExact: true };
    if (document instanceof Failure) throw document;
    return undefined;
  }

  /** The literal that the span is by itself, wherever it stands. */
  private *exactTarget(span: Span): Steps<Target | undefined> {
    const language = this.language ?? STAND_INS.forUnknown;
    if (language.parser) return yield* this.exactParsedTarget(span, language);
    const isWhole = covers(span, this.span);
    const inDocument = language.naming && !isWhole ? yield* this.literalInDocument(span) : undefined;
    if (inDocument) return inDocument;
    // For the whole text, reading it alone and reading the document are one job.
    const alone = (isWhole ? yield* this.document() : undefined) ?? (yield* this.readAlone(span, language));
    if (!alone) return undefined;
    if (!this.isOneLiteral(alone, span, language))
      return this.mayBeForeign(alone, isWhole, language.grammar) ? yield* this.foreignTarget(span) : undefined;
    return isWhole
      ? { language, outline: alone, node: 0, document: undefined }
      : yield* this.placedInDocument(alone, span, language);
  }

  /** Square brackets in a language that has no such arrays, or brackets that are not plain data there. */
  private mayBeForeign(alone: Outline, isWhole: boolean, { exactSelection, containers }: Grammar): boolean {
    const hasSquareArrays = containers.some(({ head, bracket }) => !head && bracket === "[");
    if (exactSelection === "anyBrackets" && !hasSquareArrays) return true;
    return tokensOf(alone).kind(0) === TokenKind.Group && !(isWhole && this.takesCursors);
  }

  /** A literal that was read alone may turn out to be a subscript, or to have a type before it. */
  private *placedInDocument(alone: Outline, span: Span, language: Language): Steps<Target | undefined> {
    const { source, rule } = this.search;
    const { exactSelection } = language.grammar;
    const wantsType =
      exactSelection === "anyBrackets" || (language.types?.declarationOf !== undefined && rule.updatesTypes === true);
    const followsPunctuation = "=,([{:;".includes(source.slice(0, span.start).trimEnd().at(-1) ?? ";");
    const document = exactSelection || wantsType || !followsPunctuation ? yield* this.document() : undefined;
    if (document?.accessBrackets.has(span.start) && exactSelection !== "anyBrackets") return undefined;
    const needsContext = wantsType || (exactSelection === "inContext" && source[span.start] === "{");
    const node = document && needsContext ? this.sameLiteralIn(document, alone.insideOf(0)) : NO_NODE;
    if (document && node !== NO_NODE) return { language, outline: document, node };
    return { language, outline: alone, node: 0, document: yield* this.codeAround() };
  }

  private *codeAround(): Steps<Target["document"]> {
    const { language } = this;
    const outline = language?.naming ? yield* this.document() : undefined;
    return language && outline && { language, outline };
  }

  /** In code, the text around a literal decides what the edit affects. */
  private *literalInDocument(span: Span): Steps<Target | undefined> {
    const { language } = this;
    const outline = yield* this.document();
    if (!language || !outline || outline.syntaxErrors.amongBrackets(span)) return undefined;
    const isSpan = (node: number): boolean => covers(span, outline.coreOf(node)) && covers(outline.coreOf(node), span);
    const node = outline.nodeAt(span.start, (each) => this.takesExactly(outline.kind(each)) && isSpan(each));
    return node === NO_NODE || (outline.detailsOf(node)?.isBare && !language?.parser)
      ? undefined
      : { language, outline, node };
  }

  /** Square brackets that are not a literal in this language: JSON in a C file, or console output in a Java comment. */
  private *foreignTarget(span: Span): Steps<Target | undefined> {
    const { source } = this.search;
    if (!this.language || source[span.start] !== "[" || source[span.end - 1] !== "]") return undefined;
    const takesAnyBrackets = this.language.grammar?.exactSelection === "anyBrackets";
    if (!takesAnyBrackets && !(yield* this.enclosureAt(span.start))) return undefined;
    const language = takesAnyBrackets ? STAND_INS.forUnknown : STAND_INS.forConsoleOutput;
    const outline = yield* this.readAlone(span, language);
    if (!outline || !this.isOneLiteral(outline, span, language)) return undefined;
    return { language, outline, node: 0, document: yield* this.codeAround() };
  }

  private *readAlone(span: Span, language: KnownLanguage): Steps<Outline | undefined> {
    const { source, rule, wanted } = this.search;
    if (/[;,]/.test(source[span.end - 1])) return undefined;
    const request = {
      source,
      span,
      focus: [span],
      wanted: { accepts: (kind: Kind): boolean => rule.accepts(kind), takesRowsWhole: wanted.takesRowsWhole },
      collections: rule.collections,
    };
    return yield* read({ ...request, packsFromDepth: wanted.takesDataWhole ? 1 : undefined }, language);
  }

  private isOneLiteral(outline: Outline, span: Span, language: KnownLanguage): boolean {
    const isSpan = outline.size > 0 && outline.starts[0] === span.start && outline.ends[0] === span.end;
    if (!isSpan || !this.takesExactly(outline.kind(0))) return false;
    // Where any brackets count, a mismatched one among them is reported later, as the true cause.
    const error =
      language.grammar?.exactSelection === "anyBrackets" ? undefined : outline.syntaxErrors.amongBrackets(span);
    if (error?.code === "limit") throw error;
    // Commas without brackets around them may just as well separate neighbours or arguments.
    return !error && outline.insideOf(0).start > span.start;
  }

  private takesExactly(kind: Kind): boolean {
    const { rule } = this.search;
    return rule.accepts(kind) || (rule.takesScalars === true && isPrimitive(kind));
  }

  private sameLiteralIn(document: Outline, { start, end }: Span): number {
    const isSame = (node: number): boolean =>
      document.insideOf(node).start === start && document.insideOf(node).end === end;
    return document.nodeAt(start, (node) => this.search.rule.accepts(document.kind(node)) && isSame(node));
  }
}
