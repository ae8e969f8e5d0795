import type { YamlOutline } from "../../languages/yaml/outline";
import { BlockPrinter } from "../../languages/yaml/print/block-printer";
import { MAX_IMPLICIT_KEY } from "../../languages/yaml/print/block-writer";
import type { YamlStyle } from "../../languages/yaml/print/style";
import { flowText, indentedInside } from "../../languages/yaml/print/values";
import { warn } from "../../model";
import { Printer } from "../../print/printer";
import { frameOfLiteral, frameOfRun } from "../../print/runs";
import type { Edit } from "../../support";
import { Kind } from "../../tree";
import type { Leaf, LeafPrinter } from "./leaves";
import type { ObjectRewrite, Punctuation } from "./objects";
import { YamlKeys } from "./yaml-keys";

/** Prints paths in the style of their mapping. */
export function yamlPrinter(object: ObjectRewrite, outline: YamlOutline, { comma }: Punctuation): LeafPrinter {
  const { node, run, isPartial, rules, style, report } = object;
  const keys = new YamlKeys(outline, node);
  const keyOf = ({ path, value }: Leaf): string =>
    keys.path(path().name, value, (key) => {
      if (outline.kind(key) !== Kind.String) warn(report, { code: "keyNoString" });
    });
  if (outline.columnOf(node) !== undefined) {
    const block = BlockPrinter.of(outline, node, run, style as YamlStyle);
    return {
      add: (leaf) => (leaf.isRenamed ? block.addMember(keyOf(leaf), leaf.value) : block.keepMember(leaf.key)),
      finish: () => block.finish(),
    };
  }
  const { start, end, hasComma } = isPartial
    ? frameOfRun(object.outline, run)
    : frameOfLiteral(object.outline, node, false);
  const frame = {
    outline: object.outline,
    node,
    start,
    end,
    isPartial,
    layout: rules.layout,
    shift: 0,
    commentsNeedBlank: true,
  };
  const printer = new Printer({ ...frame, separator: (): string => comma }, style);
  return {
    add(leaf): void {
      const { key, value, isRenamed } = leaf;
      if (!isRenamed)
        return printer.addMember(outline.entryStart(key), "", outline.entryStart(key), outline.ends[value]);
      const text = keyOf(leaf);
      printer.add(value, `${text.length > MAX_IMPLICIT_KEY ? "? " : ""}${text}: ${flowText(outline, value)}`);
    },
    finish: () => inFlow(outline, node, { start, end, text: printer.finish(hasComma) }),
  };
}

/** Completes an edit in a flow mapping. One that had no braces needs them for more than one member. */
export function inFlow(outline: YamlOutline, node: number, edit: Edit): Edit {
  const text = indentedInside(outline, node, edit.text);
  return { ...edit, text: outline.isPair(node) ? `{${text}}` : text };
}
