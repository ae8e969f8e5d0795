import { languageEntry } from "../languages";
import { findFields, type Field } from "../locate/fields";
import { attempt, Failure, type Noun } from "../model";
import type { Request } from "../operations/operation";
import { readWhole } from "../parse";
import type { Steps } from "../support";

/** The JSONPaths of a document's arrays or objects, outer ones first. In code, there are none. */
export function* existingPaths({ source, language: id, rules }: Request, noun: Noun): Steps<string[]> {
  const language = languageEntry(id)?.language;
  const outline = language?.data && (yield* attempt(readWhole(source, language, rules.collections)));
  if (!outline || outline instanceof Failure) return [];
  const fields = yield* findFields(outline, [...outline.nodesOf(outline.all)]);
  const isWanted = ({ arrays, objects, path }: Field): boolean =>
    !path.endsWith("*") && (noun === "array" ? arrays > 0 && !path.endsWith("[*]") : objects > 0);
  return fields.filter(isWanted).map(({ path }) => path);
}
