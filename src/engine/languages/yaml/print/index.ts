import type { Report } from "../../../model";
import { printerOfEntries } from "../../../print/bracket-printers";
import type { DocumentStyle } from "../../../print/document-style";
import { printNested } from "../../../print/nested-printer";
import type {
  ElementPrinter,
  Entries,
  GatheredPart,
  KeyTree,
  Printers,
  PropertyPrinter,
  Punctuation,
} from "../../../print/printer-interfaces";
import { atOnce, hasLineBreak, lineEnd, skipSpace, trimSpan, type Edit, type Span, type Steps } from "../../../support";
import { Kind, type NodeId, type Outline, type Run } from "../../../tree";
import type { FixUp, Flattening } from "../../../types/flattening";
import { rejectLostAnchors, warnOfLostAnchors } from "../anchors";
import { mergeDirectives, type Origin } from "../directives";
import { asYaml, type YamlOutline } from "../outline";
import { BlockPrinter } from "./block-printer";
import { MAX_IMPLICIT_KEY } from "./block-writer";
import { asFlow, flowText, indentedInside } from "./moved-text";
import { BlockTreePrinter } from "./nested-blocks";
import { endOfEntries, spanOfEntries } from "./notes";
import { YamlStyle } from "./style";

// A collection keeps its style. Blocks have printers of their own, and flow style adapts those for brackets.

/**
 * A block sequence cannot be empty, so an emptied one becomes `[]`. An emptied part of one leaves only its comments.
 */
export function emptied(outline: YamlOutline, node: NodeId, run: Run, style: DocumentStyle): Edit {
  const column = outline.columnOf(node) ?? 0;
  const span = spanOfEntries(outline, run, column);
  const { source } = outline;
  const lineBreak = style.lineBreak + " ".repeat(column);
  const comments = outline.comments.within(span.start, span.end).map(({ start, end }) => source.slice(start, end));
  const before = trimSpan(source, { start: 0, end: span.start }).end;
  if (run.first > node + 1 || run.after < outline.skip(node)) {
    if (comments.length > 0) return { ...span, text: comments.join(lineBreak) };
    const isLast = run.after === outline.skip(node);
    const next = isLast ? span.end : skipSpace(source, span.end);
    return {
      start: isLast ? lineEnd(source, Math.max(before, outline.ends[outline.previousSibling(run.first)])) : span.start,
      end: next,
      text: "",
    };
  }
  const text = ["[]", ...comments].join(lineBreak).replace(lineBreak, " ");
  const followsKey = outline.kind(outline.parentOf(node)) === Kind.Object;
  if (followsKey && outline.comments.endAround(before - 1) === undefined)
    return { start: before, end: span.end, text: ` ${text}` };
  return { ...span, text: (followsKey && outline.columnAround(node) === column ? style.unit : "") + text };
}

/** Completes an edit in a flow mapping. One that had no braces needs them for more than one property. */
function inFlow(outline: YamlOutline, node: NodeId, edit: Edit): Edit {
  const text = indentedInside(outline, node, edit.text);
  return { ...edit, text: outline.isPair(node) ? `{${text}}` : text };
}

function blockProperties({ outline, node, run, style }: Entries): PropertyPrinter {
  const block = BlockPrinter.of(asYaml(outline), node, run, style as YamlStyle);
  return {
    keep: (key) => block.keepMember(key),
    add: (newKey, _key, value) => block.addMember(newKey, value),
    finish: () => block.finish(),
  };
}

function flowProperties(entries: Entries, { comma }: Punctuation): PropertyPrinter {
  const outline = asYaml(entries.outline);
  const { printer, finish } = printerOfEntries(entries, comma, true);
  return {
    keep: (key) => printer.addMember(outline.entryStart(key), "", outline.entryStart(key), outline.ends[key + 1]),
    add: (newKey, _key, value) =>
      printer.add(value, `${newKey.length > MAX_IMPLICIT_KEY ? "? " : ""}${newKey}: ${flowText(outline, value)}`),
    finish: () => inFlow(outline, entries.node, finish()),
  };
}

function* nested(entries: Entries, punctuation: Punctuation, tree: KeyTree): Steps<Edit | undefined> {
  const outline = asYaml(entries.outline);
  rejectLostAnchors(outline, entries.run, tree);
  if (isBlock(entries))
    return tree.hasChanged ? yield* new BlockTreePrinter(entries, outline, tree).print() : undefined;
  // A flow entry without a colon, a value or braces may need them in its new place.
  const respell = (key: NodeId, value: NodeId): string | undefined => {
    const isApart = hasLineBreak(outline.source.slice(outline.ends[key], outline.starts[value]));
    return isApart || outline.isPair(value) || outline.coreText(value) === "" ? flowText(outline, value) : undefined;
  };
  return inFlow(
    outline,
    entries.node,
    yield* printNested(entries, punctuation, tree, { commentsNeedBlank: true, respell }),
  );
}

function elementPrinter(block: BlockPrinter, finish: () => Edit): ElementPrinter {
  return {
    add: (element, made) => block.add(element, made),
    addWithout: (mapping, key) => block.addWithout(mapping, key),
    skip: (span) => block.skip(span),
    finish,
  };
}

function blockElements({ outline, node, run, style }: Entries): ElementPrinter {
  const block = BlockPrinter.of(asYaml(outline), node, run, style as YamlStyle);
  return elementPrinter(block, () => (block.isEmpty ? emptied(asYaml(outline), node, run, style) : block.finish()));
}

function gathering(outline: Outline, { start, end }: Span, style: DocumentStyle): ElementPrinter {
  const withComments = { start, end: endOfEntries(asYaml(outline), end, Infinity) };
  const block = new BlockPrinter(asYaml(outline), withComments, 0, style as YamlStyle);
  return elementPrinter(block, () => block.finishAlone());
}

function originsOf({ outline, nodes }: GatheredPart): Origin[] {
  const { source, starts } = outline;
  const documents = asYaml(outline).documentsOf(nodes);
  return documents.map(({ directives, nodes: { first } }) => ({ directives, at: { source, offset: starts[first] } }));
}

function join(parts: readonly GatheredPart[], lineBreak: string, report: Report): string {
  for (const { outline, nodes, input } of parts) warnOfLostAnchors(asYaml(outline), nodes, { ...report, input });
  const directives = mergeDirectives(parts.flatMap(originsOf));
  const texts = parts.map(({ text }) => text).filter((text) => text !== "");
  const lines = directives.length > 0 ? [...directives, "---", ...texts] : texts;
  if (parts.every(({ isEmpty }) => isEmpty)) lines.push("[]");
  return lines.join(lineBreak) + lineBreak;
}

function isBlock({ outline, node }: Pick<Entries, "outline" | "node">): boolean {
  return asYaml(outline).columnOf(node) !== undefined;
}

/** What keeps a flattened flow sequence valid. */
export function keepFlowValid({ outline, node }: Flattening): Steps<FixUp> {
  return atOnce<FixUp>({
    respell: (element) => (outline.coreText(element) === "" ? flowText(asYaml(outline), element) : undefined),
    reindent: (inside) => indentedInside(asYaml(outline), node, inside),
  });
}

export const YAML_PRINTERS: Printers = {
  styleOf: (outline, defaults) => new YamlStyle(asYaml(outline), defaults),
  propertiesOf: (entries, punctuation) =>
    isBlock(entries) ? blockProperties(entries) : flowProperties(entries, punctuation),
  nested,
  oneLine: (outline, node) => asFlow(asYaml(outline), node),
  blocks: { elementsOf: (entries) => (isBlock(entries) ? blockElements(entries) : undefined), gathering, join },
};
