import { Failure } from "../../model";
import type { ExpectedChange, ExpectedElements, ResultChecks } from "../../parse/expected-result";
import type { Embedding } from "../../parse/parser";
import type { EditList } from "../../print/edit-list";
import { firstIndex, type Offset, type Span, type Steps } from "../../support";
import type { NodeId } from "../../tree";
import { Comparison, Mismatch } from "./comparison";
import { NO_DIRECTIVES, type Directives } from "./directives";
import { asYaml, type YamlDocument, type YamlOutline } from "./outline";
import { DocumentReader } from "./read";

// Moving text can change a value in YAML. So, as Black does for Python, we parse our own result and compare.

function readResult(source: string, inherited: Directives, embedding?: Embedding): Steps<YamlOutline> {
  const span = { start: 0, end: source.length };
  const text = { source, span, bounds: span, focus: [span], embedding, inherited, maxTokens: Infinity };
  return new DocumentReader(text).read();
}

function commentsIn({ source, comments }: YamlOutline, { start, end }: Span): string[] {
  return comments.within(start, end).map((comment) => source.slice(comment.start, comment.end).trimEnd());
}

function expectComments(expected: readonly string[], result: YamlOutline): void {
  const counts = new Map<string, number>();
  for (const comment of commentsIn(result, result.span)) counts.set(comment, (counts.get(comment) ?? 0) + 1);
  for (const comment of expected) {
    const count = counts.get(comment) ?? 0;
    if (count === 0) throw new Mismatch("a comment would be lost");
    counts.set(comment, count - 1);
  }
}

/**
 * Turns any failure of a check into the error `internal`. A `limit` error keeps its code, but not its place in the
 * result.
 */
function* asOurBug(check: Steps<void>, at: { source: string; offset: Offset }): Steps<void> {
  try {
    yield* check;
  } catch (error) {
    if (!(error instanceof Mismatch || error instanceof Failure)) throw error;
    if (error instanceof Failure && error.code === "limit")
      throw new Failure("limit", "The result would be nested more than 500 levels deep, the limit for YAML.", at);
    const cause = error instanceof Mismatch ? error.message : "it would not be valid YAML";
    const message = `The result failed our check: ${cause}. This is a bug in Flatten Array, and your text is unchanged.`;
    throw new Failure("internal", message, at);
  }
}

/** In Markdown, a line of a block scalar that moves left could become the closing line of its code block. */
function rejectEndingBlock(outline: YamlOutline, text: string, offset: Offset): void {
  if (!outline.embedding) return;
  const { indent, closer } = outline.embedding;
  if (!new RegExp(`^ {0,${indent + 3}}${closer}+[ \\t]*$`, "m").test(text)) return;
  const message = `A line with ${closer} would move left, and end the code block. Put a longer run of those characters around the block first.`;
  throw new Failure("syntax", message, { source: outline.source, offset });
}

function* checkDocument(
  outline: YamlOutline,
  document: YamlDocument,
  changes: ReadonlyMap<NodeId, ExpectedChange>,
  text: string,
): Steps<void> {
  const result = yield* readResult(text, document.inherited, outline.embedding);
  const comparison = new Comparison(result, (made) => readResult(made, document.directives));
  yield* comparison.expectNodes(outline, document.nodes, changes);
  comparison.expectEnd();
  expectComments(commentsIn(outline, document), result);
  const countUnresolved = ({ labels }: YamlOutline, span: Span): number => {
    const from = (offset: Offset): number => firstIndex(labels.length, (index) => labels[index].start >= offset);
    return labels.slice(from(span.start), from(span.end)).filter(({ node, anchor }) => node === undefined && !anchor)
      .length;
  };
  if (countUnresolved(result, result.span) > countUnresolved(outline, document))
    throw new Mismatch("an alias would lose its anchor");
  const endsLine = (last: string): boolean => last === "\n" || last === "\r";
  const isFollowed = document !== outline.documents.at(-1);
  if (result.documents.length > 1 || (isFollowed && !endsLine(text.slice(-1))))
    throw new Mismatch("its documents would change");
}

function* edited(outline: YamlOutline, changes: readonly ExpectedChange[], edits: EditList): Steps<void> {
  const { source } = outline;
  const withEntries = changes.filter(({ run }) => run.first < run.after);
  const byFirstNode = new Map(withEntries.map((change) => [change.run.first, change]));
  // The node before a run is in the same document, even if the run is empty.
  for (const document of outline.documentsOf(changes.map(({ run }) => run.first - 1))) {
    const { start, end } = edits.move(document);
    const text = edits.text.slice(start, end);
    if (text === source.slice(document.start, document.end)) continue;
    const offset = outline.starts[document.nodes.first];
    rejectEndingBlock(outline, text, offset);
    yield* asOurBug(checkDocument(outline, document, byFirstNode, text), { source, offset });
    yield;
  }
}

function* checkGathered(parts: readonly ExpectedElements[], text: string): Steps<void> {
  const result = yield* readResult(text, NO_DIRECTIVES);
  const comparison = new Comparison(result, (made) => readResult(made, result.documents[0].directives));
  yield* comparison.expectEntries(result, [{ is: "opening", isArray: true }]);
  for (const { outline, entries } of parts) yield* comparison.expectEntries(asYaml(outline), entries);
  yield* comparison.expectEntries(result, [{ is: "closing" }]);
  comparison.expectEnd();
  const comments = parts.flatMap(({ outline, nodes }) =>
    nodes.flatMap((node) => commentsIn(asYaml(outline), outline.spanOf(node))),
  );
  expectComments(comments, result);
}

export const YAML_CHECKS: ResultChecks = {
  edited: (outline, changes, edits) => edited(asYaml(outline), changes, edits),
  gathered(parts, text): Steps<void> {
    const [{ outline, nodes }] = parts;
    return asOurBug(checkGathered(parts, text), outline.at(nodes[0]));
  },
};
