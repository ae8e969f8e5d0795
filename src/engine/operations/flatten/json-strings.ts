import { json } from "../../languages/json";
import { read } from "../../parse";
import type { Steps } from "../../support/steps";
import { trimSpan } from "../../support/text";
import { isContainer, isList } from "../../tree/kinds";
import type { Outline } from "../../tree/outline";
import type { ScalarSpelling } from "../../tree/scalar-spelling";
import { stringValue } from "../../tree/strings";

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
  if (content === undefined || !content.trimStart().startsWith("[") || !isStrictJson(content)) return undefined;
  // A lone surrogate was an escape in the string, and no file can hold it unescaped.
  if (/\p{Surrogate}/u.test(content)) return undefined;
  // JSON has line breaks only between tokens, where a space does as well.
  const source = content.replace(/[\r\n]\s*/g, " ");
  const span = trimSpan(source, { start: 0, end: source.length });
  const outline = yield* read({ source, span, focus: [span], wanted: { accepts: isList }, collections: {} }, json);
  for (let node = 0; node < outline.size; node++) {
    const kind = outline.kind(node);
    if (!isContainer(kind) && !host.readsAsJson(kind, outline.coreText(node))) return undefined;
  }
  return outline;
}
