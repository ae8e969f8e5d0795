import { rejectBreakingOut } from "../../locate/enclosure";
import type { Target } from "../../locate/target";
import { frameOfEntries, removeRun } from "../../print/frame";
import { FramePrinter } from "../../print/frame-printer";
import { keepUnderHeadings } from "../../print/headings";
import type { Entries } from "../../print/printer-interfaces";
import type { Edit } from "../../support";
import type { FixUp } from "../../types/flattening";
import type { Sink } from "./filter";
import type { Opener } from "./opener";
import { DEFAULT_SEPARATOR, findSeparator } from "./separator";

/** Takes the new elements of one run, and gives the edits that put them in its place. */
export interface RunPrinter {
  sink: Sink;
  finish(isEmpty: boolean): Edit[];
}

/** @param shift how far earlier edits on its line move the array */
export function bracketedRun(
  target: Target,
  entries: Entries,
  opener: Opener,
  fixUp: FixUp,
  shift: number,
): RunPrinter {
  const { outline, node, run, isPartial, layout, style } = entries;
  const { commentsNeedBlank, keepsSplices, needsCommaAtLineEnd } = target.language.writing ?? {};
  const { respell, reindent, needsTrailingComma } = fixUp;
  const { start, end, hasComma } = frameOfEntries(entries, needsTrailingComma);
  const separator = (): string => findSeparator(outline, run, opener) ?? DEFAULT_SEPARATOR;
  const printer = new FramePrinter(
    { outline, node, start, end, isPartial, layout, shift, separator, respell, commentsNeedBlank, keepsSplices },
    style,
  );
  return {
    sink: printer,
    finish(isEmpty): Edit[] {
      const printed = printer.finish(hasComma, needsCommaAtLineEnd);
      const aligned =
        layout === "preserve" && !isPartial ? (keepUnderHeadings(outline, node)?.(printed) ?? printed) : printed;
      const edit = { start, end, text: reindent?.(aligned) ?? aligned };
      rejectBreakingOut(target, edit);
      return isPartial && isEmpty ? removeRun(outline, node, run, edit.text) : [edit];
    },
  };
}
