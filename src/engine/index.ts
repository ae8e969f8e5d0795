// What the editor and the command-line tool may use. Only src/index.ts is public.
export { FlattenError } from "./errors";
export type { Outcome } from "./flattener";
export { LANGUAGES } from "./languages";
export { INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "./limits";
export type { Target } from "./locate/target";
export { listChoices, outcomeOfChoice, targetsForChoices, type Choice } from "./queries/choices";
export { inspect, type ContainerFacts, type Facts } from "./queries/inspect";
export { elementSpans, flattenedTexts, wouldChange } from "./queries/results";
export type { ParseCache } from "./read/parse";
export { counted, summarize, type KeptGroup, type Report } from "./report";
export { flattenInSteps, type Request } from "./request";
export { isRecord, resolveRules, RULE_NAMES, RULES, showValue, type Rule, type RuleName, type Rules } from "./rules";
export { applyEditsWithin, moveSpans } from "./support/edits";
export { runAtOnce, type Steps } from "./support/steps";
export type { Edit, Span } from "./support/text";
