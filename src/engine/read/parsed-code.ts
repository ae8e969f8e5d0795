import type { SyntaxNode, Tree } from "@lezer/common";
import { FlattenError } from "../model/errors";
import { MAX_CODE_LENGTH } from "../model/limits";
import { Outline } from "../model/outline";
import type { Spelling } from "../model/spelling";
import type { Steps } from "../support/steps";
import type { Span } from "../support/text";
import { Abridged } from "./abridged";
import type { Grammar } from "./grammar";
import { findIslands, type Island } from "./islands";
import { parse, type ParseCache } from "./parse";

/** Deeply nested code, parsed on its own. Its node takes the place of the brackets that remain of it. */
export interface Sequel {
  remains: SyntaxNode;
  node: SyntaxNode;
  code: ParsedCode;
}

/** A span of code: a tree for most of it, and islands for what the parser is too slow or too shallow for. */
export interface ParsedCode {
  tree: Tree;
  abridged: Abridged;
  islands: readonly Island[];
  /** Holds the islands of plain data. */
  data: Outline;
  /** By where their remains start in the tree. An island of code that is not here could not be read. */
  sequels: ReadonlyMap<number, Sequel>;
}

export interface CodeToParse {
  source: string;
  span: Span;
  spelling: Spelling;
  grammar: Grammar;
  prefix: string;
  cache?: ParseCache;
}

/** The grammars know no lone carriage return or surrogate, and no CRLF after a backslash. Offsets are kept. */
function withKnownCharacters(text: string): string {
  return text
    .replaceAll("\\\r\n", " \\\n")
    .replace(/\r(?!\n)/g, "\n")
    .replace(/\p{Surrogate}/gu, "\ufffd");
}

/** The node that is exactly this pair of brackets. */
function bracketsAt(tree: Tree, { start, end }: Span): SyntaxNode | undefined {
  const holder = tree.resolveInner(start, 1).parent;
  return holder?.from === start && holder.to === end ? holder : undefined;
}

function* parseSequels(
  job: CodeToParse,
  { tree, abridged, islands }: Omit<ParsedCode, "sequels">,
): Steps<Map<number, Sequel>> {
  const sequels = new Map<number, Sequel>();
  for (const [index, island] of islands.entries()) {
    const remains =
      island.node === undefined && !island.isPastLimit ? bracketsAt(tree, abridged.remainsOf(index)) : undefined;
    const prefix = remains && job.grammar.bracketNodes.get(remains.name);
    if (!remains || prefix === undefined) continue;
    const code = yield* parseCode({ ...job, span: island, prefix, cache: undefined });
    const node = code.tree.resolveInner(prefix.length, 1).parent;
    if (node) sequels.set(remains.from, { remains, node, code });
  }
  return sequels;
}

/** An island of data is a guess until the parse shows brackets of plain data in its place. */
export function* parseCode(job: CodeToParse): Steps<ParsedCode> {
  const { source, span, grammar, prefix } = job;
  const data = new Outline(source, span, job.spelling);
  let islands = yield* findIslands(data, grammar.dialect);
  for (let attempt = 0; ; attempt++) {
    const abridged = new Abridged(source, span, islands, prefix);
    if (abridged.text.length > MAX_CODE_LENGTH) {
      throw new FlattenError(
        "limit",
        "There is more than 25 MB of code that is not plain data, the limit. Select exactly one array.",
      );
    }
    const text = grammar.disguise(withKnownCharacters(abridged.text));
    const tree = yield* parse(grammar.parser(), prefix ? `${text};` : text, job.cache);
    const confirmed = islands.filter(
      ({ node }, index) =>
        node === undefined || grammar.dataNodes.has(bracketsAt(tree, abridged.remainsOf(index))?.name ?? ""),
    );
    if (confirmed.length === islands.length) {
      const parsed = { tree, abridged, islands, data };
      return { ...parsed, sequels: yield* parseSequels(job, parsed) };
    }
    // Each wrong guess can unmask another, so stop guessing before the parses add up.
    islands = attempt < 2 ? confirmed : islands.filter(({ node }) => node === undefined);
  }
}
