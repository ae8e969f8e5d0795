import { languageEntry } from "../../languages";
import { findFields } from "../../locate/fields";
import { emptyReport } from "../../model";
import { isConsoleOutput } from "../../parse/language";
import { counted, type Steps } from "../../support";
import type { Question, Request } from "../operation";
import { findValues, meansWholeText } from "../values";

const MAX_FIELDS_LISTED = 200;

/** A document with one value has no pages to join, so the user means one of its fields. */
export function* whichField(request: Request): Steps<Question | undefined> {
  const language = languageEntry(request.language)?.language;
  if (!language?.data || isConsoleOutput(language) || !meansWholeText(request)) return undefined;
  const [values] = yield* findValues(request, emptyReport());
  if (values?.nodes.length !== 1) return undefined;
  const all = yield* findFields(values.outline, values.nodes, request.selections[0].start);
  // Gathering `items[*]` gives the same as gathering `items`.
  const fields = all.filter(({ path, count, arrays }) => !path.endsWith("[*]") && (count > 1 || arrays > 0));
  const atCursor = fields.findLast(({ holdsCursor, path }) => holdsCursor && path !== "$");
  const ordered = [...new Set([atCursor ?? [], fields.filter(({ count }) => count > 1), fields].flat())].slice(
    0,
    MAX_FIELDS_LISTED,
  );
  const answers = ordered.map(({ path, count, arrays, elements, spans }) => {
    const inArrays = `${counted(elements, "element")} in ${counted(arrays, "array")}`;
    const description =
      arrays === 0
        ? counted(count, "value")
        : arrays === count
          ? inArrays
          : `${inArrays}, and ${counted(count - arrays, "other value")}`;
    return { title: path, description, spans, options: { path } };
  });
  return answers.length === 0 ? undefined : { text: "Which field should be gathered into one array?", answers };
}
