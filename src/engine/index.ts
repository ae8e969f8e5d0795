// What the editor and the tests may use. Only src/index.ts is public.
export * from "./core";
export { inPlaceOf, stillHolds, takenBack, type Reversal } from "./queries/redo";
export { languagesOfBlocks, runByBlocks } from "./queries/blocks";
export { listChoices, outcomeOfChoice, targetsForChoices, targetsOfChoice, type Choice } from "./queries/choices";
export { excerptOf, needsExcerpt } from "./queries/excerpt";
export { elementSpans, flattenedTexts, refactoringsAt } from "./queries/flatten";
export { inspect, type ContainerFacts, type Facts } from "./queries/inspect";
export { findPatterns, pathCounter, type Pattern } from "./queries/patterns";
export { commentsForPrettier } from "./queries/prettier";
export { readsBetterAsConsoleOutput } from "./queries/suggest/console-output";
export { soleObject, suggestTargets } from "./queries/suggest";
export { columnNames, firstTableOptions, listTableChoices } from "./queries/table-choices";
