// Whatever the text, the language and the selection, the answer is a sound result or a Failure.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as engine from "../../dist/engine.js";
import { anyRules, layouts } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

const r = String.raw;
const WORDS = [
  ...r`1 -2 3.5 a b.c "s" 'é' "a.b" None null ... : = ; . < > | ? # $ @ % & * / \ " ' => new int as`.split(" "),
  ...[
    "`",
    " ",
    " ",
    "\n",
    "\r\n",
    "// c7\n",
    "/* c8 */",
    " # c9\n",
    "[]",
    "a: ",
    '"k": ',
    "List.of",
    "array",
    "vec!",
    "[][]int",
  ],
];

const { group } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("1", "22", '"k": 3'),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }).map((words) => words.join("")),
    tie("group"),
    tie("group"),
  ),
  group: fc
    .tuple(
      fc.constantFrom("", "", "", "", ...WORDS),
      fc.constantFrom("[]", "[]", "[]", "{}", "{}", "()"),
      fc.array(tie("item"), { maxLength: 3 }),
      fc.constantFrom(",", ", ", ", ", ",\n  ", " "),
    )
    .map(([head, [open, close], items, comma]) => head + open + items.join(comma) + close),
}));

const AROUND = [
  ["", ""],
  ["", ""],
  ["let a: T[][] = ", ";"],
  ["a: list[list[T]] = ", "\n"],
  ["int[][] a = ", ";"],
  ["```\n", "\n```"],
  ["<script>", "</script>"],
];

const requests = fc
  .tuple(fc.constantFrom(...engine.LANGUAGES.keys()), group, fc.constantFrom(...AROUND), fc.nat(3), fc.nat(), fc.nat())
  .map(([language, text, [before, after], form, one, other]) => {
    const source = before + text + after;
    const [start, end] = [one, other].map((place) => place % (source.length + 1)).sort((a, b) => a - b);
    const spans = [
      [0, source.length],
      [before.length, before.length + text.length],
      [start, start],
      [start, end],
    ];
    return { source, language, selections: [{ start: spans[form][0], end: spans[form][1] }] };
  });

/** Declarations whose types follow, with cursors and selections that fall into the same ones. */
const severalTargets = fc
  .constantFrom(
    ["typescript", "let a: T[][] = [[1], [], [b, [2]]] as T[][], o = {a: {b: [[1], [2]]}, 'c.d': [[3]]};\n"],
    ["python", "a: list[tuple[T, ...]] = [(1,), ()]; b = (), [], (1,), {(), ()}\n"],
    ["java", "int[] a[] = {{1}, {}, {2}}; List<T[]> b = List.<T[]>of(new T[]{c}, new T[]{});\n"],
    ["jsonl", '{"a": [[], [1], [], []], "b.c": {"d": [[2], [], [3]]}}\n'],
  )
  .chain(([language, line]) => {
    const source = line.repeat(2);
    const span = fc
      .tuple(fc.nat(source.length), fc.oneof(fc.constant(0), fc.nat(20)))
      .map(([start, length]) => ({ start, end: Math.min(start + length, source.length) }));
    return fc.array(span, { minLength: 2, maxLength: 6 }).map((selections) => ({ source, language, selections }));
  });

function attempt(query, request, rules) {
  try {
    const steps = query({ ...request, rules: engine.resolveRules(rules) });
    for (let count = 0; count < 50; count++) {
      const { done, value } = steps.next();
      if (done) return value;
    }
    return assert.fail("It goes round in a circle.");
  } catch (error) {
    if (error instanceof engine.Failure) return undefined;
    throw error;
  }
}

test("no operation or query fails in another way, and edits never overlap", () => {
  const queries = [
    engine.readsBetterAsConsoleOutput,
    engine.findPatterns,
    engine.inspect,
    (request) => engine.refactoringsAt(request, true),
    (request) => engine.suggestTargets(request, true),
  ];
  const floors = { "an answer": 0.3, "an error": 0.3, "an edit": 0.1, "several edits": 0.03 };
  checkProperty(3000, floors, [fc.oneof(requests, severalTargets), anyRules], (request, rules, reach) => {
    for (const query of queries) attempt(query, request, rules);
    reach(attempt(engine.inspect, request, rules) ? "an answer" : "an error");
    for (const operation of engine.OPERATIONS.map(({ run }) => run)) {
      const edits = attempt(operation, request, rules)?.edits?.toArray() ?? [];
      assert.ok(edits.every(({ start, end }, index) => start <= end && start >= (edits[index - 1]?.end ?? 0)));
      reach("an edit", edits.length > 0);
      reach("several edits", edits.length > 1);
    }
  });
});

test("flattening loses no comment, string or mark in any language", () => {
  const substance = (text) => text.replace(/[^é789"'`#$@%:;]/g, "");
  checkProperty(2000, { "an edit": 0.08, "a comment moved": 0.004 }, [requests, layouts], (request, layout, reach) => {
    const outcome = attempt(engine.FLATTEN.run, request, { layout, declaredTypes: "keep" });
    // A cast or a type goes with its brackets, and the junk here may stand in one.
    fc.pre(outcome !== undefined && outcome.report.dropped === 0 && !/as|<|new|int[^[]/.test(request.source));
    assert.equal(substance(outcome.text), substance(request.source));
    reach("an edit", outcome.edits.size > 0);
    reach(
      "a comment moved",
      outcome.edits.toArray().some(({ text }) => /c[789]/.test(text)),
    );
  });
});
