// Runs expressions with a flattening call before and after the edit, and compares their values.
import fc from "fast-check";
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { flatten } from "flatten-array";
import { warningsOf } from "../diagnostics.mjs";
import { runs } from "../generators/property.mjs";
import { complaintsOf, PYTHON, run, write } from "./scratch.mjs";

const LODASH = JSON.stringify(createRequire(import.meta.url).resolve("lodash"));

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/**
 * In each language, `row` is an array of arrays, `flat` one of numbers, and `n` a number. `@` is the literal, and `%`
 * its elements. `calls` are carried out on plain rows, and `declined` never are.
 */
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
      ...["@.flatMap((x) => x)", "[].concat(...@)", "[].concat(%)"],
    ],
    declined: ["[].concat.apply([], @)", "@.flat(n)", "@.flatMap((x) => [x])", "@.reduce((a, b) => a.concat(b), [])"],
    evaluate: (texts) =>
      run(
        process.execPath,
        write(
          "values.cjs",
          `const _ = require(${LODASH}), row = [[8], 9], flat = [8, 9], n = 7;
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
    calls: [
      ...["sum(@, [])", "list(chain.from_iterable(@))", "list(chain(*@))", "list(chain(%))", "tuple(chain(%))"],
      ...["[x for r in @ for x in r]", "np.array(@).ravel()", "np.array(@, dtype=float).flatten()"],
      'np.array(@, dtype="u1").reshape(-1)',
    ],
    declined: [
      "sum(@, [0])",
      "np.concatenate(@)",
      "np.hstack(@)",
      'np.array(@).flatten("F")',
      "np.array(@, dtype=object).ravel()",
    ],
    ofTuples: ["sum(@, ())"],
    evaluate: (texts) =>
      run(
        PYTHON,
        write(
          "values.py",
          `from itertools import chain\nimport json, numpy as np\nrow, flat, n = [[8], [9]], [8, 9], 7
for text in json.loads(${JSON.stringify(JSON.stringify(texts))}):
    try: exec(text)
    except Exception: v = "error"
    print("".join(repr(v).split()).replace("'error'", "error"))`,
        ),
      ),
  },
  {
    language: "ruby",
    odd: ["row", "n", "*row", "%w[a b]", ":a", "'ab'", "nil", "{k: [1]}", "[k: 1]", "(1..2)"],
    wraps: ["*[@]", "([@])"],
    calls: ["@.flatten", "@.flatten(1)", "@.flatten(2)", "@.flatten(-1)", "@.flatten()"],
    declined: ["@&.flatten", "@.flatten 1", "@.flatten *[1]", "@ # rows\n  .flatten - [2]", "@.flat_map { |x| x }"],
    evaluate: (texts) =>
      run(
        "ruby",
        write(
          "values.rb",
          `require "json"\nrow, flat, n = [[8], 9], [8, 9], 7
          JSON.parse(File.read(${JSON.stringify(write("texts.json", JSON.stringify(texts)))})).each { |text| puts(begin; eval(text).inspect; rescue StandardError, SyntaxError; "error"; end) }`,
        ),
      ),
  },
  {
    language: "php",
    start: "<?php $",
    sigil: "$",
    // An argument after a spread one is a fatal error, which would end the run.
    isFatal: ({ call, literal }) => call.includes("%") && literal.includes("..."),
    odd: ["$row", "$n", "...$row", "$keyed", "['k' => 1]", "[3 => 1]", "'ab'", "null", "range(1, 2)"],
    wraps: ["...[@]", "array(@)"],
    calls: ["array_merge(%)", "array_merge(...@)"],
    declined: ["call_user_func_array('array_merge', @)"],
    evaluate: (texts) =>
      run(
        "php",
        write(
          "values.php",
          `<?php [$row, $flat, $keyed, $n] = [[[8], 9], [8, 9], ["k" => 2, 5 => 3], 7];
          foreach (json_decode(file_get_contents(${JSON.stringify(write("texts.json", JSON.stringify(texts)))})) as $text)
            try { eval(substr($text, 6) . ";"); echo json_encode($v), "\\n"; } catch (Throwable) { echo "error\\n"; }`,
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
    const result = flatten(source, options);
    return { text: result.text, isWarned: warningsOf(result).length > 0 };
  } catch (error) {
    if (error.code === "no-array") return { text: source, isWarned: false };
    if (error.code !== "syntax") throw error;
    return { text: source.replace("=", "= refused +"), isWarned: false };
  }
}

/** An expression, with a cursor in the literal or, where that has no brackets of its own, in its first row. */
function applied(call, literal, start = "") {
  const [head] = call.split(/[@%]/);
  const text = call.replace("@", () => literal).replace("%", () => literal.slice(1, -1));
  const cursor = start.length + "v = ".length + head.length + Math.max(0, text.slice(head.length).search(/[[(]/));
  return { before: `${start}v = ${text}`, selections: [{ start: cursor, end: cursor }] };
}

function samplesOf(forms) {
  const { language, calls, declined, ofTuples = [], start, sigil = "" } = forms;
  const anyOf = (list) => fc.constantFrom(...list);
  const withNames = bracketed(
    listOf(fc.oneof(bracketed(listOf(NUMBER)), fc.constant(`${sigil}flat`)), { minLength: 2 }),
  );
  const mode = anyOf(["remove", "remove", "keep"]);
  const spreading = calls.filter((call) => !/np\.|\(0\)/.test(call));
  const asTuples = (text) => text.replaceAll("[", "(").replaceAll("]", ",)");
  const parts = fc.oneof(
    fc.record({ literal: PLAIN_ROWS, call: anyOf([...calls, "@"]), flatCalls: mode, isPlain: fc.constant(true) }),
    { arbitrary: fc.record({ literal: anyLiteral(forms), call: anyOf([...calls, "@"]), flatCalls: mode }), weight: 5 },
    fc.record({ literal: fc.oneof(PLAIN_ROWS, anyLiteral(forms)), call: anyOf(declined) }),
    fc.record({ literal: withNames, call: anyOf(spreading), expressions: fc.constant("spread") }),
    ...ofTuples.map((call) =>
      fc.record({ literal: PLAIN_ROWS.map(asTuples), call: fc.constant(call), isPlain: fc.constant(true) }),
    ),
  );
  const sampled = fc.sample(parts, runs(8000)).filter((sample) => !forms.isFatal?.(sample));
  return sampled.map((sample) => {
    const { literal, call, flatCalls = "remove", expressions } = sample;
    const { before, selections } = applied(call, literal, start);
    const use = `;\nuse(${sigil}v)`;
    const { text, isWarned } = edited(before + use, { language, flatCalls, expressions, selections });
    // Among a call's arguments, a cursor may find a literal that is none of its rows.
    const hasCall = call !== "@" && (!call.includes("%") || /^\[\[(?!.*(?:\?\?|=>| for ))/.test(literal));
    return { ...sample, flatCalls, before, after: text.slice(0, -use.length), hasCall, isWarned };
  });
}

function judge(forms) {
  const { language, evaluate } = forms;
  const samples = samplesOf(forms);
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
  const hasCallStill = ({ after }) =>
    /flat(?:ten|Map|_map|\()|sum|chain|ravel|reshape|concat|stack|merge|for r/.test(after);
  assertNone((sample) => removes(sample) && !sample.isSame, "the value changed under remove.");
  assertNone((sample) => removes(sample) && sample.isWarned, "remove gave a warning.");
  assertNone((sample) => removes(sample) && sample.isPlain && hasCallStill(sample), "the call stayed on plain rows.");
  assertNone((sample) => removes(sample) && sample.expressions && hasCallStill(sample), "spreading left the call.");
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

/** `tsc --strict` says whether each expression has the type that it had. */
function judgeTypes() {
  const element = fc.constantFrom("1", "2", '"a"', "n", "key", "null", '"a" as Key', "{ k: 1 }", "[1]");
  const row = fc.tuple(
    fc.constantFrom(
      "[@]",
      "[@]",
      "[@]",
      "[@]",
      "[@] as const",
      "[@] as unknown[]",
      "<unknown[]>[@]",
      "Array.of<unknown>(@)",
    ),
    listOf(element),
  );
  const literal = bracketed(
    listOf(
      row.map(([form, inside]) => form.replace("@", inside)),
      { minLength: 1 },
    ),
  );
  const call = fc.constantFrom(
    "@.flat()",
    "@.flatMap((x) => x)",
    "(@ as const).flat()",
    "(@ as number[][]).flat()",
    "({ at: @.flat() }) as const",
    "({ at: @.flat() })",
  );
  const samples = fc.sample(fc.tuple(call, literal), runs(1500)).map(([form, text]) => {
    const { before, selections } = applied(form, text, "const ");
    return { before, after: edited(before, { language: "typescript", selections }).text };
  });
  const program = (line) =>
    `${samples.map((sample, index) => `namespace N${index} { ${line(sample)} }`).join("\n")}
    type Key = "a" | "b"; declare const n: number, key: Key;
    type Same<A, B> = [A, B] extends [B, A] ? true : false;`;
  const linesWithErrors = (line) => {
    const said = complaintsOf(
      process.execPath,
      TSC,
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      write("types.ts", program(line)),
    );
    return new Set(Array.from(said.matchAll(/^types\.ts\((\d+),/gm), ([, number]) => number - 1));
  };
  const invalid = linesWithErrors(({ before }) => before);
  const differing = linesWithErrors(
    ({ before, after }) =>
      `${before}; ${after.replace("const v", "const w")}; const same: Same<typeof v, typeof w> = true;`,
  );
  const valid = samples.filter((_sample, index) => !invalid.has(index));
  const wrong = samples.filter((_sample, index) => differing.has(index) && !invalid.has(index));
  assert.deepEqual(
    wrong.slice(0, 5).map(({ before, after }) => `${before}  →  ${after}`),
    [],
    "typescript: the type changed.",
  );
  const removed = valid.filter(({ after }) => !after.includes(".flat")).length;
  assert.ok(Math.min(removed, valid.length - removed) > valid.length / 10, `${removed} of ${valid.length} removed.`);
  console.log(`typescript: of ${valid.length} expressions, ${removed} lost their call, and all kept their type`);
}

export function checkFlatCalls() {
  judgeTypes();
  for (const forms of LANGUAGES) judge(forms);
}
