// Our evaluator works on the text. json-p3's works on parsed values, and so can judge it.
import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { query } from "json-p3";
import { gather, toTable } from "flatten-array";
import * as engine from "../../dist/engine.js";
import { checkProperty } from "../generators/property.mjs";

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, -1.5, "a", "ab", "", true, null),
    { arbitrary: fc.array(tie("value"), { maxLength: 4, size: "max" }), weight: 2 },
    { arbitrary: fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value")), weight: 2 },
  ),
}));

const operand = fc.constantFrom(
  "@",
  "@.a",
  "@.b",
  "@[0]",
  "@[-1]",
  "$[0]",
  "1",
  "-1.5",
  "'a'",
  "null",
  "length(@)",
  "count(@..*)",
  "value(@.*)",
);
const condition = fc.oneof(
  fc.tuple(operand, fc.constantFrom("==", "!=", "<", "<=", ">", ">="), operand).map((parts) => parts.join(" ")),
  fc.constantFrom("@.a", "!@.b", "@..c", "@[?@ == 1]"),
  // json-p3 would take an array for its text, so these first check for a string.
  fc.constantFrom("(@ >= '' && match(@, 'a.?'))", "(@.a >= '' && search(@.a, 'b'))"),
);
const filter = fc.tuple(fc.array(condition, { minLength: 1, maxLength: 3 }), fc.constantFrom(" && ", " || "));
const selector = fc.oneof(
  fc.constantFrom("'a'", "'b'", "0", "-1", "*", "1:", "::-1", ":-1:2", "1, 0", "'b', *"),
  filter.map(([conditions, operator]) => `?${conditions.join(operator)}`),
);
const segment = fc.tuple(fc.constantFrom("", "", "", ".."), selector).map(([dots, text]) => `${dots}[${text}]`);

function gathered(text, path) {
  try {
    return JSON.parse(gather(text, { path, depth: 0 }).text);
  } catch (error) {
    if (error.code !== "no-array") throw error;
    return [];
  }
}

test("a path gives what json-p3 gives, less the matches inside others", () => {
  const inputs = [fc.array(value, { minLength: 2, maxLength: 4 }), fc.array(segment, { minLength: 1, maxLength: 2 })];
  checkProperty(4000, { "a match": 0.25, "a match of a filter": 0.1 }, inputs, (data, segments, reach) => {
    const [text, path] = [JSON.stringify(data), `$${segments.join("")}`];
    const all = [...query(path, JSON.parse(text))];
    const outermost = all.filter(
      (node) => !all.some((other) => node.path.startsWith(`${other.path}[`) || node.path.startsWith(`${other.path}.`)),
    );
    reach("a match", all.length > 0);
    reach("a match of a filter", all.length > 0 && path.includes("?"));
    // With `..`, the order is the document's, and a match that is reached on two ways counts once.
    const comparable = (values) =>
      /\]\.\.|^\$\.\./.test(path) ? new Set(values.map((each) => JSON.stringify(each))) : values;
    assert.deepEqual(comparable(gathered(text, path)), comparable(outermost.map((node) => node.value)));
  });
});

test("a joined column has in each row what the same path gathers from that record", () => {
  const number = fc.integer({ min: 1, max: 9 });
  const box = fc.record({ n: number, v: fc.array(number, { maxLength: 3 }) }, { requiredKeys: [] });
  const record = fc.record({ id: number, boxes: fc.array(box, { maxLength: 3 }) });
  const paths = ["boxes[*].n", "boxes[::-1].v[*]", "boxes[1, 0].n", "boxes[?@.n > 4].v[0]", "boxes..[?@ > 2]"];
  const inputs = [fc.array(record, { minLength: 1, maxLength: 5 }), fc.constantFrom(...paths), fc.boolean()];
  checkProperty(
    1000,
    { "several in a row": 0.2, "a row with none": 0.2 },
    inputs,
    (records, column, isReversed, reach) => {
      const path = isReversed ? "[::-1]" : "[*]";
      const { text } = toTable(JSON.stringify(records), { path, columns: ["id", column], join: " " });
      // A box without the field leaves its position empty.
      const [, boxes, field] = /^(boxes\[[*?].*?\])\.(n|v\[0\])$/.exec(column) ?? [];
      const expected = (isReversed ? records.toReversed() : records).map((each) => {
        const all = gathered(JSON.stringify(each), column);
        if (!field || all.length === 0) return all;
        return gathered(JSON.stringify(each), boxes).map((box) => gathered(JSON.stringify(box), field)[0]);
      });
      reach(
        "several in a row",
        expected.some(({ length }) => length > 1),
      );
      reach(
        "a row with none",
        expected.some(({ length }) => length === 0),
      );
      assert.deepEqual(
        parseCsv(text, { from: 2 }).map(([, cell]) => cell),
        expected.map((values) => values.join(" ")),
      );
    },
  );
});

test("a path finds every match and every miss in containers that take several steps", () => {
  const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`key${index}`, index]));
  const records = Array.from({ length: 5000 }, (_, id) => ({
    ...(id % 1000 === 0 && wide),
    ...(id % 3 !== 0 && { tags: id % 1000 === 1 ? Object.values(wide) : [id] }),
  }));
  // Data has a fast path for names and wildcards, and code has none.
  for (const language of ["json", "javascript"]) {
    const { text, diagnostics } = gather(JSON.stringify(records), { path: "[*].tags[*]", language });
    assert.deepEqual(
      JSON.parse(text),
      records.flatMap(({ tags = [] }) => tags),
    );
    assert.deepEqual(
      diagnostics.map(({ code, count }) => [code, count]),
      [["valuesWithoutMatch", records.filter(({ tags }) => !tags).length]],
    );
  }
});

test("each kind of selector yields inside one large container", () => {
  const COUNT = 200_000;
  const stepsFor = (source, path) => {
    const steps = engine.runAtOnce(
      engine.pathCounter({
        source,
        language: "json",
        selections: [{ start: 0, end: source.length }],
        rules: engine.resolveRules({}),
      }),
    );
    return [...steps(path)].length;
  };
  const list = `[${Array(COUNT).fill(1)}]`;
  const object = `{${Array(COUNT).fill('"a":1')}}`;
  // None has a match, so no step is spent on the result.
  const paths = [
    [list, "[*].x"],
    [list, "[1:1]"],
    [list, "[?@ == 2]"],
    [`[${list}]`, `[?${Array(20).fill("@[-1] == 2").join(" || ")}]`],
    [object, "x"],
    [object, "['x', 'y']"],
    [object, "..x"],
  ];
  for (const [source, path] of paths) assert.ok(stepsFor(source, path) >= COUNT / 50_000, path);
});
