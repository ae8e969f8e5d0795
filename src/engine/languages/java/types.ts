const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)$/;

export const ANY_TYPE = "Object";

/** A type holds no strings, so a pattern finds its comments. */
export const COMMENT: RegExp = /\/\*[^]*?\*\/|\/\/.*(?:\r\n?|\n)/g;

export function withoutComments(type: string): string {
  return type.replace(COMMENT, " ").trim();
}

/** The type of the elements of an array or a collection. */
export function elementType(type: string): string {
  if (type.endsWith("]")) return type.replace(/\s*\[\s*\]$/, "");
  const [, name, argument] = /^([\w.\s]+)<\s*(?:\?\s*extends\s+)?([^?\s][^]*)>$/.exec(type) ?? [];
  return name && !name.trim().endsWith("Map") ? argument.trim() : ANY_TYPE;
}

/** A class that holds any literal that the type holds. `1` is a valid `long`, but no `Long`. */
export function boxed(type: string): string {
  if (type === "int") return "Integer";
  if (type === "boolean") return "Boolean";
  return PRIMITIVE.test(type) ? ANY_TYPE : type;
}

/** Only such an array is spread over a varargs parameter. */
export function isArrayOfObjects(type: string): boolean {
  return type.endsWith("]") && !PRIMITIVE.test(elementType(type));
}
