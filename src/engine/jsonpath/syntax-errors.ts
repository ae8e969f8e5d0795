import { showValue } from "../model";
import { excerpt, type Offset } from "../support";

// Tags[?Key=='Name']  →  write @.Key for a property, or 'Key' for a string

/** Why a part of a path is not valid, and where in it. */
export interface PathError {
  cause: string;
  offset: Offset;
}

/**
 * What people write who know JMESPath, JavaScript or an older JSONPath. Of those at an error's place, the first counts.
 * In the advice, `%` stands for what was written.
 */
const MISTAKES: readonly (readonly [pattern: RegExp, advice: string])[] = [
  [/=~/g, "use match or search for a pattern, as in search(@.name, '^a')"],
  [/===/g, "write == for %"],
  [/!==|<>/g, "write != for %"],
  [/=>/g, "write >= for %"],
  [/=</g, "write <= for %"],
  [/(?<![=!<>])=(?!=)/g, "write == to compare"],
  [/`[^`]*`?/g, "put a string in single or double quotes, and a number in none"],
  [/(?<=[\s)'"])(?:and|or|not)\b|(?<=[?(])not\b/gi, "write &&, || and ! for and, or and not"],
  [/(?<=[=<>]\s*)[[{]/g, "a filter has no arrays or objects of its own. To find an empty one, use length"],
  [/(?<=[^\s=<>!&|(,?[]\s+)\p{L}+/gu, "% is no operator. There are ==, !=, <, <=, >, >=, && and ||"],
  [/(?<=[@$\]\p{L}\p{N}_]\.)[@$\d][\p{L}\p{N}_-]*/gu, "write this key as ['%'], with no dot before it"],
  [
    /(?<=\[\s*)\(/g,
    "nothing is run in a path. Write [-1] for the last element, or begin a filter with a question mark",
  ],
  [/\b(?:True|TRUE|False|FALSE|None|NULL|nil)\b/g, "the only words for values are true, false and null"],
  [
    /(?<=[?(!=<>&|]\s*)(?!(?:true|false|null)\b)\p{L}[\p{L}\p{N}_-]*(?![\p{L}\p{N}_(-])/gu,
    "write @.% for a property, or '%' for a string",
  ],
];

/** The messages of json-p3 that speak of its own parts, and ours for them. */
const PARSER_TERMS: readonly (readonly [pattern: RegExp, cause: string])[] = [
  [/non-singular|ValueType/, "this must be a single value, with no wildcard, slice, filter or .. in its path"],
  [/NodesType/, "this must be a path that begins with @ or $"],
];

/** Puts the reason why json-p3 refuses some brackets in plain words. */
export function explainRefusal(brackets: string, offset: Offset, message: string): PathError {
  // The message ends with an excerpt, and with offsets that are not the path's.
  const cause = message.replace(/(?: at index \d+)? \('[^]*':-?\d+\)$/, "").replaceAll("  ", " ");
  if (!/^(?:unexpected|expected) /.test(cause) || cause === "unexpected end of expression")
    return { cause: PARSER_TERMS.find(([pattern]) => pattern.test(cause))?.[1] ?? cause, offset };
  for (const [pattern, advice] of MISTAKES)
    for (const { 0: found, index } of brackets.matchAll(pattern))
      // The parser stops after a word that might have named a function.
      if (index <= offset && offset <= index + found.length)
        return { cause: advice.replaceAll("%", () => excerpt(found)), offset: index };
  const [unexpected] = /^[\p{L}\p{N}_]+|^[^]/u.exec(brackets.slice(offset)) ?? [];
  return { cause: `${showValue(unexpected)} is not expected here`, offset };
}
