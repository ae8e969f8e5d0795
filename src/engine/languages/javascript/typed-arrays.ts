import { decimalValue, fitsFloat, integerValue, isNumber, Kind, type Outline } from "../../tree";

export const TYPED_ARRAY = "(?:Float(?:16|32|64)|(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Big(?:Int|Uint)64)Array";

/** A typed array converts what it is given, so its text shows its elements only if none needs that. */
export function convertsElement(outline: Outline, node: number, name: string): boolean {
  const isFloat = name.startsWith("Float");
  const isBig = name.startsWith("Big");
  const bits = Number(/\d+/.exec(name)?.[0]);
  const least = name.includes("Uint") ? 0n : -(1n << BigInt(bits - 1));
  const beyond = least + (1n << BigInt(bits));
  for (const child of outline.childrenOf(node)) {
    const kind = outline.kind(child);
    const text = outline.coreText(child);
    const isNumeral = isNumber(kind) && !/NaN|Infinity/.test(text) && text.endsWith("n") === isBig;
    const value = isNumeral && kind === Kind.Integer ? integerValue(text) : undefined;
    if (isNumeral && isFloat && fitsFloat(value === undefined ? decimalValue(text) : Number(value), bits)) continue;
    const isNegativeZero = value === 0n && text.startsWith("-") && !isBig;
    if (!isFloat && value !== undefined && value >= least && value < beyond && !isNegativeZero) continue;
    return true;
  }
  return false;
}
