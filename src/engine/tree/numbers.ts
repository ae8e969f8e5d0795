import { Kind } from "./kinds";

/** A number's sign apart from its digits, without separators and in lower case. */
function splitSign(text: string): { isNegative: boolean; digits: string } {
  return { isNegative: text.startsWith("-"), digits: text.replace(/^[+-]\s*|_/g, "").toLowerCase() };
}

/** A number is an integer if it is spelled as one: `1.0` and `1e3` are not. */
export function numberKind(text: string): Kind {
  return /^(?:0[xob][\da-f]+|\d+)[nl]?$/.test(splitSign(text).digits) ? Kind.Integer : Kind.Decimal;
}

/** The exact value of an integer in any base, with any suffix. A leading zero makes it octal. */
export function integerValue(text: string): bigint | undefined {
  const { isNegative, digits } = splitSign(text);
  try {
    const value = BigInt(digits.replace(/[nl]$/, "").replace(/^0(?=[0-7]+$)/, "0o"));
    return isNegative ? -value : value;
  } catch {
    return undefined;
  }
}

/** NaN if the text is more than a plain decimal number. */
export function decimalValue(text: string): number {
  const { isNegative, digits } = splitSign(text);
  return isNegative ? -Number(digits) : Number(digits);
}

/** Whether a float of 16, 32 or 64 bits holds this value as it is. */
export function fitsFloat(value: number, bits: number): boolean {
  if (bits !== 16) return bits === 64 || Math.fround(value) === value;
  // Half precision has 11 significant bits, and none below 2 to the power of -24.
  const spacing = 2 ** Math.max(Math.floor(Math.log2(Math.abs(value))) - 10, -24);
  return Math.abs(value) <= 65_504 && value % spacing === 0;
}

/** Equal for two numbers exactly when their digits say the same, however many there are. */
export function exactValue(text: string): string {
  const whole = numberKind(text) === Kind.Integer ? integerValue(text) : undefined;
  const { isNegative, digits } = splitSign(whole === undefined ? text : String(whole));
  const [, before, after = "", exponent = "0"] = /^(\d*)(?:\.(\d*))?(?:e\+?(-?\d+))?[fd]?$/.exec(digits) ?? [];
  if (before === undefined) return digits;
  const all = (before + after).replace(/^0+/, "");
  let end = all.length;
  while (all[end - 1] === "0") end--;
  if (end === 0) return "0";
  return `${isNegative ? "-" : ""}${all.slice(0, end)}e${BigInt(exponent) + BigInt(all.length - end - after.length)}`;
}
