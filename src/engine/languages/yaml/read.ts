import type { CST } from "yaml";
import { FlattenError } from "../../model";
import { Focus } from "../../parse/focus";
import type { ReadRequest } from "../../parse/language";
import { lineEnd, lineStart, skipBlanksBack, StepBudget, type Steps } from "../../support";
import type { Outline } from "../../tree";
import { DocumentCheck, firstProblem, type Problem } from "./check";
import { NodeBuilder } from "./nodes";
import { YamlOutline } from "./outline";
import { yamlPackage } from "./package";
import { yamlScalars } from "./scalars";

/** The package recurses, and keeps about a hundred bytes for each token of a document. */
const MAX_YAML_DEPTH = 500;
const MAX_YAML_LENGTH = 16 * 1024 * 1024;
const MAX_TOKENS_IN_DOCUMENT = 8_000_000;
/** What parsing one token costs, in tokens of plain data. */
const TOKEN_COST = 4;

function* parse(text: string, outline: YamlOutline, shift: number): Generator<CST.Token | undefined, void> {
  const { Lexer, Parser, CST } = yamlPackage();
  const [parser, budget] = [new Parser(), new StepBudget()];
  const limit = (message: string): FlattenError =>
    new FlattenError("limit", message, { source: outline.source, offset: shift + parser.offset });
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
    if (++count > MAX_TOKENS_IN_DOCUMENT) throw limit("This YAML document has more than 8 million tokens, the limit.");
  }
  yield* parser.end();
}

function refusal({ message, offset }: Problem, source: string, shift: number): FlattenError {
  const isTemplate = /\{\{|\{%|<%/.test(
    source.slice(lineStart(source, shift + offset), lineEnd(source, shift + offset)),
  );
  const cause = `${message.replace(/: "[^]*|\.$/, "").slice(0, 120)}.`;
  return new FlattenError(
    "syntax",
    isTemplate ? `This is a template, and no valid YAML: ${cause}` : `This is no valid YAML: ${cause}`,
    { source, offset: shift + offset },
  );
}

/** Reads the documents that are in focus. Indentation is structure, so a fault anywhere in one refuses it. */
export function* readYaml({ source, span, bounds = span, focus: spans }: ReadRequest): Steps<Outline> {
  if (span.end - span.start > MAX_YAML_LENGTH)
    throw new FlattenError("limit", "The YAML is larger than 16 MB, the limit.");
  const indented = skipBlanksBack(source, bounds.start);
  const shift = bounds !== span && lineStart(source, indented) === indented ? indented : bounds.start;
  const blockValues = new Map<string, string | undefined>();
  const outline = new YamlOutline(source, span, yamlScalars(blockValues));
  const [builder, focus] = [new NodeBuilder(outline, shift, blockValues), new Focus(spans)];
  let directives: CST.Token[] = [];
  let latest: { start: number; problem?: Problem } = { start: 0 };
  const endDocument = (end: number): void => {
    if (latest.problem && focus.touches(shift + latest.start, end)) throw refusal(latest.problem, source, shift);
  };
  // The package knows no line end but a line feed.
  for (const token of parse(source.slice(shift, bounds.end).replace(/\r(?!\n)/g, "\n"), outline, shift)) {
    if (!token) yield;
    else if (token.type === "directive") directives.push(token);
    else if (token.type === "error") latest.problem ??= token;
    else if (token.type === "doc-end")
      latest.problem ??= firstProblem([{ type: "document", offset: token.offset, start: [] }, token]);
    else if (token.type === "document") {
      const isNext = token.start.some(({ type }) => type === "doc-start") || !latest.problem;
      if (!isNext) continue;
      endDocument(shift + token.offset - 1);
      const size = outline.size;
      yield* builder.addDocument(token);
      latest = { start: size === 0 ? 0 : token.offset, problem: yield* new DocumentCheck(directives).run(token) };
      if (latest.problem) outline.size = size;
      directives = [];
    }
  }
  endDocument(bounds.end);
  return outline as Outline;
}
