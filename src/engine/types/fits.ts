import { Kind, TypeForm, typeText, type WrittenType } from "../tree";
import { alternatives, type ElementCounts } from "./rewrite";

const FRACTIONS = "number|num|float(?:32|64)?|double|f32|f64";

/** What languages call the type of each kind of literal. */
const TYPE_NAMES: Readonly<Partial<Record<Kind, RegExp>>> = {
  [Kind.Integer]: new RegExp(`^(?:int(?:eger|32|64)?|long|[iu](?:32|64)|${FRACTIONS})$`, "i"),
  [Kind.Decimal]: new RegExp(`^(?:${FRACTIONS})$`, "i"),
  [Kind.String]: /^str(?:ing)?$/i,
  [Kind.Template]: /^str(?:ing)?$/i,
  [Kind.Boolean]: /^bool(?:ean)?$/i,
  [Kind.Null]: /^(?:null|undefined|None)$/,
};

/** Whether a list's type, as it is written, already takes the flattened elements. */
export function fitsAsWritten({ form, members, size }: WrittenType, { kinds }: ElementCounts, source: string): boolean {
  if (form !== TypeForm.List || size) return false;
  const names = alternatives(members[0]).map((type) => typeText(type, source));
  const takes = (pattern: RegExp | undefined): boolean => names.some((name) => pattern?.test(name));
  // A name in a list of scalars is taken for one of them.
  return kinds.every((kind) =>
    kind === Kind.Unknown ? Object.values(TYPE_NAMES).some(takes) : takes(TYPE_NAMES[kind]),
  );
}
