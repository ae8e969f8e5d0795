// What the editor, the command-line tool and the tests may use. Only src/index.ts is public.
export { checkPath } from "./jsonpath/parse";
export { isGeoJson } from "./jsonpath/spelling";
export { languageEntry, languageIdOf, languageIdOfFile, LANGUAGES } from "./languages";
export { tokenize } from "./lex";
export { MIN_PACKING_LENGTH } from "./lex/packed";
export { spansOf, type Target } from "./locate/target";
export * from "./model";
export { OPERATIONS } from "./operations";
export { FLATTEN } from "./operations/flatten";
export {
  runOn,
  withOptions,
  type Edited,
  type EditOperation,
  type NewText,
  type Operation,
  type Outcome,
  type Question,
  type Request,
  type Result,
  type TextOperation,
} from "./operations/operation";
export { TO_TABLE } from "./operations/table";
export { UNWRAP } from "./operations/unwrap";
export type { AffectedName } from "./parse/naming";
export { inPlaceOf, stillHolds, takenBack, type Reversal } from "./queries/redo";
export { EditList } from "./print/edit-list";
export { afterEdit } from "./queries/affected";
export { languagesOfBlocks, runByBlocks } from "./queries/blocks";
export { listChoices, outcomeOfChoice, targetsForChoices, targetsOfChoice, type Choice } from "./queries/choices";
export { excerptOf, needsExcerpt } from "./queries/excerpt";
export { fixesFor, type Trial } from "./queries/fixes";
export { elementSpans, flattenedTexts } from "./queries/flatten";
export { refactoringsAt } from "./queries/refactorings";
export { inspect, type ContainerFacts, type Facts } from "./queries/inspect";
export { findPatterns, pathCounter, type Pattern } from "./queries/patterns";
export { commentsForPrettier } from "./queries/prettier";
export type { Candidate } from "./queries/suggest/candidates";
export { readsBetterAsConsoleOutput } from "./queries/suggest/console-output";
export { arraysBesideCursors, soleObject, suggestTargets, whichFindTargets } from "./queries/suggest";
export { columnNames, firstTableOptions, listTableChoices } from "./queries/table-choices";
export {
  counted,
  excerpt,
  lineEnd,
  groupBy,
  LineIndex,
  probablyMeant,
  runAtOnce,
  type Edit,
  type Span,
  type Steps,
} from "./support";
