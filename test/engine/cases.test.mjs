// A case is [name, language, input, expected, rules]. In the input, «…» is a selection and ‸ a cursor.
// Expected is the whole new text, or an object with any of:
//   text, loosely (the text, white space aside), kept (how many stayed whole), dropped,
//   notes (each diagnostic as "severity code line:column", at its first place, joined by "; "),
//   warns (a pattern for the warnings' words. With neither of these two, there must be no warning),
//   fixes (the options of all fixes), uses (the new text, with each use in «…»),
//   error, line, column, says (a pattern for the message), untouched (a target, but no edit),
//   leftAlone (no edit, and a reason).
// Prefer notes, line and column to warns and says: one case of each message's words is enough.
// A pattern may stand for a text. The rule `call` names another function than flatten.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as library from "flatten-array";
import engine from "../../dist/engine.js";
import { warningsOf } from "../diagnostics.mjs";
import { loadCases } from "../load-cases.mjs";
import { putMarks, takeMarks } from "../marks.cjs";

const squeezed = (text) => text.replace(/\s/g, "");

const noteOf = ({ severity, code, places: [first] }) =>
  `${severity} ${code}${first ? ` ${first.line}:${first.column}` : ""}`;
const optionsOfFixes = (diagnostics) => diagnostics.flatMap(({ fixes }) => fixes.map(({ options }) => options));

/** How many containers stayed whole. Those that a rule asked for get no note, so only the engine's report has them. */
function countKept(call, source, { language, file, path, selections = [{ start: 0, end: source.length }], ...given }) {
  const operation = engine.OPERATIONS.find(({ name }) => name === call);
  const request = { source, language, file, path, selections, rules: engine.resolveRules(given) };
  return engine.keptCount(engine.runAtOnce(engine.runOn(operation, [request])).report);
}

function checkResult(source, result, isNewText, expected) {
  const { text, loosely, dropped, untouched, leftAlone, notes, warns, fixes, uses } = expected;
  if (text instanceof RegExp) assert.match(result.text, text);
  else if (text !== undefined) assert.equal(result.text, text);
  if (uses !== undefined) assert.equal(putMarks(result.text, result.uses), uses);
  if (loosely !== undefined) assert.equal(squeezed(result.text), squeezed(loosely));
  if (untouched || leftAlone) assert.equal(result.text, source);
  if (dropped !== undefined) assert.equal(result.dropped, dropped);
  if (warns) assert.match(warningsOf(result).join("\n"), warns);
  if (notes !== undefined) assert.equal(result.diagnostics.map(noteOf).join("; "), notes);
  else if (!warns) assert.deepEqual(warningsOf(result), []);
  if (fixes) assert.deepEqual(optionsOfFixes(result.diagnostics), fixes);
  if (isNewText) return assert.deepEqual(result.edits, []);
  const edited = result.edits.reduceRight(
    (before, edit) => before.slice(0, edit.start) + edit.text + before.slice(edit.end),
    source,
  );
  assert.equal(edited, result.text);
  assert.equal(result.edits.length === 0, result.text === source);
}

function check(language, marked, expected, { call = "flatten", ...rules } = {}) {
  const { text, selections } = takeMarks(marked);
  const options = { language, ...(selections.length > 0 && { selections }), ...rules };
  const run = () => library[call](text, options);
  if (expected.error) {
    const { error: code, says, fixes, ...place } = expected;
    assert.throws(run, library.FlattenError);
    if (fixes) assert.throws(run, ({ diagnostic }) => assert.deepEqual(optionsOfFixes([diagnostic]), fixes) ?? true);
    assert.throws(run, { code, ...place, ...(says && { message: says }) });
    return;
  }
  if (expected.leftAlone) assert.notEqual(countKept(call, text, options), 0);
  if (expected.kept !== undefined) assert.equal(countKept(call, text, options), expected.kept);
  const isNewText = call === "gather" || call === "toTable";
  checkResult(text, run(), isNewText, typeof expected === "string" ? { text: expected } : expected);
}

for (const { file, cases } of await loadCases()) {
  describe(file, () => {
    for (const [name, language, ...rest] of cases) test(`${name} (${language})`, () => check(language, ...rest));
  });
}
