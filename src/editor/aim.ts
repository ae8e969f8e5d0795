import {
  counted,
  isGeoJson,
  languageEntry,
  readsBetterAsConsoleOutput,
  soleObject,
  suggestTargets,
  type Candidate,
  type Options,
  type Pattern,
  type Span,
} from "../engine";
import { compute, failedRunOf } from "./compute";
import { ifUnchanged, remedyOf, type Action } from "./fixes";
import { tell } from "./messages";
import { pickPlace, type PlaceItem } from "./places";
import { withFix, withRequest, type Snapshot } from "./snapshot";
import { qualified, type Status } from "./status";
import { asPlainText } from "./terms";
import { askForPath, TYPE_A_PATH } from "./typed-path";

async function cursorAmong(snapshot: Snapshot, candidates: Candidate[]): Promise<Span> {
  const items = candidates.map(({ excerpt, span, cursor }) => ({ label: asPlainText(excerpt), spans: [span], cursor }));
  const isClear = items.length === 1 && !candidates[0].isAmongMany;
  const { cursor } = isClear ? items[0] : await pickPlace(snapshot, items, "Which array on this line?");
  return cursor;
}

/** Moves each cursor that is beside its array into it. */
async function atCandidates(snapshot: Snapshot, byCursor: ReadonlyMap<number, Candidate[]>): Promise<Snapshot> {
  const selections = [...snapshot.request.selections];
  for (const [index, candidates] of byCursor) selections[index] = await cursorAmong(snapshot, candidates);
  return withRequest(snapshot, { selections });
}

async function atPattern(snapshot: Snapshot, patterns: Pattern[], offersOwn: boolean): Promise<Snapshot> {
  const items = patterns.flatMap<PlaceItem & { options?: Options }>(({ path, count, depth, spans }) => {
    const description = `${counted(count, "array")}, ${counted(depth, "level")} deep`;
    const item = { label: asPlainText(path), description, spans, options: { path } };
    const keepsPositions = isGeoJson(path) && depth > 2 && snapshot.request.rules.keepInnermost === 0;
    const options = { path, keepInnermost: 1 };
    return keepsPositions ? [item, { ...item, label: `${item.label}, and keep each position`, options }] : item;
  });
  if (offersOwn) items.push({ label: "Only what is selected", spans: [] });
  const question = "Nothing here is nested. Choose arrays from elsewhere in the document.";
  const item = await pickPlace<(typeof items)[number]>(snapshot, [...items, TYPE_A_PATH], question);
  return withFix(snapshot, item === TYPE_A_PATH ? { path: await askForPath(snapshot) } : (item.options ?? {}));
}

/**
 * What a command does if its array is already flat: look for a nested one, offer one as well, or go ahead. `values` is
 * for commands that need no array in a data file.
 */
export type WhenFlat = "lookFurther" | "offerBoth" | "proceed" | "takeValues";

async function runOnSuggested(snapshot: Snapshot, action: Action, whenFlat: WhenFlat): Promise<Status> {
  if (whenFlat === "takeValues" && languageEntry(snapshot.request.language)?.language?.data) return action(snapshot);
  const found = await compute(
    snapshot,
    suggestTargets(snapshot.request, whenFlat === "lookFurther" || whenFlat === "offerBoth"),
  );
  if (found.at === "nearby") return action(await atCandidates(snapshot, new Map([[0, found.candidates]])));
  if (found.at === "besideCursors") return action(await atCandidates(snapshot, found.candidates));
  if (found.at === "patterns")
    return action(await atPattern(snapshot, found.patterns, found.hasOwnTarget && whenFlat === "offerBoth"));
  const status = await action(snapshot);
  if (found.at === "enclosing" && whenFlat === "lookFurther") {
    const fix = { title: "Flatten enclosing array", options: { selections: [found.candidate.cursor] } };
    const message = "The array at the cursor has nothing to flatten, but an array around it is nested.";
    tell({ message, severity: "information", remedies: [remedyOf(fix, snapshot, ifUnchanged(action))] });
  }
  return status;
}

/** Runs a command on the arrays that are meant. VS Code only guesses the language of an untitled document. */
export async function onArrays(snapshot: Snapshot, action: Action, whenFlat: WhenFlat): Promise<Status> {
  const asConsoleOutput = withRequest(snapshot, { language: "plaintext" });
  if (snapshot.document.isUntitled && (await compute(snapshot, readsBetterAsConsoleOutput(snapshot.request))))
    return qualified(await runOnSuggested(asConsoleOutput, action, whenFlat), "read as console output");
  return runOnSuggested(snapshot, action, whenFlat);
}

/** Runs a command where the cursor is and, only if nothing is there, on the arrays that are meant. */
export async function onAnything(snapshot: Snapshot, action: Action): Promise<Status> {
  try {
    return await action(snapshot);
  } catch (error) {
    const failure = failedRunOf(error)?.failure;
    if (failure?.code !== "no-array" && !failure?.isConsoleOutput) throw error;
    return onArrays(snapshot, action, "proceed");
  }
}

/** The lines of YAML that hold no value. */
const BETWEEN_DOCUMENTS = /^(?:[ \t]*#|%|-{1,3}$|\.{1,3}$).*/gm;

/**
 * In JSON and YAML, a cursor before or after all the objects means the whole document. In code, one on the first line
 * means the file's only object.
 */
export async function onObjects(snapshot: Snapshot, action: Action): Promise<Status> {
  const { source, selections, language, path } = snapshot.request;
  try {
    return await action(snapshot);
  } catch (error) {
    const isAtEdge =
      selections.length === 1 &&
      [source.slice(0, selections[0].end), source.slice(selections[0].start)].some(
        (side) => !/[^\s[\]]/.test(side.replace(BETWEEN_DOCUMENTS, "")),
      );
    if (failedRunOf(error)?.failure.code !== "no-array" || path !== undefined) throw error;
    if (isAtEdge && languageEntry(language)?.language?.data)
      return action(withRequest(snapshot, { selections: [{ start: 0, end: source.length }] }));
    const isOnFirstLine = selections.length === 1 && snapshot.document.positionAt(selections[0].end).line === 0;
    const object = isOnFirstLine ? await compute(snapshot, soleObject(snapshot.request)) : undefined;
    if (!object) throw error;
    return action(withRequest(snapshot, { selections: [object] }));
  }
}
