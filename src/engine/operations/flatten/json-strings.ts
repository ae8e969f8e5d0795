import { STAND_INS } from "../../languages";
import { checkCount } from "../../model";
import { readWhole } from "../../parse";
import { countOf, type Steps } from "../../support";
import { isContainer, stringValue, type Outline, type ScalarSpelling } from "../../tree";

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The JSON array that a string literal holds, if each of its scalars means the same in the host language. */
export function* readJsonString(host: ScalarSpelling, text: string): Steps<Outline | undefined> {
  const content = stringValue(host, text);
  if (content === undefined || !content.trimStart().startsWith("[")) return undefined;
  checkCount("decodedElements", countOf(content, ","));
  if (!isStrictJson(content)) return undefined;
  // A lone surrogate was an escape in the string, and no file can hold it unescaped.
  if (/\p{Surrogate}/u.test(content)) return undefined;
  // JSON has line breaks only between tokens, where a space does as well.
  const outline = yield* readWhole(content.replace(/[\r\n]\s*/g, " "), STAND_INS.forJsonInStrings);
  for (let node = 0; node < outline.size; node++) {
    const kind = outline.kind(node);
    if (!isContainer(kind) && !host.readsAsJson(kind, outline.coreText(node))) return undefined;
  }
  return outline;
}
