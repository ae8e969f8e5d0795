const BOXES: ReadonlyMap<string, string> = new Map([
  ["boolean", "Boolean"],
  ["byte", "Byte"],
  ["char", "Character"],
  ["short", "Short"],
  ["int", "Integer"],
  ["long", "Long"],
  ["float", "Float"],
  ["double", "Double"],
]);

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

export function isPrimitiveType(type: string): boolean {
  return BOXES.has(type);
}

export function boxed(type: string): string {
  return BOXES.get(type) ?? type;
}

export function withoutDimensions(type: string): string {
  return type.replace(/(?:\s*\[\s*\])+$/, "");
}

/** Only such an array is spread over a varargs parameter. */
export function isArrayOfObjects(type: string): boolean {
  return type.endsWith("]") && !isPrimitiveType(elementType(type));
}
