import { tokensOf } from "../../lex/tokens";
import { oncePer } from "../../support";
import { isPrimitive, TypeForm, typeText, type NodeId, type Outline, type WrittenType } from "../../tree";
import { isBareBraces } from "../../types/enclosing-value";

// C lets a struct go without its braces. In `P n[2][2] = {{1, 2}, {3, 4}}`, the 1 and the 2 are then one element.

const NEVER_STRUCT = /\*$|\b(?:enum|w?string(?:_view)?)$/;
/** The number types of Arduino, OpenGL, Windows, Qt, SDL, Linux and the standard library. */
const WELL_KNOWN_NUMBER =
  /^(?:std::)?(?:byte|word|boolean|GL(?:u?(?:byte|short|int(?:64)?)|float|double|half|fixed|enum|sizei|boolean|clampf|char)|BYTE|[DQ]?WORD|BOOL|FLOAT|DOUBLE|U?(?:CHAR|SHORT|INT|LONG)(?:8|16|32|64)?|q(?:real|u?int(?:8|16|32|64))|(?:[US]int|u?int|float|_{0,2}[usif])(?:8|16|32|64|128)(?:_t)?|u_?(?:char|short|int|long)|u?int_(?:fast|least)\d+_t|(?:u?intptr|u?intmax|ptrdiff|ssize|wchar|char\d+)_t)$/;
const STRUCT = /\b(?:struct|class|union)\s+(\w+)\s*[{:;]|\}\s*(\w+)\s*;/g;
const SCALAR_ALIAS =
  /\benum\s+(?:class\s+)?(\w+)|\benum\b[^{};]*\{[^{}]*\}\s*(\w+)|\btypedef\s+(?:\w+\s+)*?(?:char|short|int|long|unsigned|float|double|u?int\d+_t)\s+(\w+)\s*;/g;

/** For each name that a text defines as a type, whether it is a struct. */
const definitionsIn = oncePer<Outline, Map<string, boolean>>(({ source }) => {
  const namesIn = (pattern: RegExp, value: boolean): [string, boolean][] =>
    Array.from(source.matchAll(pattern), (found) => [found.slice(1).join(""), value]);
  return new Map([...namesIn(STRUCT, true), ...namesIn(SCALAR_ALIAS, false)]);
});

export interface BareStructs {
  /** The type that may be a struct. */
  name: string;
  /** The innermost rows, which have a fixed size. */
  rows: NodeId[];
  /** The text shows that it is a struct, and that a row holds its fields. */
  isSure: boolean;
}

/** The rows of a literal that may hold the fields of structs, and not whole elements. */
export function findBareStructs(
  outline: Outline,
  node: NodeId,
  whole: WrittenType | undefined,
): BareStructs | undefined {
  let [rows, type] = [[node], whole];
  for (; type?.isArray && type.members[0].isArray; [type] = type.members)
    rows = rows.flatMap((row) => outline.rowsOf(row));
  if (type === whole || !type?.size || type.members[0].form !== TypeForm.Alias) return undefined;
  const [element] = type.members;
  const name = typeText(element, outline.source);
  const tokens = tokensOf(outline);
  const word = tokens.text(tokens.nodeFrom(element.start) - 1);
  const isShown = /^(?:struct|union)$/.test(word) || (word === "enum" ? false : definitionsIn(outline).get(name));
  if (isShown === undefined && WELL_KNOWN_NUMBER.test(name)) return undefined;
  const loose = rows.flatMap((row) => outline.childrenOf(row)).filter((child) => !isBareBraces(outline, child));
  if (isShown === false || name === "" || NEVER_STRUCT.test(name) || loose.length === 0) return undefined;
  return { name, rows, isSure: isShown === true && loose.some((child) => isPrimitive(outline.kind(child))) };
}
