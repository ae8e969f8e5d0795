import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { Script } from "node:vm";
import { flatten, FlattenError } from "flatten-array";
import { anyRules, layouts, literals, SYNTAXES } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

const INSERTIONS = [
  "",
  "",
  ..."[](){},:;\"'`\\/*#.=<>-\n\r\0",
  "//",
  "/*",
  "*/",
  '"""',
  "...",
  "${",
  "\ud83d",
  "new ",
  " as ",
  " 1",
  "x",
];

/** Long padding takes the text through the fast path for plain data too. */
function mutants(language) {
  const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...INSERTIONS));
  const [before, after] = SYNTAXES[language].statement;
  return fc
    .tuple(literals(language), fc.array(mutation, { maxLength: 3 }), fc.nat(4))
    .map(([{ text }, mutations, padding]) => {
      const mutate = (source, [place, removed, inserted]) => {
        const at = place % (source.length + 1);
        return source.slice(0, at) + inserted + source.slice(at + removed);
      };
      return (before + mutations.reduce(mutate, text) + after).replace(
        /[[{(](?=\s)/,
        (bracket) => bracket + " ".repeat(padding === 0 ? 1000 : 0),
      );
    });
}

function attempt(source, options) {
  try {
    return flatten(source, options);
  } catch (error) {
    if (error instanceof FlattenError) return undefined;
    throw error;
  }
}

function compiles(source) {
  try {
    return Boolean(new Script(source));
  } catch {
    return false;
  }
}

/** Digits, and the marks that only strings and comments have. No bracket or constructor holds any. */
const substance = (text) => text.replace(/[^\d"'`\\#é]/g, "");

for (const language of Object.keys(SYNTAXES)) {
  const isScript = language === "javascript" || language === "json";

  test(`${language}: a mutated literal fails, or loses nothing and stays valid`, () => {
    const floors = { "an error": 0.1, "an edit": 0.2, ...(isScript && { "an edit that compiles": 0.15 }) };
    checkProperty(500, floors, [mutants(language), layouts], (source, layout, reach) => {
      const result = attempt(source, { language, layout });
      reach("an error", !result);
      // The type after `as` goes with the brackets, and may be spelled like a string.
      // A mutation may also make a set, which loses its repeats and says so.
      if (!result || source.includes(" as ") || result.droppedAs.repeats > 0) return;
      // Python's own line continuation is white space.
      const significant = (text) => substance(language === "python" ? text.replace(/\\(?=[\r\n])/g, "") : text);
      assert.equal(significant(result.text), significant(source));
      reach("an edit", result.edits.length > 0);
      const asScript = (text) => (language === "json" ? `(${text})` : text);
      // In JSON, `1[2]` lacks a comma, though JavaScript compiles it. Inside an array, that is a syntax error.
      if (!isScript || !compiles(asScript(source)) || (language === "json" && !attempt(`[${source}]`, { language })))
        return;
      assert.ok(compiles(asScript(result.text)));
      reach("an edit that compiles", result.edits.length > 0);
    });
  });

  test(`${language}: any selections and rules give a result or a FlattenError`, () => {
    checkProperty(
      500,
      { "an error": 0.1, "an edit": 0.08, "several edits": 0.006 },
      [
        fc.array(mutants(language), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("")),
        anyRules,
        fc.array(fc.tuple(fc.nat(), fc.nat(60)), { minLength: 1, maxLength: 5 }),
      ],
      (source, rules, places, reach) => {
        const selections = places.map(([place, length]) => {
          const start = place % (source.length + 1);
          return { start, end: Math.min(start + (length % 3 ? length : 0), source.length) };
        });
        const result = attempt(source, { language, selections, ...rules });
        if (!result) return reach("an error");
        reach("an edit", result.edits.length > 0);
        reach("several edits", result.edits.length > 1);
        assert.ok(
          result.edits.every(({ start, end }, index) => start <= end && start >= (result.edits[index - 1]?.end ?? 0)),
        );
        if (
          language === "javascript" &&
          rules.strings === "keep" &&
          selections.every(({ start, end }) => start === end) &&
          compiles(source)
        )
          assert.ok(compiles(result.text));
      },
    );
  });
}
