// Over all cases and generated inputs: each warning and note has a true place, and each fix helps.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "flatten-array";
import { checkProperty } from "../generators/property.mjs";
import { loadCases } from "../load-cases.mjs";
import { takeMarks } from "../marks.cjs";

const ABOUT_OPTIONS = ["noSuchColumn", "nothingExploded", "ruleIgnored"];

/** What the text at a place must look like, for the codes where that can be told without the engine. */
const TEXT_AT = {
  uses: (text, message) => text.endsWith("()") || message.includes(text.replace(/^\W+/, "").slice(0, 30)),
  comprehension: (text) => /\bfor\b/.test(text),
  unknownCall: (text) => text.endsWith(")"),
  objectsKept: (text) => /[:=]/.test(text),
  longIntegers: (text) => text.replace(/\D/g, "").length > 15,
  formulas: (text) => /[=+\-@＝＋－＠]|\\|\n|\t/.test(text),
  isAlias: (text) => text.startsWith("*"),
};

function outcomeOf(call, source, options) {
  try {
    return library[call](source, options);
  } catch (error) {
    if (!(error instanceof library.FlattenError)) throw error;
    return { diagnostics: [error.diagnostic] };
  }
}

function checkPlaces(source, { code, severity, message, count, places }) {
  if (severity !== "error" && !ABOUT_OPTIONS.includes(code)) assert.equal(places.length, Math.min(count, 100), code);
  for (const { start, end, line, column } of places) {
    assert.ok(start >= 0 && start <= end && end <= source.length, code);
    const lines = source
      .slice(0, start)
      .replace(/^\ufeff/, "")
      .split(/\r\n?|\n/);
    assert.deepEqual([line, column], [lines.length, lines.at(-1).length + 1], code);
    if (severity !== "error")
      assert.ok(TEXT_AT[code]?.(source.slice(start, end), message) ?? true, `${code} at ${start}`);
  }
}

/** Returns how many warnings and notes, and how many fixes, there were. */
function check(call, source, options) {
  const { diagnostics, text } = outcomeOf(call, source, options);
  const countOf = (all, code) => all.reduce((sum, each) => sum + (each.code === code ? each.count : 0), 0);
  for (const diagnostic of diagnostics) {
    checkPlaces(source, diagnostic);
    for (const fix of diagnostic.fixes) {
      const fixed = library[call](source, { ...options, ...fix.options });
      assert.notEqual(fixed.text, text, fix.title);
      if (diagnostic.severity !== "error")
        assert.ok(countOf(fixed.diagnostics, diagnostic.code) < countOf(diagnostics, diagnostic.code), fix.title);
    }
  }
  return {
    reports: diagnostics.filter(({ severity }) => severity !== "error").length,
    fixes: diagnostics.flatMap(({ fixes }) => fixes).length,
  };
}

test("in every case", async () => {
  const total = { reports: 0, fixes: 0 };
  for (const { file, cases } of await loadCases())
    for (const [name, language, marked, , { call = "flatten", ...rules } = {}] of cases) {
      const { text, selections } = takeMarks(marked);
      try {
        const { reports, fixes } = check(call, text, {
          language,
          ...(selections.length > 0 && { selections }),
          ...rules,
        });
        total.reports += reports;
        total.fixes += fixes;
      } catch (error) {
        assert.fail(`${file}, ${name} (${language}): ${error.message}`);
      }
    }
  assert.ok(total.reports > 300 && total.fixes > 60, JSON.stringify(total));
});

const gap = fc.constantFrom("", " ", "\n  ", "\r\n");
const { value } = fc.letrec((tie) => {
  const listOf = (item, open, close) =>
    fc
      .tuple(fc.array(item, { minLength: 1, maxLength: 3 }), gap)
      .map(([items, space]) => open + items.join(`,${space}`) + close);
  const key = fc.constantFrom('"a"', '"b.c"', '"=d"', '"e"', '"f"', '"😀"');
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("1", '"=1"', "12345678901234567890", '"007"', "g", "vec([1])", "[y for y in z]", "(1, 2)"),
      listOf(tie("value"), "[", "]"),
      listOf(tie("value"), "[", "]"),
      listOf(
        fc.tuple(key, tie("value")).map((pair) => pair.join(": ")),
        "{",
        "}",
      ),
    ),
  };
});

test("in generated values, under every operation", () => {
  const calls = fc.constantFrom("flatten", "toPaths", "fromPaths", "gather", "toTable");
  const rules = fc.constantFrom({}, { iterables: ["array"] }, { depth: 1 });
  checkProperty(3000, { reports: 0.3, fixes: 0.08 }, [value, calls, rules], (literal, call, options, reach) => {
    const found = [
      check(call, `g = ${literal}\nuse(g)\n`, { language: "python", ...options }),
      check(call, literal, { language: "json", ...options }),
    ];
    reach(
      "reports",
      found.some(({ reports }) => reports > 0),
    );
    reach(
      "fixes",
      found.some(({ fixes }) => fixes > 0),
    );
  });
});

test("an error's own place is that of its diagnostic", () => {
  assert.throws(
    () => library.flatten("[[1],\n [2 3]]"),
    ({ diagnostic, line, column, offset }) =>
      assert.deepEqual(diagnostic.places, [{ start: offset, end: offset, line, column }]) ?? line === 2,
  );
});
