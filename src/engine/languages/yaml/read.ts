import type { CST } from "yaml";
import { Failure } from "../../model";
import { Focus } from "../../parse/focus";
import { DocumentError, type ReadRequest } from "../../parse/parser";
import {
  lineEnd,
  lineStart,
  skipBlanksBack,
  skipLineBreak,
  StepBudget,
  type Offset,
  type Span,
  type Steps,
} from "../../support";
import { Kind, type NodeId, type Outline } from "../../tree";
import { Directives, NO_DIRECTIVES } from "./directives";
import { NodeBuilder } from "./nodes";
import { YamlOutline } from "./outline";
import { yamlPackage } from "./package";
import { yamlScalars, type ScalarFacts } from "./scalars";
import { DocumentCheck, firstProblem, type Problem } from "./syntax";

/** The package recurses, and keeps about a hundred bytes for each token of a document. */
const MAX_YAML_DEPTH = 500;
const MAX_YAML_LENGTH = 16 * 1024 * 1024;
const MAX_TOKENS_IN_DOCUMENT = 8_000_000;
/** The work of parsing one token, in the units of `StepBudget`. */
const TOKEN_COST = 4;

function* parse(
  text: string,
  outline: YamlOutline,
  shift: Offset,
  maxTokens: number,
): Generator<CST.Token | undefined, void> {
  const { Lexer, Parser, CST } = yamlPackage();
  const [parser, budget] = [new Parser(), new StepBudget()];
  const limit = (message: string): Failure =>
    new Failure("limit", message, { source: outline.source, offset: shift + parser.offset });
  let [count, previous] = [0, ""];
  for (const lexeme of new Lexer().lex(text)) {
    if (budget.isUsedUp(TOKEN_COST)) yield;
    if (lexeme[0] === "#" && previous !== CST.SCALAR)
      outline.comments.push(shift + parser.offset, shift + parser.offset + lexeme.length);
    previous = lexeme;
    for (const token of parser.next(lexeme)) {
      count = 0;
      yield token;
    }
    if (parser.stack.length > MAX_YAML_DEPTH + 2)
      throw limit("YAML is nested more than 500 levels deep here, the limit.");
    if (++count > maxTokens) throw limit("This YAML document has more than 8 million tokens, the limit.");
  }
  yield* parser.end();
}

