// A case is [name, language, input, expected, rules]. In the input, «…» is a selection and ‸ a cursor.
// Expected is the whole new text, or an object with any of:
//   text, loosely (the text, white space aside), kept (how many stayed whole), dropped,
//   warns (a pattern: without one, there must be no warning), uses (the new text, with each use in «…»),
//   error, line, column, says (a pattern for the message), untouched (no edit, or the error no-array),
//   leftAlone (no edit, and a reason).
// A pattern may stand for a text. The rule `call` names another function than flatten.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, test } from "node:test";
import * as library from "flatten-array";
import { putMarks, takeMarks } from "../marks.cjs";

const squeezed = (text) => text.replace(/\s/g, "");

function checkResult(source, result, isNewText, { text, loosely, kept, dropped, untouched, leftAlone, warns, uses }) {
  if (text instanceof RegExp) assert.match(result.text, text);
  else if (text !== undefined) assert.equal(result.text, text);
  if (uses !== undefined) assert.equal(putMarks(result.text, result.uses), uses);
  if (loosely !== undefined) assert.equal(squeezed(result.text), squeezed(loosely));
  if (untouched || leftAlone) assert.equal(result.text, source);
  if (leftAlone) assert.notDeepEqual(result.kept, []);
  if (kept !== undefined)
    assert.equal(
      result.kept.reduce((sum, { count }) => sum + count, 0),
      kept,
    );
  if (dropped !== undefined) assert.equal(result.dropped, dropped);
  if (warns) assert.match(result.warnings.join("\n"), warns);
  else assert.deepEqual(result.warnings, []);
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
  const run = () => library[call](text, { language, ...(selections.length > 0 && { selections }), ...rules });
  if (expected.error) {
    const { error: code, says, ...place } = expected;
    assert.throws(run, library.FlattenError);
    assert.throws(run, { code, ...place, ...(says && { message: says }) });
    return;
  }
  try {
    checkResult(
      text,
      run(),
      call === "gather" || call === "toTable",
      typeof expected === "string" ? { text: expected } : expected,
    );
  } catch (error) {
    if (!expected.untouched || error.code !== "no-array") throw error;
  }
}

for (const file of readdirSync(new URL("../cases", import.meta.url))) {
  const { default: cases } = await import(`../cases/${file}`);
  describe(file, () => {
    for (const [name, language, ...rest] of cases) test(`${name} (${language})`, () => check(language, ...rest));
  });
}
