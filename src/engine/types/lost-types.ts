import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { isList, isPrimitive, Kind, TypeForm, typeText, type Outline, type WrittenType } from "../tree";
import { declarationOf, isBareBraces, valueOf } from "./around";
import type { Flattening } from "./flattening";
import type { TypeSpelling } from "./spelling";

// In `[Array<Double>([1]), "x"]`, only the row says that the 1 is a double. Such a row is left as it is.

/** The type of the innermost elements, if it is written. */
function innermostType(type: WrittenType | undefined, source: string): string | undefined {
  if (type?.form !== TypeForm.List) return undefined;
  while (type.form === TypeForm.List) [type] = type.members;
  return type.form === TypeForm.Bare ? undefined : typeText(type, source).replace(/\?$/, "") || undefined;
}

/** Why an element would not have the row's type without the row. */
function whyTypeIsLost(
  outline: Outline,
  element: number,
  type: string,
  spelling: TypeSpelling,
): KeptReason | undefined {
  const [kind, text] = [outline.kind(element), outline.coreText(element)];
  if (isPrimitive(kind) || kind === Kind.Template) {
    const types = spelling.typesOfLiteral?.(kind, text);
    return !types || types.test(type) ? undefined : "converts";
  }
  if (spelling.needsContext?.test(text)) return "givesType";
  return spelling.typesOfLiteral && spelling.converting?.test(type) ? "mayConvert" : undefined;
}

/** The rows whose written type is not the whole literal's, and which one of their elements needs. */
export function* findRowsThatGiveTypes(
  { outline, node }: Flattening,
  spelling: TypeSpelling,
): Steps<Map<number, KeptReason>> {
  const { source } = outline;
  const reasons = new Map<number, KeptReason>();
  const declared = declarationOf(valueOf(outline, node, spelling), tokensOf(outline), spelling)?.type;
  // Braces that are returned or assigned have a type elsewhere, and a warning about it.
  if (!spelling.needsContext || (!declared && isBareBraces(outline, node))) return reasons;
  const own = outline.detailsOf(node)?.types?.[0];
  // An array's `new[]` takes the type of its rows.
  if (own?.isArray && innermostType(own, source) === undefined) return reasons;
  const whole = innermostType(own, source) ?? innermostType(declared, source);
  const budget = new StepBudget();
  const typedRows: { row: number; type: string }[] = [];
  for (let inner = node + 1; inner < outline.skip(node);) {
    if (budget.isUsedUp(typedRows.length > 0 ? 10 : 1)) yield;
    while (typedRows.length > 0 && outline.skip(typedRows[typedRows.length - 1].row) <= inner) typedRows.pop();
    const isRow = isList(outline.kind(inner));
    const type = isRow ? innermostType(outline.detailsOf(inner)?.types?.[0], source) : undefined;
    if (type !== undefined) typedRows.push({ row: inner, type });
    const around = isRow ? undefined : typedRows.at(-1);
    const isLost = around !== undefined && around.type !== whole && !spelling.anything.test(around.type);
    const reason = isLost ? whyTypeIsLost(outline, inner, around.type, spelling) : undefined;
    if (around && reason) reasons.set(around.row, reason);
    inner = isRow ? inner + 1 : outline.skip(inner);
  }
  return reasons;
}
