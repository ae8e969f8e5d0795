import type { Tokens } from "../../lex/tokens";
import type { Block, BlockFinder } from "../../parse/naming";
import { firstIndex, lineStart } from "../../support";
import { NO_NODE, type TokenId } from "../../tree";

/** How a language without braces begins and ends its functions and classes. */
export interface IndentedWords {
  functionWord: string;
  classWords: readonly string[];
  /** The word that ends a block. In a language that has one, indentation is only a convention. */
  end?: string;
}

interface NestedBlock {
  block: Block;
  indent: number;
  outer?: NestedBlock;
}

function kindBegunBy(token: TokenId, tokens: Tokens, words: IndentedWords): "function" | "class" | undefined {
  if (tokens.is(token, words.functionWord)) return "function";
  for (const word of words.classWords) if (tokens.is(token, word)) return "class";
  return undefined;
}

function blockAt(opener: TokenId, kind: "function" | "class", tokens: Tokens): Block {
  const span = { start: tokens.starts[opener], end: tokens.span.end };
  const next = opener + (tokens.isName(opener + 1) ? 2 : 1);
  const hasParameters = kind === "function" && next < tokens.size && tokens.opener(next) === "(";
  return { kind, opener, span, parameters: hasParameters ? next : undefined };
}

/** The functions and classes of a text, in order. Each ends before the next line that is indented no further. */
function findBlocks(tokens: Tokens, words: IndentedWords): NestedBlock[] {
  const blocks: NestedBlock[] = [];
  let open: NestedBlock | undefined;
  let indent = 0;
  // In Python, the lines inside brackets may be indented at will.
  for (let token = 0; token < tokens.size; token = words.end ? token + 1 : tokens.skip(token)) {
    const start = tokens.starts[token];
    if (tokens.startsLine(token)) {
      indent = start - lineStart(tokens.source, start);
      for (; open && open.indent >= indent; open = open.outer) {
        open.block.span.end = start;
        open.block.isEndGuessed = words.end !== undefined && !(open.indent === indent && tokens.is(token, words.end));
      }
    }
    const kind = kindBegunBy(token, tokens, words);
    if (!kind) continue;
    const block = blockAt(token, kind, tokens);
    block.isEndGuessed = words.end !== undefined;
    open = { block, indent, outer: open };
    blocks.push(open);
  }
  return blocks;
}

export function indentedBlocks(words: IndentedWords): (tokens: Tokens) => BlockFinder {
  return (tokens) => {
    let found: NestedBlock[] | undefined;
    return (token) => {
      if (token === NO_NODE) return undefined;
      const blocks = (found ??= findBlocks(tokens, words));
      const after = firstIndex(blocks.length, (at) => blocks[at].block.opener >= token);
      let around: NestedBlock | undefined = blocks[after - 1];
      while (around && around.block.span.end <= tokens.starts[token]) around = around.outer;
      return around?.block;
    };
  };
}