function syntaxError({ message, offset }: Problem, source: string, shift: Offset): DocumentError {
  const line = source.slice(lineStart(source, shift + offset), lineEnd(source, shift + offset));
  const lead = /\{\{|\{%|<%/.test(line) ? "This is a template, and not valid YAML" : "This is not valid YAML";
  const cause = message.replace(/: "[^]*|\.$/, "").slice(0, 120);
  return new DocumentError("syntax", `${lead}: ${cause}.`, { source, offset: shift + offset });
}

/** The text as the package needs it, with every offset as it was. */
function forParser(text: string, indent: number): string {
  // The package knows no line ending but a line feed.
  const withFeeds = text.replace(/\r(?!\n)/g, "\n");
  // In an indented code block, a document marker or a directive trades places with the indentation before it.
  const marker = new RegExp(String.raw`^( {${indent}})((?:---|\.\.\.|%[A-Z]+)(?!\S))`, "gm");
  return indent === 0 ? withFeeds : withFeeds.replace(marker, "$2$1");
}

function hasNestedArrays(outline: YamlOutline, first: NodeId): boolean {
  for (let node = first; node < outline.size; node++) {
    const isArray = (each: NodeId): boolean => outline.kind(each) === Kind.Array;
    if (isArray(node) && outline.someChild(node, isArray)) return true;
  }
  return false;
}

/** A stretch of YAML to read. */
export interface YamlText extends Pick<ReadRequest, "source" | "span" | "focus" | "embedding"> {
  bounds: Span;
  /** The directives that an earlier document passes on. */
  inherited: Directives;
  maxTokens: number;
}

/**
 * Collects documents as the parser gives them. Indentation is structure, so an error anywhere fails its whole document.
 */
export class DocumentReader {
  private readonly outline: YamlOutline;
  private readonly builder: NodeBuilder;
  private readonly focus: Focus;
  private readonly shift: Offset;
  private inherited: Directives;
  /** The directives that were read since the last document. */
  private directives: CST.Directive[] = [];
  private problem: Problem | undefined;
  private hasNestedArrays: boolean = false;
  /** Where a `...` has ended the last document. */
  private explicitEnd: Offset | undefined;

  constructor(private readonly text: YamlText) {
    const scalars: ScalarFacts = { blockValues: new Map(), versions: new Set() };
    this.shift = text.bounds.start;
    this.outline = new YamlOutline(text.source, text.span, yamlScalars(scalars));
    this.outline.embedding = text.embedding;
    this.outline.textEnd = text.bounds.end;
    this.builder = new NodeBuilder(this.outline, this.shift, scalars);
    this.focus = new Focus(text.focus);
    this.inherited = text.inherited;
  }

  *read(): Steps<YamlOutline> {
    const { source, bounds, embedding, maxTokens } = this.text;
    const text = forParser(source.slice(bounds.start, bounds.end), embedding?.indent ?? 0);
    for (const token of parse(text, this.outline, this.shift, maxTokens)) {
      if (!token) yield;
      else if (token.type === "directive") this.directives.push(token);
      else if (token.type === "error") this.problem ??= token;
      else if (token.type === "document") yield* this.addDocument(token);
      else if (token.type === "doc-end") {
        this.problem ??= firstProblem([{ type: "document", offset: token.offset, start: [] }, token]);
        this.explicitEnd = skipLineBreak(source, lineEnd(source, this.shift + token.offset));
      }
    }
    this.endDocument(bounds.end);
    return this.outline;
  }

  private *addDocument(token: CST.Document): Steps<void> {
    const { outline, inherited, shift } = this;
    // After an error, what has no `---` before it is the rest of the broken document.
    if (this.problem && !token.start.some(({ type }) => type === "doc-start")) return;
    const start = outline.documents.length === 0 ? shift : (this.explicitEnd ?? shift + token.offset);
    this.endDocument(start);
    const directives = this.directives.length > 0 ? new Directives(this.directives) : inherited;
    const first = outline.size;
    yield* this.builder.addDocument(token, directives);
    this.problem = yield* new DocumentCheck(directives.tokens).run(token);
    this.hasNestedArrays = this.problem !== undefined && hasNestedArrays(outline, first);
    if (this.problem) outline.forgetFrom(first);
    const nodes = { first, after: outline.size };
    outline.documents.push({ start, end: this.text.bounds.end, nodes, directives, inherited });
    this.inherited = directives.isVersion11 ? directives : NO_DIRECTIVES;
    [this.directives, this.explicitEnd] = [[], undefined];
  }

  private endDocument(end: Offset): void {
    const { problem, shift, text } = this;
    const document = this.outline.documents.at(-1);
    if (document) document.end = end;
    const last = end === text.bounds.end ? end : end - 1;
    if (problem && this.focus.touches(document?.start ?? shift, last))
      throw Object.assign(syntaxError(problem, text.source, shift), { hasNestedArrays: this.hasNestedArrays });
  }
}

/** Reads every document, and fails on a syntax error in one that is in focus. */
export function* readYaml({ source, span, bounds = span, focus, embedding }: ReadRequest): Steps<Outline> {
  if (span.end - span.start > MAX_YAML_LENGTH) throw new Failure("limit", "The YAML is larger than 16 MB, the limit.");
  // The first line's indentation counts, and a byte-order mark is not part of it.
  const indented = Math.max(skipBlanksBack(source, bounds.start), lineStart(source, 0));
  const start = bounds !== span && lineStart(source, indented) === indented ? indented : bounds.start;
  const text = { source, span, bounds: { start, end: bounds.end }, focus, embedding };
  const reader = new DocumentReader({ ...text, inherited: NO_DIRECTIVES, maxTokens: MAX_TOKENS_IN_DOCUMENT });
  return (yield* reader.read()) as Outline;
}
