import type { Edit } from "../support";
import { NO_NODE } from "../tree";
import { DocumentStyle } from "./document-style";
import { frameOfEntries } from "./frame";
import { FramePrinter } from "./frame-printer";
import { printNested } from "./nested-printer";
import { onOneLine } from "./one-line";
import type { Entries, Printers, PropertyPrinter, Punctuation } from "./printer-interfaces";

export function printerOfEntries(
  entries: Entries,
  comma: string,
  commentsNeedBlank?: boolean,
): { printer: FramePrinter; finish: () => Edit } {
  const { outline, node, isPartial, layout, style } = entries;
  const { start, end, hasComma } = frameOfEntries(entries);
  const separator = (): string => comma;
  const printer = new FramePrinter(
    { outline, node, start, end, isPartial, layout, shift: 0, separator, commentsNeedBlank },
    style,
  );
  return { printer, finish: () => ({ start, end, text: printer.finish(hasComma) }) };
}

function propertiesOf(entries: Entries, { colonAfter, comma }: Punctuation): PropertyPrinter {
  const { starts, ends } = entries.outline;
  const { printer, finish } = printerOfEntries(entries, comma);
  return {
    keep: (key) => printer.addMember(starts[key], "", starts[key], ends[key + 1]),
    addPrefixed: (start, key) => printer.addMember(starts[key], start, starts[key] + 1, ends[key + 1]),
    add(newKey, key, value): void {
      // An element has no colon to keep, and neither has the shorthand `{rows}`.
      if (key === NO_NODE || starts[key] === starts[value])
        printer.addMember(starts[value], newKey + colonAfter(newKey), starts[value], ends[value]);
      else printer.addMember(starts[key], newKey, ends[key], ends[value]);
    },
    finish,
  };
}

/** For every language whose containers stand in brackets, with commas between their entries. */
export const BRACKET_PRINTERS: Printers = {
  styleOf: ({ source }, defaults) => new DocumentStyle(source, defaults),
  propertiesOf,
  nested: printNested,
  oneLine: onOneLine,
};
