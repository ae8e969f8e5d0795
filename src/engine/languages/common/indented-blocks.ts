import type { Tokens } from "../../lex/tokens";
import type { Block, BlockFinder } from "../../parse/naming";
import { firstIndex, lineEnd, lineStart, skipMatch } from "../../support";
import { Flag, NO_NODE, type WrittenType } from "../../tree";

/** How a language without braces begins and ends its functions and classes. */
export interface IndentedWords {
  /** Matches, at its `lastIndex`, the word that begins a function. */
  functions: RegExp;
  classes?: RegExp;
  /** The word that ends a block. In a language that has one, indentation is only a convention. */
  end?: string;
  returnType?(parameters: number, tokens: Tokens): WrittenType | undefined;
}

/** How much of a class's line is kept as its head. */
const MAX_HEAD_LENGTH = 500;

interface NestedBlock extends Block {
  indent: number;
  outer?: NestedBlock;
}

function blockAt(opener: number, tokens: Tokens, words: IndentedWords): Block | undefined {
  const { source, starts, ends } = tokens;
  const is = (word?: RegExp): boolean => word !== undefined && skipMatch(word, source, starts[opener]) === ends[opener];
  const kind = is(words.functions) ? "function" : is(words.classes) ? "class" : undefined;
  if (!kind) return undefined;
  const span = { start: starts[opener], end: tokens.span.end };
  if (kind === "class")
    return {
      kind,
      opener,
      span,
      head: source.slice(span.start, lineEnd(source, span.start, span.start + MAX_HEAD_LENGTH)),
    };
  const name = tokens.isName(opener + 1) ? opener + 1 : undefined;
  const next = (name ?? opener) + 1;
  const parameters = next < tokens.size && tokens.opener(next) === "(" ? next : undefined;
  const returns = parameters === undefined ? undefined : words.returnType?.(parameters, tokens);
  return { kind, opener, span, name, parameters, returns };
}

/** The functions and classes of a text, in order. Each ends before the next line that is indented no further. */
function findBlocks(tokens: Tokens, words: IndentedWords): NestedBlock[] {
  const blocks: NestedBlock[] = [];
  let open: NestedBlock | undefined;
  let indent = 0;
  // In Python, the lines inside brackets may be indented at will.
  for (let token = 0; token < tokens.size; token = words.end ? token + 1 : tokens.skip(token)) {
    const start = tokens.starts[token];
    if (tokens.has(token, Flag.StartsLine)) {
      indent = start - lineStart(tokens.source, start);
      for (; open && open.indent >= indent; open = open.outer) {
        open.span.end = start;
        open.isEndGuessed = words.end !== undefined && !(open.indent === indent && tokens.is(token, words.end));
      }
    }
    const block = tokens.isName(token) || !tokens.isOperand(token) ? blockAt(token, tokens, words) : undefined;
    if (block) blocks.push((open = { ...block, indent, outer: open, isEndGuessed: words.end !== undefined }));
  }
  return blocks;
}

export function indentedBlocks(words: IndentedWords): (tokens: Tokens) => BlockFinder {
  return (tokens) => {
    let found: NestedBlock[] | undefined;
    return (token) => {
      if (token === NO_NODE) return undefined;
      const blocks = (found ??= findBlocks(tokens, words));
      let block: NestedBlock | undefined = blocks[firstIndex(blocks.length, (at) => blocks[at].opener >= token) - 1];
      while (block && block.span.end <= tokens.starts[token]) block = block.outer;
      return block;
    };
  };
}
