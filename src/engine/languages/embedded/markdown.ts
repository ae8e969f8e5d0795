import type { Parser } from "@lezer/common";
import type * as LezerMarkdown from "@lezer/markdown";
import { lineStart, type Steps } from "../../support";
import type { CodeBlock } from "./blocks";
import { parseInSteps } from "./parse";

const INLINE_MARKUP = ["Escape", "Entity", "InlineCode", "HTMLTag", "Emphasis", "HardBreak", "Link", "Image"];

let parser: Parser | undefined;

/** The code blocks of a Markdown text. One in a block quote is left out, because each of its lines begins with `>`. */
function* findCodeBlocks(text: string): Steps<CodeBlock[]> {
  if (!text.includes("```") && !text.includes("~~~")) return [];
  parser ??= (require("@lezer/markdown") as typeof LezerMarkdown).parser.configure({ remove: INLINE_MARKUP });
  // The parser knows only line feeds, and no byte-order mark. The replacements keep every offset.
  const shift = text.startsWith("\ufeff") ? 1 : 0;
  const tree = yield* parseInSteps(
    parser,
    text.slice(shift).replace(/\r\n?/g, (end) => (end.length === 2 ? " \n" : "\n")),
  );
  const blocks: CodeBlock[] = [];
  tree.iterate({
    enter({ name, node }): boolean {
      if (name !== "FencedCode") return true;
      const lines = node.getChildren("CodeText");
      const info = node.getChild("CodeInfo");
      const [start, end] = [lines.at(0)?.from ?? 0, lines.at(-1)?.to ?? 0];
      const isQuoted = node.getChildren("QuoteMark").some(({ from }) => from > start && from < end);
      const word = info ? /[\w+#-]+/.exec(text.slice(info.from + shift, info.to + shift))?.[0] : undefined;
      const [fence, mark] = [node.from + shift, node.firstChild?.to ?? node.from];
      const embedding = { indent: fence - lineStart(text, fence), closer: text.slice(fence, mark + shift) };
      if (start < end && !isQuoted)
        blocks.push({ start: start + shift, end: end + shift, name: word ?? "plaintext", embedding });
      return false;
    },
  });
  return blocks;
}

const FRONT_MATTER = /^(\ufeff?(---|\+\+\+)[ \t]*(?:\r\n?|\n))((?:[^]*?[\r\n])??)(?:\2|\.\.\.)[ \t]*(?:\r\n?|\n|$)/;

/** A Markdown text's front matter and code blocks. */
export function* findMarkdownBlocks(text: string): Steps<CodeBlock[]> {
  const [whole, opening, mark, code] = FRONT_MATTER.exec(text) ?? [];
  if (whole === undefined) return yield* findCodeBlocks(text);
  const frontMatter: CodeBlock = {
    start: opening.length,
    end: opening.length + code.length,
    name: mark === "---" ? "yaml" : "toml",
    frontMatter: { start: 0, end: whole.length },
  };
  return [frontMatter, ...(yield* findCodeBlocks("\n".repeat(whole.length) + text.slice(whole.length)))];
}
