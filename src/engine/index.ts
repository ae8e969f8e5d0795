// What the editor and the command-line tool may use. Only src/index.ts is public.
export { FlattenError } from "./model/errors";
export type { Outcome } from "./operations/flatten/flattener";
export { LANGUAGES } from "./languages";
export { INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "./model/limits";
export type { Target } from "./model/target";
export { listChoices, outcomeOfChoice, targetsForChoices, type Choice } from "./operations/choices";
export { inspect, type ContainerFacts, type Facts } from "./operations/inspect";
export { elementSpans, flattenedTexts, wouldChange } from "./operations/flatten/queries";
export { counted, summarize, type KeptGroup, type Report } from "./model/report";
export { flattenInSteps, type Request } from "./operations/flatten";
export {
  isRecord,
  resolveRules,
  RULE_NAMES,
  RULES,
  showValue,
  type Rule,
  type RuleName,
  type Rules,
} from "./model/rules";
export { applyEditsWithin, moveSpans } from "./print/edits";
export { runAtOnce, type Steps } from "./support/steps";
export type { Edit, Span } from "./support/text";
