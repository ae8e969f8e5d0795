// Our evaluator works on the text. json-p3's works on parsed values, and so can judge it.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { query } from "json-p3";
import { gather } from "flatten-array";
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
