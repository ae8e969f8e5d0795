import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { isList, isPrimitive, Kind, TypeForm, typeText, type NodeId, type Outline, type WrittenType } from "../tree";
import { declarationOf, isBareBraces, valueOf } from "./enclosing-value";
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
  element: NodeId,
  type: string,
  spelling: TypeSpelling,
): KeptReason | undefined {
  if (spelling.anything.test(type)) return undefined;
  const [kind, text] = [outline.kind(element), outline.coreText(element)];
  if (isPrimitive(kind) || kind === Kind.Template) {
    const types = spelling.typesOfLiteral?.(kind, text);
    return !types || types.test(type) ? undefined : "converts";
  }
  if (spelling.needsContext?.test(text)) return "givesType";
  return spelling.typesOfLiteral && spelling.converting?.test(type) ? "mayConvert" : undefined;
}

/** Stands for an element type that the rows cannot lose. */
const SAFE: unique symbol = Symbol("safe");

/** The type that the whole literal gives its innermost elements, if it writes one. */
function typeOfWhole({ outline, node }: Flattening, spelling: TypeSpelling): string | undefined | typeof SAFE {
  const declared = declarationOf(valueOf(outline, node, spelling), tokensOf(outline), spelling)?.type;
  // Braces that are returned or assigned have a type elsewhere, and a warning about it.
  if (!declared && isBareBraces(outline, node)) return SAFE;
  const own = outline.detailsOf(node)?.types?.[0];
  const written = innermostType(own, outline.source);
  // C#'s `new[]` takes the type of its rows.
  return written ?? (own?.isArray ? SAFE : innermostType(declared, outline.source));
}

/** The rows whose written type is not the whole literal's, and which one of their elements needs. */
export function* findRowsThatGiveTypes(flattening: Flattening, spelling: TypeSpelling): Steps<Map<NodeId, KeptReason>> {
  const { outline, node } = flattening;
  const reasons = new Map<NodeId, KeptReason>();
  const whole = spelling.needsContext ? typeOfWhole(flattening, spelling) : SAFE;
  if (whole === SAFE) return reasons;
  const budget = new StepBudget();
  // Those around the current node, the innermost last.
  const typedRows: { row: NodeId; type: string }[] = [];
  for (let inner = node + 1; inner < outline.skip(node);) {
    if (budget.isUsedUp(4)) yield;
    const around = typedRows.at(-1);
    if (around && outline.skip(around.row) <= inner) typedRows.pop();
    else if (isList(outline.kind(inner))) {
      const type = innermostType(outline.detailsOf(inner)?.types?.[0], outline.source);
      if (type !== undefined) typedRows.push({ row: inner, type });
      inner++;
    } else {
      const reason = around && around.type !== whole && whyTypeIsLost(outline, inner, around.type, spelling);
      if (reason) reasons.set(around.row, reason);
      inner = outline.skip(inner);
    }
  }
  return reasons;
}
