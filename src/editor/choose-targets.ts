import {
  counted,
  FlattenError,
  languageEntry,
  readsBetterAsConsoleOutput,
  suggestTargets,
  type Candidate,
  type Pattern,
} from "../engine";
import { CommandFailure, reporting, tell, type Remedy } from "./messages";
import { pickPlace, type PlaceItem } from "./places";
import { asPlainText } from "./plain-text";
import { compute, rejectIfChanged } from "./slices";
import { withRequest, type Snapshot } from "./snapshot";
import { qualified, type Status } from "./status";

/** What a command does, once it is clear where. Resolves to the line for the status bar. */
export type Action = (snapshot: Snapshot) => Promise<Status>;

/** A button that runs a command again. It may be pressed long after, so the document must be as it was. */
function rerun(title: string, snapshot: Snapshot, action: Action): Remedy {
  const command = reporting(async () => {
    rejectIfChanged(snapshot);
    return action(snapshot);
  });
  return { title, run: () => command(undefined) };
}

function causeOf(error: unknown): FlattenError | undefined {
  return error instanceof CommandFailure && error.cause instanceof FlattenError ? error.cause : undefined;
}

async function atCandidate(snapshot: Snapshot, candidates: Candidate[]): Promise<Snapshot> {
  const items = candidates.map(({ excerpt, span, cursor }) => ({ label: asPlainText(excerpt), spans: [span], cursor }));
  const isClear = items.length === 1 && !candidates[0].isAmongMany;
  const { cursor } = isClear ? items[0] : await pickPlace(snapshot, items, "Which array on this line?");
  return withRequest(snapshot, { selections: [cursor] });
}

async function atPattern(snapshot: Snapshot, patterns: Pattern[], offersOwn: boolean): Promise<Snapshot> {
  const items = patterns.map<PlaceItem & { path?: string }>(({ path, count, depth, spans }) => ({
    label: asPlainText(path),
    description: `${counted(count, "array")}, ${counted(depth, "level")} deep`,
    spans,
    path,
  }));
  if (offersOwn) items.push({ label: "Only what is selected", spans: [] });
  const question = "Nothing here is nested. Choose arrays from elsewhere in the document.";
  const { path } = await pickPlace(snapshot, items, question);
  return withRequest(snapshot, { path });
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
  if (found.at === "nearby") return action(await atCandidate(snapshot, found.candidates));
  if (found.at === "patterns")
    return action(await atPattern(snapshot, found.patterns, found.hasOwnTarget && whenFlat === "offerBoth"));
  const status = await action(snapshot);
  if (found.at === "enclosing" && whenFlat === "lookFurther") {
    const enclosing = withRequest(snapshot, { selections: [found.candidate.cursor] });
    const message = "The array at the cursor has nothing to flatten, but an array around it is nested.";
    tell({ message, severity: "information", remedies: [rerun("Flatten Enclosing Array", enclosing, action)] });
  }
  return status;
}

/** Runs a command on the arrays that are meant. VS Code only guesses the language of an untitled document. */
export async function onArrays(snapshot: Snapshot, action: Action, whenFlat: WhenFlat): Promise<Status> {
  const asConsoleOutput = withRequest(snapshot, { language: "plaintext" });
  if (snapshot.document.isUntitled && (await compute(snapshot, readsBetterAsConsoleOutput(snapshot.request))))
    return qualified(await runOnSuggested(asConsoleOutput, action, whenFlat), "read as console output");
  try {
    return await runOnSuggested(snapshot, action, whenFlat);
  } catch (error) {
    if (error instanceof CommandFailure && causeOf(error)?.isPrintout)
      error.remedies.unshift(
        rerun("Read as Console Output", asConsoleOutput, (again) => runOnSuggested(again, action, whenFlat)),
      );
    throw error;
  }
}

/** Runs a command where the cursor is and, only if nothing is there, on the arrays that are meant. */
export async function onAnything(snapshot: Snapshot, action: Action): Promise<Status> {
  try {
    return await action(snapshot);
  } catch (error) {
    if (causeOf(error)?.code !== "no-array" && !causeOf(error)?.isPrintout) throw error;
    return onArrays(snapshot, action, "proceed");
  }
}

/** The lines of YAML that hold no value. */
const BETWEEN_DOCUMENTS = /^(?:[ \t]*#|%|-{1,3}$|\.{1,3}$).*/gm;

/** Runs a command on objects, and offers the way past keys that clash. */
export async function onObjects(snapshot: Snapshot, action: Action): Promise<Status> {
  try {
    return await onObjectsOrDocument(snapshot, action);
  } catch (error) {
    if (error instanceof CommandFailure && causeOf(error)?.hasClashes) {
      const keeping = withRequest(snapshot, { rules: { ...snapshot.request.rules, clashes: "keep" } });
      error.remedies.unshift(rerun("Keep Those Keys Dotted", keeping, (again) => onObjectsOrDocument(again, action)));
    }
    throw error;
  }
}

/** In JSON and YAML, a cursor before or after all the objects means the whole document. */
async function onObjectsOrDocument(snapshot: Snapshot, action: Action): Promise<Status> {
  const { source, selections, language, path } = snapshot.request;
  try {
    return await action(snapshot);
  } catch (error) {
    const isAtEdge =
      selections.length === 1 &&
      [source.slice(0, selections[0].end), source.slice(selections[0].start)].some(
        (side) => !/[^\s[\]]/.test(side.replace(BETWEEN_DOCUMENTS, "")),
      );
    const isData = path === undefined && languageEntry(language)?.language?.data;
    if (causeOf(error)?.code !== "no-array" || !isAtEdge || !isData) throw error;
    return action(withRequest(snapshot, { selections: [{ start: 0, end: source.length }] }));
  }
}
