// A case is [name, language, input, expected, rules]. In the input, «…» is a selection and ‸ a cursor.
// Expected is the whole new text, { loosely } to ignore white space, or { error, line, column }.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { flatten, FlattenError } from "flatten-array";
import { takeMarks } from "../marks.cjs";

const squeezed = (text) => text.replace(/\s/g, "");

function check(language, marked, expected, rules) {
  const { text, selections } = takeMarks(marked);
  const run = () => flatten(text, { language, ...(selections.length > 0 && { selections }), ...rules });
  if (expected.error) {
    const { error: code, ...place } = expected;
    assert.throws(run, FlattenError);
    assert.throws(run, { code, ...place });
    return;
  }
  const result = run();
  if (expected.loosely) assert.equal(squeezed(result.text), squeezed(expected.loosely));
  else assert.equal(result.text, expected);
  const edited = result.edits.reduceRight(
    (source, edit) => source.slice(0, edit.start) + edit.text + source.slice(edit.end),
    text,
  );
  assert.equal(edited, result.text);
  assert.equal(result.edits.length === 0, result.text === text);
}

for (const file of readdirSync(new URL("../cases", import.meta.url))) {
  const { default: cases } = await import(`../cases/${file}`);
  describe(file, () => {
    for (const [name, language, ...rest] of cases) test(`${name} (${language})`, () => check(language, ...rest));
  });
}
