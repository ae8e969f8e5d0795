// Runs expressions with a flattening call before and after the edit, and compares their values.
import fc from "fast-check";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { flatten } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { PYTHON, run, write } from "./scratch.mjs";

const LODASH = JSON.stringify(createRequire(import.meta.url).resolve("lodash"));

/** In each language, `row` is an array of arrays and `n` a number. `@` is the literal. */
const LANGUAGES = [
  {
    language: "javascript",
    odd: [
      "row",
      "n",
      "...row",
      "",
      "new Set([1, 1])",
      "...new Set([row, n, 7])",
      "'ab'",
      "null",
      "row ?? []",
      "{k: [1]}",
    ],
    wraps: ["...[@]", "Array.of(@)", "Array.from([@])", "new Set([@])", "([@])"],
    calls: [
      ...["@.flat()", "@.flat(0)", "@.flat(2)", "@.flat(Infinity)", "@ // rows\n  .flat()"],
      ...["_.flatten(@)", "_.flattenDeep(@)", "_.flattenDepth(@, 2)"],
    ],
    evaluate: (texts) =>
      run(
        process.execPath,
        write(
          "values.cjs",
          `const _ = require(${LODASH}), row = [[8], 9], n = 7;
          for (const text of ${JSON.stringify(texts)}) {
            let v;
            try { eval(text); } catch { v = "error"; }
            console.log(require("util").inspect(v, { depth: null, breakLength: Infinity, compact: true }).replace(/\\s+/g, ""));
          }`,
        ),
      ),
  },
  {
    language: "python",
    odd: ["row", "n", "*row", "{3, 1}", "*{3, 1}", "'ab'", "None", "[y for y in row]"],
    wraps: ["*[@]", "(@,)", "list([@])"],
    calls: ["sum(@, [])", "list(chain.from_iterable(@))", "np.array(@).ravel()", "np.array(@, dtype=float).flatten()"],
    evaluate: (texts) =>
      run(
        PYTHON,
        write(
          "values.py",
          `from itertools import chain\nimport json, numpy as np\nrow, n = [[8], [9]], 7
for text in json.loads(${JSON.stringify(JSON.stringify(texts))}):
    try: exec(text)
    except Exception: v = "error"
    print("".join(repr(v).split()).replace("'error'", "error"))`,
        ),
      ),
  },
  {
    language: "ruby",
    odd: ["row", "n", "*row", "%w[a b]", ":a", "'ab'", "nil", "{k: [1]}", "(1..2)"],
    wraps: ["*[@]", "([@])"],
    calls: ["@.flatten", "@.flatten(1)", "@.flatten(2)", "@.flatten(-1)", "@.flatten()"],
    evaluate: (texts) =>
      run(
        "ruby",
        write(
          "values.rb",
          `require "json"\nrow, n = [[8], 9], 7
          JSON.parse(File.read(${JSON.stringify(write("texts.json", JSON.stringify(texts)))})).each { |text| puts((eval(text).inspect rescue "error")) }`,
        ),
      ),
  },
];

const listOf = (element, size = {}) => fc.array(element, { maxLength: 3, ...size }).map((items) => items.join(", "));
const bracketed = (inside) => inside.map((text) => `[${text}]`);
const NUMBER = fc.integer({ min: 0, max: 6 }).map(String);
/** Every call takes these. */
const PLAIN_ROWS = bracketed(listOf(bracketed(listOf(NUMBER, { minLength: 2, maxLength: 2 })), { minLength: 1 }));

function anyLiteral({ odd, wraps }) {
  const { inside } = fc.letrec((tie) => ({
    element: fc.oneof(
      { maxDepth: 3 },
      NUMBER,
      fc.constantFrom(...odd),
      { arbitrary: bracketed(tie("inside")), weight: 4 },
      fc.tuple(fc.constantFrom(...wraps), tie("inside")).map(([wrap, text]) => wrap.replace("@", text || "1")),
    ),
    inside: listOf(tie("element")),
  }));
  return bracketed(inside);
}

