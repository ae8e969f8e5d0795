// What several files of cases are built from.
export const raw = String.raw;
export const characters = { strings: "characters" };
export const noArray = { error: "no-array" };
export const skipping = (kept) => ({ untouched: true, kept });
export const typeFollows = (language, before, after) => ["the type follows", language, before, after];
export const noTarget = (name, language, text) => [name, language, text, noArray];
export const typeWarns = (name, language, before, text, notes, words) => [
  name,
  language,
  before,
  { text, notes, warns: words },
];
export const leftWhole = (name, language, text, kept) => [name, language, text, skipping(kept)];
export const table = { call: "toTable" };
export const toPaths = { call: "toPaths" };
export const fromPaths = { call: "fromPaths" };
export const oneLine = { layout: "oneLine" };
export const gatherAt = (path) => ({ call: "gather", ...(path && { path }) });
export const issues = '[{"n": 1, "labels": [{"name": "bug"}, {"name": "ui"}]}, {"n": 2, "labels": []}]';
export const onePerLine = { layout: "onePerLine" };
export const missed = (loosely) => ({ loosely, notes: "warning pagesWithoutMatch 2:1" });
export const amongPages = (loosely) => ({ loosely, notes: "warning objectAmongPages 2:1" });
export const manyOf = (element) => Array(600).fill(element).join(", ");
export const asElement = (language, element) => [element, language, `x = [[‸1], [${element}]]`, `x = [1, ${element}]`];
export const afterCode = (language, code) => [
  `after ${code}`,
  language,
  `${code}\nx = [[1], [2]]\n`,
  `${code}\nx = [1, 2]\n`,
];
export const untouched = { untouched: true };
export const toldToCheck = (text, reason) => ({ text, warns: new RegExp(`(?:by hand|^check).*${reason}`) });
export const typed = (language) => (name, before, after) => [name, language, before, after];
