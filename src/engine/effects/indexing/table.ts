import type { Target } from "../../locate/target";
import { lineBefore, lineEnd } from "../../support";
import { Kind, type NodeId, type Outline } from "../../tree";
import type { Code } from "../code";
import type { Variable } from "../variables";

/** The length of the rows at one level, with the name that its type gives it. */
export interface Width {
  count: number;
  name?: string;
}

/** The levels that an edit removes from a literal whose rows are equally long. */
export interface Table {
  rowCount: number;
  /** One for each removed level, the outermost first. */
  widths: Width[];
  /** Its own elements cannot be assigned to, though those of its rows may have been. */
  isReadOnly: boolean;
}

/** A spread, or Dart's `if` and `for`, stands for any number of elements. */
const MANY = /^(?:\.\.|\*|\?|(?:if|for|await for)\b)|\.\.\.$/;

function isOneElement(outline: Outline, node: NodeId): boolean {
  const kind = outline.kind(node);
  if (outline.isSpread(node) || kind === Kind.Hole || kind === Kind.FilledHole) return false;
  return kind !== Kind.Unknown || !MANY.test(outline.coreText(node));
}

function isIndexed(outline: Outline, node: NodeId): boolean {
  return outline.isList(node) && outline.kind(node) !== Kind.Set && !outline.detailsOf(node)?.dropsRepeats;
}

/** The table that a variable is given, if it is given nothing else. */
export function flattenedTable(
  { receivers }: Variable,
  { target, removedLevels: levels }: { target: Target; removedLevels?: number },
  { tokens, language, naming }: Code,
): Table | undefined {
  const { outline, node, document } = target;
  const [{ at, token, isWhole, isShared, isDeclared, isMember, type: declared }] = receivers;
  const isOwnField = isMember && /^(?:this|self)\.\w+$/.test(tokens.text(token)) && !naming.isStaticallyTyped;
  const isOwn = isDeclared || isOwnField || (!isMember && !naming.isStaticallyTyped);
  if (!levels || document || receivers.length > 1 || !isWhole || isShared || !isOwn) return undefined;
  const widths: Width[] = [];
  let type = declared ?? outline.detailsOf(node)?.types?.[0];
  for (let level = 0, rows = [node]; level <= levels; level++, type = type?.members[0]) {
    const count = outline.countChildren(rows[0]);
    const fits = (row: NodeId): boolean =>
      isIndexed(outline, row) &&
      outline.countChildren(row) === count &&
      !outline.someChild(row, (element) => !isOneElement(outline, element));
    if (count === 0 || !rows.every(fits)) return undefined;
    const size = type?.size && outline.source.slice(type.size.start, type.size.end);
    widths.push({ count, name: size && /^[A-Za-z_]\w*$/.test(size) ? size : undefined });
    if (level < levels) rows = rows.flatMap((row) => outline.childrenOf(row));
  }
  const { source } = outline;
  const head = lineBefore(source, at.end) + source.slice(at.end, outline.insideOf(node).start);
  const statement =
    head + source.slice(outline.ends[node], lineEnd(source, outline.ends[node], outline.ends[node] + 40));
  const isReadOnly = outline.kind(node) === Kind.Tuple || language.indexing?.readOnly?.test(statement) === true;
  return { rowCount: widths[0].count, widths: widths.slice(1), isReadOnly };
}