/** A hole in a call's arguments is a syntax error. If any valid text were refused, its value would now differ. */
function edited(source, options) {
  try {
    return flatten(source, options);
  } catch (error) {
    if (error.code !== "syntax") throw error;
    return { text: source.replace("=", "= refused +"), warnings: [] };
  }
}

function judge(forms) {
  const { language, calls, evaluate } = forms;
  const literals = fc.oneof(
    PLAIN_ROWS.map((text) => [text, true]),
    { arbitrary: anyLiteral(forms).map((text) => [text, false]), weight: 5 },
  );
  const parts = fc.tuple(literals, fc.constantFrom(...calls, "@"), fc.constantFrom("remove", "remove", "keep"));
  const samples = fc.sample(parts, runs(6000)).map(([[literal, isPlain], call, flatCalls]) => {
    const before = `v = ${call.replace("@", literal)}`;
    const start = before.indexOf("[");
    const use = "\nuse(v)";
    const { text, warnings } = edited(before + use, { language, flatCalls, selections: [{ start, end: start }] });
    const hasCall = call !== "@";
    return {
      before,
      after: text.slice(0, -use.length),
      literal,
      isPlain,
      hasCall,
      flatCalls,
      isWarned: warnings.length > 0,
    };
  });
  const [old, current] = ["before", "after"].map((side) => evaluate(samples.map((sample) => sample[side])).split("\n"));
  const valid = samples
    .map((sample, index) => ({
      ...sample,
      isValid: !/^'?error'?$/.test(old[index]),
      isSame: old[index] === current[index],
    }))
    .filter(({ isValid }) => isValid);
  const assertNone = (isWrong, why) =>
    assert.deepEqual(
      valid
        .filter(isWrong)
        .slice(0, 5)
        .map(({ before, after }) => `${before}  →  ${after}`),
      [],
      `${language}: ${why}`,
    );
  const removes = ({ hasCall, flatCalls }) => hasCall && flatCalls === "remove";
  const hasCallStill = ({ after }) => /flat|sum|chain|ravel/.test(after);
  assertNone((sample) => removes(sample) && !sample.isSame, "the value changed under remove.");
  assertNone((sample) => removes(sample) && sample.isWarned, "remove gave a warning.");
  assertNone((sample) => removes(sample) && sample.isPlain && hasCallStill(sample), "the call stayed on plain rows.");
  assertNone(({ isSame, isWarned }) => !isSame && !isWarned, "the value changed, and nothing was said.");
  // A kept call has nothing to do on numbers, and spreads change nothing.
  const isIdle = ({ after, isPlain }) => isPlain && /^v = [^a-zA-Z]*(?:\.flat|$)/.test(after);
  const hasOnlySpreads = ({ literal }) => /^\[(?:[\d, \]]|(?:\.\.\.|\*)\[)*$/.test(literal) && !/[[ ],/.test(literal);
  assertNone(
    (sample) => sample.isSame && sample.isWarned && (isIdle(sample) || hasOnlySpreads(sample)),
    "a false warning.",
  );
  const removed = valid.filter((sample) => removes(sample) && !hasCallStill(sample)).length;
  const stayed = valid.filter((sample) => removes(sample) && hasCallStill(sample)).length;
  const changed = valid.filter(({ isSame }) => !isSame).length;
  assert.ok(
    Math.min(removed, stayed, changed) > valid.length / 30,
    `${removed} removed, ${stayed} stayed, ${changed} changed.`,
  );
  console.log(
    `${language}: of ${valid.length} expressions, ${removed} lost their call and ${stayed} kept it, all with their value; ${changed} ordinary edits changed it, each with a warning`,
  );
}

export function checkFlatCalls() {
  for (const forms of LANGUAGES) judge(forms);
}
