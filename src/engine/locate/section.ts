import type { CodeBlock } from "../languages";
import { tokensOf } from "../lex/tokens";
import type { Failure } from "../model";
import { read } from "../parse";
import type { KnownLanguage } from "../parse/language";
import { covers, trimSpan, type Offset, type Span, type Steps } from "../support";
import type { Outline } from "../tree";
import { enclosureIn, guessEnclosure } from "./enclosure";
import { ExactSelection } from "./exact-selection";
import { SelectionResolver } from "./selection";
import { eachTarget, type Enclosure, type Target } from "./target";
import type { Search } from "./target-rule";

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
    const exact =
      span.start < span.end && !rule.inParent ? yield* new ExactSelection(this, this.search, span).target() : undefined;
    if (exact) return [exact];
    const resolver = yield* this.documentResolver();
    const found = resolver ? yield* resolver.find(span, selection.start) : [];
    return rule.inParent ? [...eachTarget(found)].flatMap((target) => rule.inParent?.(target) ?? []) : found;
  }

  *enclosureAt(offset: Offset): Steps<Enclosure | undefined> {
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
    const place = { source, span, bounds: this.bounds, embedding: this.block?.embedding };
    const request = { ...place, focus, wanted, collections: rule.collections, packsFromDepth };
    const outline = this.search.outlines.get(span.start) ?? (yield* read(request, language));
    this.search.outlines.set(span.start, outline);
    if (rule.prepare) yield* rule.prepare(outline);
    return (this.resolver = new SelectionResolver(outline, language, rule, budget));
  }
}
