import { languageEntry, languageIdOf } from "../languages";
import type { SelectedText } from "../locate/target-rule";
import { Focus } from "../parse/focus";
import type { Steps } from "../support";

/** The language id of the code blocks that some selections touch, if they all have the same. */
export function* languageOfBlocks({ source, language, selections }: SelectedText): Steps<string | undefined> {
  const findBlocks = languageEntry(language)?.findBlocks;
  const blocks = findBlocks ? yield* findBlocks(source) : [];
  const focus = new Focus(selections);
  const ids = new Set(
    blocks.filter(({ start, end }) => focus.touches(start, end)).map(({ name }) => languageIdOf(name)),
  );
  return ids.size === 1 ? [...ids][0] : undefined;
}
