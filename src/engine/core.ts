// What the command-line tool may use. It loads all that these import, so the editor's queries are not among them.
export { checkPath } from "./jsonpath/parse";
export { isGeoJson } from "./jsonpath/spelling";
export { languageEntry, languageIdOf, languageIdOfFile, LANGUAGES, mainIdOf } from "./languages";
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
export { EditList } from "./print/edit-list";
export { afterEdit } from "./queries/affected";
export { fixesFor, type Trial } from "./queries/fixes";
export { arraysBesideCursors, whichFindTargets, type Candidate } from "./queries/suggest/candidates";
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
