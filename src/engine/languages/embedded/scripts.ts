import type { SyntaxNode } from "@lezer/common";
import type * as LezerHtml from "@lezer/html";
import type { Steps } from "../../support";
import type { CodeBlock } from "./blocks";
import { parseInSteps } from "./parse";

/** The language that a script's attributes name. A template or a shader names one that is not known. */
function languageOfTag(tag: SyntaxNode, text: string, fallback: string): string {
  const attributes = new Map(
    tag.getChildren("Attribute").map((attribute) => {
      const [name, value = ""] = text
        .slice(attribute.from, attribute.to)
        .toLowerCase()
        .split(/\s*=\s*/);
      return [name, value.replace(/["']/g, "").trim()];
    }),
  );
  const type = attributes.get("type")?.split(";")[0] ?? "";
  if (/json$|^importmap$|^speculationrules$/.test(type)) return "json";
  if (/typescript$/.test(type)) return "typescript";
  if (/^(?:py|mpy|text\/python3?)$/.test(type)) return "python";
  const isScript = /^(?:module)?$|(?:java|ecma)script$|^text\/(?:babel|jsx)$/.test(type);
  return attributes.get("lang") ?? (isScript ? fallback : "unknown");
}

export function* findScripts(text: string, fallback: string = "javascript"): Steps<CodeBlock[]> {
  if (!/<script/i.test(text)) return [];
  const { parser } = require("@lezer/html") as typeof LezerHtml;
  const tree = yield* parseInSteps(parser.configure({ dialect: "selfClosing" }), text);
  const blocks: CodeBlock[] = [];
  tree.iterate({
    enter({ name, node, from: start, to: end }): void {
      const tag = name === "ScriptText" ? node.parent?.getChild("OpenTag") : undefined;
      if (tag) blocks.push({ start, end, name: languageOfTag(tag, text, fallback) });
    },
  });
  return blocks;
}

/** Astro's scripts are TypeScript, and so is the code between the dashes at its top. */
export function* findAstroScripts(text: string): Steps<CodeBlock[]> {
  const [, opening = "", code = ""] = /^(\s*---)([^]*?[\r\n])---/.exec(text) ?? [];
  const end = opening.length + code.length;
  const scripts = yield* findScripts(" ".repeat(end) + text.slice(end), "typescript");
  return end === 0 ? scripts : [{ start: opening.length, end, name: "typescript" }, ...scripts];
}
