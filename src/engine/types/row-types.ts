import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import { matchAt, type Edit, type Steps } from "../support";
import { isList, Kind, TypeForm, typeText, type NodeId, type Outline, type TokenId, type WrittenType } from "../tree";
import { declarationOf, valueOf } from "./enclosing-value";
import type { Flattening } from "./flattening";
import type { ElementCounts } from "./rewrite";
import type { TypeSpelling } from "./spelling";

// In `listOf(longArrayOf(1))` and `[<double>[1]]`, only the row says what the 1 is.

function innermostText(type: WrittenType, source: string): string {
  while (type.form === TypeForm.List) [type] = type.members;
  return typeText(type, source);
}

/** The element type that a row's own head gives. */
function ownElementType(outline: Outline, row: NodeId, spelling: TypeSpelling): string | undefined {
  const type = outline.detailsOf(row)?.types?.[0];
  return type
    ? innermostText(type, outline.source)
    : spelling.impliedElement?.(matchAt(/\w+/y, outline.source, outline.coreOf(row).start) ?? "");
}

/** An integer, or an expression whose value is a literal one, as in `1 + 2` and `flag ? 1 : 2`. */
function isIntegerLiteral(outline: Outline, node: NodeId): boolean {
  if (outline.kind(node) !== Kind.Unknown) return outline.kind(node) === Kind.Integer;
  const tokens = tokensOf(outline);
  const run = tokens.runIn(outline.coreOf(node));
  const hasBranches = tokens.hasText(run, "?", "??", "if", "for");
  const isOther = (token: TokenId): boolean => tokens.isName(token) || tokens.kind(token) === Kind.Decimal;
  return (
    tokens.some(run, (token) => tokens.kind(token) === Kind.Integer) && (hasBranches || !tokens.some(run, isOther))
  );
}

/** The rows with integers in them, each with the type that it makes of those. */
function rowsOfIntegers({ outline, node }: Flattening, spelling: TypeSpelling): Map<NodeId, string | undefined> {
  const rows = new Map<NodeId, string | undefined>();
  const given = new Map<NodeId, string | undefined>();
  for (let row = node; row < outline.skip(node); row++) {
    if (!isList(outline.kind(row))) continue;
    given.set(
      row,
      row === node ? undefined : (ownElementType(outline, row, spelling) ?? given.get(outline.parentOf(row))),
    );
    if (outline.some(outline.contentsOf(row), (child) => isIntegerLiteral(outline, child)))
      rows.set(row, given.get(row));
  }
  return rows;
}

function soleConvertingType(
  rows: ReadonlyMap<NodeId, string | undefined>,
  { converting }: TypeSpelling,
): string | undefined {
  const [type, ...others] = new Set(rows.values());
  return type !== undefined && others.length === 0 && converting?.test(type) ? type : undefined;
}

/** Such rows are flattened only if their type is, or can become, the whole literal's. */
export function* findRowsOfOwnType(
  flattening: Flattening,
  spelling: TypeSpelling,
): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const { outline, node } = flattening;
  const rows = rowsOfIntegers(flattening, spelling);
  const converting = [...rows].filter(([, type]) => type !== undefined && spelling.converting?.test(type));
  if (converting.length === 0) return new Map();
  const written =
    outline.detailsOf(node)?.types?.[0] ??
    declarationOf(valueOf(outline, node, spelling), tokensOf(outline), spelling)?.type;
  const { shallowest, deepest, hasRows } = yield* flattening.countElements();
  const moved = hasRows ? undefined : soleConvertingType(rows, spelling);
  const whole = shallowest !== deepest ? undefined : written ? innermostText(written, outline.source) : moved;
  const reasons = new Map<NodeId, KeptReason>();
  for (const [inner, type] of converting.filter(([, each]) => each !== whole)) {
    let row = inner;
    while (ownElementType(outline, row, spelling) !== type) row = outline.parentOf(row);
    reasons.set(row, "converts");
  }
  return reasons;
}

/** Gives a literal with no type of its own the one that its rows had. */
export function movedRowType(
  flattening: Flattening,
  { shallowest, deepest, count, hasRows }: ElementCounts,
  spelling: TypeSpelling,
): Edit[] {
  const { outline, node } = flattening;
  const type = soleConvertingType(rowsOfIntegers(flattening, spelling), spelling);
  const place = spelling.typeArgumentPlace?.(outline, node);
  if (type === undefined || place === undefined || shallowest !== deepest || count === 0 || hasRows) return [];
  return [{ start: place, end: place, text: `<${type}>` }];
}
