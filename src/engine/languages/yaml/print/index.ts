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
import { atOnce, hasLineBreak, type Edit, type Span, type Steps } from "../../../support";
import type { NodeId, Outline } from "../../../tree";
import type { FixUp, Flattening } from "../../../types/flattening";
import { rejectLostAnchors, warnOfLostAnchors } from "../anchors";
import { mergeDirectives, type Origin } from "../directives";
import { asYaml, type YamlOutline } from "../outline";
import { BlockPrinter } from "./block-printer";
import { MAX_IMPLICIT_KEY } from "./block-writer";
import { asFlow, flowText, indentedInside } from "./moved-text";
import { BlockTreePrinter } from "./nested-blocks";
import { endOfEntries } from "./notes";
import { YamlStyle } from "./style";

// A collection keeps its style. Blocks have printers of their own, and flow style adapts those for brackets.

/** Completes an edit in a flow mapping. One that had no braces needs them for more than one property. */
function inFlow(outline: YamlOutline, node: NodeId, edit: Edit): Edit {
  const text = indentedInside(outline, node, edit.text);
  return { ...edit, text: outline.isPair(node) ? `{${text}}` : text };
}

function blockProperties(entries: Entries): PropertyPrinter {
  const block = BlockPrinter.of(entries);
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

function gathering(outline: Outline, { start, end }: Span, style: DocumentStyle): ElementPrinter {
  const withComments = { start, end: endOfEntries(asYaml(outline), end, Infinity) };
  return new BlockPrinter(asYaml(outline), withComments, 0, style as YamlStyle);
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
  blocks: { elementsOf: (entries) => (isBlock(entries) ? BlockPrinter.of(entries) : undefined), gathering, join },
};
