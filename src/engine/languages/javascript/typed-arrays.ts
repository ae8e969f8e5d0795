import { decimalValue, fitsFloat, integerValue, isNumber, Kind, type Outline } from "../../tree";

export const TYPED_ARRAY = "(?:Float(?:16|32|64)|(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Big(?:Int|Uint)64)Array";

/** Whether `Float32Array` and its kin hold a number as it is written. */
function fitsFloatArray(kind: Kind, text: string, bits: number): boolean {
  const whole = kind === Kind.Integer ? integerValue(text) : undefined;
  return fitsFloat(whole === undefined ? decimalValue(text) : Number(whole), bits);
}

/** The same for `Int8Array`, `BigUint64Array` and their kin. They turn `-0` into `0`. */
function fitsIntegerArray(kind: Kind, text: string, bits: number, name: string): boolean {
  const value = kind === Kind.Integer ? integerValue(text) : undefined;
  if (value === undefined || (value === 0n && text.startsWith("-") && !text.endsWith("n"))) return false;
  return value === (name.includes("Uint") ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}

/** A typed array converts what it is given, so its text shows its elements only if none needs that. */
export function convertsElement(outline: Outline, node: number, name: string): boolean {
  const bits = Number(/\d+/.exec(name)?.[0]);
  return outline.some(outline.contentsOf(node), (child) => {
    const [kind, text] = [outline.kind(child), outline.coreText(child)];
    if (!isNumber(kind) || /NaN|Infinity/.test(text) || text.endsWith("n") !== name.startsWith("Big")) return true;
    return !(name.startsWith("Float") ? fitsFloatArray(kind, text, bits) : fitsIntegerArray(kind, text, bits, name));
  });
}
