import type { Edit } from "../../support";
import type { Index } from "./subscripts";
import type { Table, Width } from "./table";

/** How one file writes an index. */
export interface IndexStyle {
  /** The index of the first element. */
  first: number;
  space: "" | " ";
  needsParentheses(index: Index, operator: "*" | "+"): boolean;
}

/** A part of the flat index: some text, or an index that stays where it is with text around it. */
type Term = { before: string; index?: Index; after: string };

function productOf(widths: readonly Width[]): number {
  return widths.reduce((product, { count }) => product * count, 1);
}

/** `3`, `W` or `H * W`, as factors. A width of 1 is left out. */
function factorsOf(widths: readonly Width[]): string[] {
  const number = productOf(widths.filter(({ name }) => !name));
  return [...widths.flatMap(({ name }) => name ?? []), ...(number > 1 ? [String(number)] : [])];
}

/** The terms of `y * 3 + x`. Numbers that stand together are added up, and those that add nothing are left out. */
function termsOf(indexes: readonly Index[], { widths }: Table, style: IndexStyle): Term[] {
  const times = `${style.space}*${style.space}`;
  const areAllNumbers = indexes.every(({ value }) => value !== undefined);
  const parts: ({ index: Index; factors: string[]; isLast: boolean } | string | number)[] = [];
  for (const [level, index] of indexes.entries()) {
    const [inner, isLast] = [widths.slice(level), level === widths.length];
    // Only the last index keeps the first element's number.
    const value = index.value === undefined ? undefined : index.value - (isLast ? 0 : style.first);
    const previous = parts.at(-1);
    if (value === undefined) parts.push({ index, factors: factorsOf(inner), isLast });
    else if (value === 0) continue;
    else if (!areAllNumbers && inner.some(({ name }) => name))
      parts.push([...(value > 1 ? [value] : []), ...factorsOf(inner)].join(times));
    else if (typeof previous === "number") parts[parts.length - 1] = previous + value * productOf(inner);
    else parts.push(value * productOf(inner));
  }
  if (parts.length === 0) parts.push(0);
  return parts.map((part) => {
    if (typeof part !== "object") return { before: String(part), after: "" };
    const { index, factors, isLast } = part;
    const isShifted = style.first > 0 && !isLast;
    const operator = factors.length > 0 && !isShifted ? "*" : "+";
    const isWrapped = (parts.length > 1 || factors.length > 0 || isShifted) && style.needsParentheses(index, operator);
    const [open, close] = isWrapped ? ["(", ")"] : ["", ""];
    const shifted = isShifted ? `${style.space}-${style.space}${style.first})` : "";
    return { before: (isShifted ? "(" : "") + open, index, after: close + shifted + ["", ...factors].join(times) };
  });
}

/** The edits that make one index of several. Each index that is no number stays in place, with any uses inside it. */
export function flatIndexEdits(indexes: readonly Index[], table: Table, style: IndexStyle): Edit[] {
  const edits: Edit[] = [];
  let [start, text] = [indexes[0].start, ""];
  for (const [position, { before, index, after }] of termsOf(indexes, table, style).entries()) {
    text += (position > 0 ? `${style.space}+${style.space}` : "") + before;
    if (!index) continue;
    edits.push({ start, end: index.start, text });
    [start, text] = [index.end, after];
  }
  edits.push({ start, end: indexes[indexes.length - 1].end, text });
  return edits.filter((edit) => edit.start < edit.end || edit.text !== "");
}
