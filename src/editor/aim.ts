import {
  counted,
  isGeoJson,
  languageEntry,
  readsBetterAsConsoleOutput,
  soleObject,
  suggestTargets,
  whichFindTargets,
  type Candidate,
  type Pattern,
  type Span,
  type TextOperation,
} from "../engine";
import { compute } from "./compute";
import { pickPlace } from "./places";
import { withFix, withRequest, type Snapshot } from "./snapshot";
import { asPlainText } from "./terms";
import { pickOptions, type OptionsItem } from "./typed-path";

async function cursorAmong(snapshot: Snapshot, candidates: Candidate[]): Promise<Span> {
  const items = candidates.map(({ excerpt, span, cursor }) => ({ label: asPlainText(excerpt), spans: [span], cursor }));
  const isClear = items.length === 1 && !candidates[0].isAmongMany;
  return isClear ? items[0].cursor : (await pickPlace(snapshot, items, "Which array on this line?")).item.cursor;
}

/** Moves each cursor that is beside its array into it. */
async function atCandidates(snapshot: Snapshot, byCursor: ReadonlyMap<number, Candidate[]>): Promise<Snapshot> {
  const selections = [...snapshot.request.selections];
  for (const [index, candidates] of byCursor) selections[index] = await cursorAmong(snapshot, candidates);
  return withRequest(snapshot, { selections });
}

async function atPattern(snapshot: Snapshot, patterns: Pattern[], offersOwn: boolean): Promise<Snapshot> {
  const items = patterns.flatMap<OptionsItem>(({ path, count, depth, spans }) => {
    const description = `${counted(count, "array")}, ${counted(depth, "level")} deep`;
    const item = { label: asPlainText(path), description, spans, options: { path } };
    const keepsPositions = isGeoJson(path) && depth > 2 && snapshot.request.rules.keepInnermost === 0;
    const options = { path, keepInnermost: 1 };
    return keepsPositions ? [item, { ...item, label: `${item.label}, and keep each position`, options }] : item;
  });
  if (offersOwn) items.push({ label: "Only what is selected", spans: [], options: {} });
  const question = "Nothing here is nested. Choose arrays from elsewhere in the document.";
  return withFix(snapshot, await pickOptions(snapshot, items, question, true));
}

/**
 * What a command does if its array is already flat: look for a nested one, offer one as well, or go ahead. `values` is
 * for commands that need no array in a data file.
 */
export type WhenFlat = "lookFurther" | "offerBoth" | "proceed" | "takeValues";

async function atSuggestion(snapshot: Snapshot, whenFlat: WhenFlat): Promise<Snapshot> {
  if (whenFlat === "takeValues" && languageEntry(snapshot.request.language)?.language?.data) return snapshot;
  const needsChange = whenFlat === "lookFurther" || whenFlat === "offerBoth";
  const found = await compute(snapshot, suggestTargets(snapshot.request, needsChange));
  if (found.at === "nearby") return atCandidates(snapshot, found.candidates);
  if (found.at === "patterns")
    return atPattern(snapshot, found.patterns, found.hasOwnTarget && whenFlat === "offerBoth");
  return found.at === "enclosing" && whenFlat === "lookFurther" ? { ...snapshot, enclosing: found } : snapshot;
}

/** Finds the arrays that are meant. VS Code only guesses the language of an untitled document. */
export async function aimAtArrays(snapshot: Snapshot, whenFlat: WhenFlat): Promise<Snapshot> {
  const isGuessed =
    snapshot.document.isUntitled && (await compute(snapshot, readsBetterAsConsoleOutput(snapshot.request)));
  return atSuggestion(
    isGuessed ? { ...withRequest(snapshot, { language: "plaintext" }), isGuessed } : snapshot,
    whenFlat,
  );
}

/** The lines of YAML that hold no value. */
const BETWEEN_DOCUMENTS = /^(?:[ \t]*#|%|-{1,3}$|\.{1,3}$).*/gm;

/**
 * In JSON and YAML, a cursor before or after all the objects means the whole document. In code, one on the first line
 * means the file's only object.
 */
export async function aimAtObjects(snapshot: Snapshot): Promise<Snapshot> {
  const { request, document } = snapshot;
  const { source, selections, language, path } = request;
  const [{ start, end }] = selections;
  if (selections.length > 1 || path !== undefined || source[start] === "{") return snapshot;
  const isAtEdge =
    languageEntry(language)?.language?.data !== undefined &&
    [source.slice(0, end), source.slice(start)].some((side) => !/[^\s[\]]/.test(side.replace(BETWEEN_DOCUMENTS, "")));
  if (!isAtEdge && document.positionAt(end).line > 0) return snapshot;
  const [hasObject] = await compute(snapshot, whichFindTargets(request, "object"));
  if (hasObject) return snapshot;
  const meant = isAtEdge ? { start: 0, end: source.length } : await compute(snapshot, soleObject(request));
  return meant ? withRequest(snapshot, { selections: [meant] }) : snapshot;
}

/** Asks what is not clear, unless the command's argument has settled it. The text is parsed once for all of that. */
export async function answerQuestions(given: Snapshot, operation: TextOperation): Promise<Snapshot> {
  let snapshot = withRequest(given, { parsed: {} });
  for (const ask of operation.questions()) {
    const question = await compute(snapshot, ask(snapshot.request));
    if (!question || (question.rule && snapshot.givenRules?.includes(question.rule))) continue;
    const items = question.answers.map((answer) => ({ ...answer, label: asPlainText(answer.title) }));
    snapshot = withFix(snapshot, await pickOptions(snapshot, items, question.text, question.takesPath));
  }
  return snapshot;
}
