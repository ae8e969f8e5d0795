import { STAND_INS } from "../languages";
import { tokensOf } from "../lex/tokens";
import { attempt, Failure } from "../model";
import { read } from "../parse";
import type { Grammar } from "../parse/grammar";
import type { KnownLanguage, Language, ParsedLanguage } from "../parse/language";
import { covers, type Offset, type Span, type Steps } from "../support";
import { isPrimitive, NO_NODE, Outline, TokenKind, type Kind, type NodeId } from "../tree";
import type { Enclosure, Target } from "./target";
import type { Search } from "./target-rule";

/** The stretch of a document that a selection lies in. */
interface Surroundings {
  /** Absent if it is not known. */
  language: KnownLanguage | undefined;
  span: Span;
  document(): Steps<Outline | undefined>;
  enclosureAt(offset: Offset): Steps<Enclosure | undefined>;
}

/**
 * Finds the literal that a selection is from its first character to its last, wherever it stands. The first of these
 * that gives one counts:
 *
 * 1. `inDocument`: a literal of the document. In code, the text around it decides what the edit affects.
 * 2. `readAlone`: the selected text by itself, as in a comment or a string. In data, that saves reading the rest.
 * 3. `asForeign`: square brackets that are no literal in this language, such as JSON in a C file.
 */
export class ExactSelection {
  private readonly isWhole: boolean;

  constructor(
    private readonly section: Surroundings,
    private readonly search: Search,
    private readonly span: Span,
  ) {
    this.isWhole = covers(span, section.span);
  }

  *target(): Steps<Target | undefined> {
    const language = this.section.language ?? STAND_INS.forUnknown;
    const target = yield* language.parser ? this.targetByParser(language) : this.targetByTokens(language);
    return target && { ...target, isExact: true };
  }

  private *targetByTokens(language: Language): Steps<Target | undefined> {
    const { isWhole } = this;
    const inDocument = language.naming && !isWhole ? yield* this.inDocument() : undefined;
    if (inDocument) return inDocument;
    // For the whole text, reading it alone and reading the document are one job.
    const alone = (isWhole ? yield* this.section.document() : undefined) ?? (yield* this.readAlone(language));
    if (!alone) return undefined;
    if (!this.isOneLiteral(alone, language))
      return this.mayBeForeign(alone, language.grammar) ? yield* this.asForeign() : undefined;
    return isWhole
      ? { language, outline: alone, node: 0, document: undefined }
      : yield* this.inContext(alone, language);
  }

