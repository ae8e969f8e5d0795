// What the editor and the command-line tool may use. Only src/index.ts is public.
export { languageEntry, languageIdOf, languageIdOfFile, LANGUAGES } from "./languages";
export { checkPath } from "./locate/path";
export { spansOf, type Target } from "./locate/target";
export { ADVICE, withRulesAs } from "./model/advice";
export { attempt, FlattenError } from "./model/errors";
export { INPUT_TOO_LARGE, MAX_INPUT_SIZE, withinSetLimit } from "./model/limits";
export { reasonText, type KeptReason } from "./model/reasons";
export { hasWarning, isFlat, warn, type KeptGroup, type Noun, type Report } from "./model/report";
export { isRecord, resolveRules, showValue } from "./model/resolve-rules";
export { RULE_GROUPS, RULE_NAMES, RULES, type Rule, type RuleGroup, type RuleName, type Rules } from "./model/rules";
export { summarize, summaryText } from "./model/summary";
export { phraseText, warningPhrase, type Phrase } from "./model/warnings";
export { OPERATIONS } from "./operations";
export { TO_TABLE } from "./operations/table";
export {
  columnNames,
  firstTableChange,
  listTableChoices,
  withTableChange,
  type TableChange,
  type TableChoice,
} from "./queries/table-choices";
export { FLATTEN } from "./operations/flatten";
export {
  type Edited,
  type EditOperation,
  type NewText,
  type Operation,
  type Outcome,
  type Question,
  type Request,
  type TextOperation,
} from "./operations/operation";
export type { EditList } from "./print/edit-list";
export { excerptOf, needsExcerpt } from "./queries/excerpt";
export { listChoices, outcomeOfChoice, targetsForChoices, targetsOfChoice, type Choice } from "./queries/choices";
export { elementSpans, flattenedTexts, wouldChange } from "./queries/flatten";
export { inspect, type ContainerFacts, type Facts } from "./queries/inspect";
export { existingPaths } from "./queries/existing-paths";
export { findPatterns, type Pattern } from "./queries/patterns";
export type { Candidate } from "./queries/suggest/candidates";
export { arraysBesideCursors, whichFindTargets } from "./queries/suggest/cursors";
export { suggestTargets, type Suggestion } from "./queries/suggest/index";
export { readsBetterAsConsoleOutput } from "./queries/suggest/console-output";
export { runAtOnce, type Steps } from "./support/steps";
export { counted, excerpt, lineEnd, offsetFinder, placeOf, type Edit, type Span } from "./support/text";
export type { Effects } from "./effects";
export type { AffectedName } from "./parse/naming";
export { effectsAfter, importsIn } from "./queries/affected";
