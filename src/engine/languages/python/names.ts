import type { Tokens } from "../../lex/tokens";
import type { Declarator, Definition, Names, Naming } from "../../parse/naming";
import { firstIndex, lineStart } from "../../support";
import { Flag, NO_NODE } from "../../tree";
import { readType } from "../../types/read";
import { isAnnotated, PYTHON_TYPES } from "./types";

/** How far from a name its statement is looked at. */
const MAX_LINE_TOKENS = 40;

/** A function or a class, with the one that it is in. */
interface Block extends Definition {
  outer?: Block;
}

/** The functions and classes of a module, in order. Each ends before the next line that is indented no further. */
function blocksIn(tokens: Tokens): Block[] {
  const blocks: Block[] = [];
  const open: { block: Block; indent: number }[] = [];
  for (const token of tokens.nodesOf(tokens.all)) {
    if (!tokens.has(token, Flag.StartsLine)) continue;
    const start = tokens.starts[token];
    const indent = start - lineStart(tokens.source, start);
    for (let last = open.at(-1); last && last.indent >= indent; last = open.at(-1)) {
      last.block.span.end = start;
      open.pop();
    }
    const word = tokens.is(token, "async") ? token + 1 : token;
    if (!tokens.is(word, "def") && !tokens.is(word, "class")) continue;
    const block: Block = {
      kind: tokens.is(word, "def") ? "function" : "class",
      span: { start: tokens.ends[word + 1], end: tokens.span.end },
      name: word + 1,
      outer: open.at(-1)?.block,
    };
    blocks.push(block);
    open.push({ block, indent });
  }
  return blocks;
}

class PythonNames implements Names {
  private blocks: Block[] | undefined;

  constructor(private readonly tokens: Tokens) {}

  definitionAround(token: number, kind: Definition["kind"]): Definition | undefined {
    const { tokens } = this;
    let block = this.blockAround(token);
    while (block && block.kind !== kind) block = block.outer;
    if (block?.kind !== "function" || block.name === undefined) return block;
    const header = { first: block.name, after: tokens.size };
    const last = tokens.find(header, (each) => tokens.has(each, Flag.Colon));
    const arrow = last < tokens.size ? tokens.findText(tokens.through(block.name, last), "->") : last;
    return arrow < last
      ? { ...block, returns: readType(tokens.through(arrow + 1, last), tokens, PYTHON_TYPES) }
      : block;
  }

  declaratorAt(name: number): Declarator | undefined {
    const { tokens } = this;
    const group = tokens.parentOf(name);
    const line = this.lineOf(name);
    const words = line.map((token) => tokens.mark(token));
    const at = line.indexOf(name);
    const loop = words.lastIndexOf("for", at);
    const lambda = words.lastIndexOf("lambda", at);
    const isLooped = loop >= 0 && !words.slice(loop, at).includes("in");
    const isInLambda =
      lambda >= 0 && !line.slice(lambda, at).some((token) => tokens.has(token, Flag.Colon)) && words[at - 1] !== "=";
    if (isInLambda) return { scope: { start: tokens.starts[name], end: tokens.ends[line[line.length - 1]] } };
    if (group !== NO_NODE && isLooped) return { scope: tokens.spanOf(group) };
    const isParameter =
      tokens.is(group - 2, "def") &&
      /^\**$/.test(words[at - 1] ?? "") &&
      !tokens.has(line[at - 1], Flag.Colon) &&
      (tokens.before(name) === NO_NODE || !tokens.isOperand(tokens.before(name)));
    const ends = tokens.has(name, Flag.Comma) || words[at + 1] === "=";
    const isAssigned =
      ends &&
      words.includes("=", at) &&
      (tokens.has(name, Flag.StartsLine) || tokens.before(name) === NO_NODE || words[at - 1] === ";");
    const hasType = tokens.has(name, Flag.Colon) && isAnnotated(name, tokens) && (group === NO_NODE || isParameter);
    const binds = isParameter || /^(?:as|def|class|import)$/.test(words[at - 1] ?? "") || words[at + 1] === ":=";
    if (!binds && !(group === NO_NODE && (isLooped || isAssigned || hasType))) return undefined;
    const block = this.blockAround(name);
    if (block && this.isOuterName(name, block)) return undefined;
    const end = line
      .slice(at + 1)
      .findIndex(
        (token) => tokens.is(token, "=") || (tokens.has(token - 1, Flag.Comma) && tokens.parentOf(token - 1) === group),
      );
    const run = { first: name + 1, after: end < 0 ? tokens.skip(line[line.length - 1]) : line[at + 1 + end] };
    const type = hasType ? readType(run, tokens, PYTHON_TYPES) : undefined;
    return { scope: block?.span ?? tokens.span, isField: block?.kind === "class", type };
  }

  isLabel(name: number): boolean {
    const { tokens } = this;
    const group = tokens.parentOf(name);
    if (group === NO_NODE) return /^(?:global|nonlocal|from)$/.test(tokens.mark(this.lineOf(name)[0]));
    return tokens.is(tokens.after(name), "=") && !tokens.is(group - 2, "def");
  }

  /** A module says what it exports in `__all__`. */
  isExported(name: number): boolean {
    const { tokens } = this;
    const list = tokens.findText(tokens.all, "__all__") + 2;
    if (list >= tokens.size || this.blockAround(name)) return false;
    return tokens.some(tokens.contentsOf(list), (token) => tokens.text(token).slice(1, -1) === tokens.text(name));
  }

  private blockAround(token: number): Block | undefined {
    const blocks = (this.blocks ??= blocksIn(this.tokens));
    const offset = this.tokens.starts[token];
    let block: Block | undefined = blocks[firstIndex(blocks.length, (index) => blocks[index].span.start > offset) - 1];
    while (block && block.span.end <= offset) block = block.outer;
    return block;
  }

  /** The tokens of the statement that a token is in or, in brackets, those near it. */
  private lineOf(token: number): number[] {
    const { tokens } = this;
    const begins = (each: number): boolean => tokens.parentOf(each) === NO_NODE && tokens.has(each, Flag.StartsLine);
    const line = [token];
    while (line.length < MAX_LINE_TOKENS && !begins(line[0]) && tokens.previousSibling(line[0]) !== NO_NODE)
      line.unshift(tokens.previousSibling(line[0]));
    for (let next = tokens.nextSibling(token); next !== NO_NODE && !begins(next); next = tokens.nextSibling(next))
      if (line.push(next) > MAX_LINE_TOKENS * 2) break;
    return line;
  }

  /** Whether a function says that a name is `global` or `nonlocal`. */
  private isOuterName(name: number, { span }: Block): boolean {
    const text = this.tokens.source.slice(span.start, span.end);
    const lists = text.match(/^[ \t]*(?:global|nonlocal)[ \t][^#\r\n]*/gm) ?? [];
    return lists.some((list) => list.split(/[\s,]+/).includes(this.tokens.text(name)));
  }
}

export const PYTHON_NAMING: Naming = {
  self: ["self", "cls"],
  bareFields: "outsideMethods",
  namesIn: (tokens) => new PythonNames(tokens),
};