  /** A syntax error elsewhere in the document counts only if the selection is no literal by itself. */
  private *targetByParser(language: ParsedLanguage): Steps<Target | undefined> {
    const document = yield* attempt(this.section.document());
    const inDocument = document instanceof Failure ? undefined : yield* this.inDocument();
    if (inDocument) return inDocument;
    const mayStandAlone = /[[{]/.test(this.search.source[this.span.start]) && !this.isWhole;
    const alone = mayStandAlone ? yield* attempt(this.readAlone(language)) : undefined;
    if (alone instanceof Outline && this.isOneLiteral(alone, language)) return { language, outline: alone, node: 0 };
    if (document instanceof Failure) throw document;
    return undefined;
  }

  private *inDocument(): Steps<Target | undefined> {
    const { span } = this;
    const { language } = this.section;
    const outline = yield* this.section.document();
    if (!language || !outline || outline.syntaxErrors.amongBrackets(span)) return undefined;
    const isSpan = (node: NodeId): boolean => covers(span, outline.coreOf(node)) && covers(outline.coreOf(node), span);
    const node = outline.nodeAt(span.start, (each) => this.accepts(outline.kind(each)) && isSpan(each));
    return node === NO_NODE || (outline.detailsOf(node)?.isBare && !language.parser)
      ? undefined
      : { language, outline, node };
  }

  private *readAlone(language: KnownLanguage): Steps<Outline | undefined> {
    const { span } = this;
    const { source, rule, wanted } = this.search;
    if (/[;,]/.test(source[span.end - 1])) return undefined;
    const request = { source, span, focus: [span], collections: rule.collections };
    const packsFromDepth = wanted.takesDataWhole ? 1 : undefined;
    const { takesRowsWhole, followsPath } = wanted;
    const accepts = (kind: Kind): boolean => rule.accepts(kind);
    return yield* read({ ...request, wanted: { accepts, takesRowsWhole, followsPath }, packsFromDepth }, language);
  }

  /** A literal that was read alone may turn out to be a subscript, or to have a type before it. */
  private *inContext(alone: Outline, language: Language): Steps<Target | undefined> {
    const { span } = this;
    const { source, rule } = this.search;
    const { exactSelection } = language.grammar;
    const wantsType =
      exactSelection === "anyBrackets" || (language.types?.declarationOf !== undefined && rule.updatesTypes === true);
    const followsPunctuation = "=,([{:;".includes(source.slice(0, span.start).trimEnd().at(-1) ?? ";");
    const document = exactSelection || wantsType || !followsPunctuation ? yield* this.section.document() : undefined;
    if (document?.accessBrackets.has(span.start) && exactSelection !== "anyBrackets") return undefined;
    const needsContext = wantsType || (exactSelection === "inContext" && source[span.start] === "{");
    const node = document && needsContext ? this.sameLiteralIn(document, alone.insideOf(0)) : NO_NODE;
    if (document && node !== NO_NODE) return { language, outline: document, node };
    return { language, outline: alone, node: 0, document: yield* this.codeAround() };
  }

  /** Square brackets in a language that has no such arrays, or brackets that are not plain data there. */
  private mayBeForeign(alone: Outline, { exactSelection, containers }: Grammar): boolean {
    const hasSquareArrays = containers.some(({ head, bracket }) => !head && bracket === "[");
    if (exactSelection === "anyBrackets" && !hasSquareArrays) return true;
    return tokensOf(alone).kind(0) === TokenKind.Group && !(this.isWhole && this.section.language);
  }

  /** They are read as plain brackets or, in a comment or a string, as console output. */
  private *asForeign(): Steps<Target | undefined> {
    const { span, section } = this;
    const { source } = this.search;
    if (!section.language || source[span.start] !== "[" || source[span.end - 1] !== "]") return undefined;
    const takesAnyBrackets = section.language.grammar?.exactSelection === "anyBrackets";
    if (!takesAnyBrackets && !(yield* section.enclosureAt(span.start))) return undefined;
    const language = takesAnyBrackets ? STAND_INS.forUnknown : STAND_INS.forConsoleOutput;
    const outline = yield* this.readAlone(language);
    if (!outline || !this.isOneLiteral(outline, language)) return undefined;
    return { language, outline, node: 0, document: yield* this.codeAround() };
  }

  private *codeAround(): Steps<Target["document"]> {
    const { language } = this.section;
    const outline = language?.naming ? yield* this.section.document() : undefined;
    return language && outline && { language, outline };
  }

  private isOneLiteral(outline: Outline, language: KnownLanguage): boolean {
    const { span } = this;
    const isSpan = outline.size > 0 && outline.starts[0] === span.start && outline.ends[0] === span.end;
    if (!isSpan || !this.accepts(outline.kind(0))) return false;
    // Where any brackets count, a mismatched one among them is reported later, as the true cause.
    const error =
      language.grammar?.exactSelection === "anyBrackets" ? undefined : outline.syntaxErrors.amongBrackets(span);
    if (error?.code === "limit") throw error;
    // Commas without brackets around them may just as well separate neighbours or arguments.
    return !error && outline.insideOf(0).start > span.start;
  }

  private accepts(kind: Kind): boolean {
    const { rule } = this.search;
    return rule.accepts(kind) || (rule.takesScalars === true && isPrimitive(kind));
  }

  private sameLiteralIn(document: Outline, { start, end }: Span): NodeId {
    const isSame = (node: NodeId): boolean =>
      document.insideOf(node).start === start && document.insideOf(node).end === end;
    return document.nodeAt(start, (node) => this.search.rule.accepts(document.kind(node)) && isSame(node));
  }
}
