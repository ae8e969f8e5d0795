// The rules again, on real JavaScript values and with no regard for text.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { flatten } from "flatten-array";
import { anyRules } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

const DEFAULTS = {
  depth: "all",
  keepInnermost: 0,
  strings: "keep",
  iterables: ["array", "set", "typedArray"],
  objects: "keep",
  nulls: "keep",
  elementType: "any",
  onMismatch: "error",
};

function parsedArray(text) {
  try {
    return [JSON.parse(text)].find(Array.isArray);
  } catch {
    return undefined;
  }
}

/** What a value opens into, or undefined if it stays. */
function contents(value, { strings, iterables, objects }) {
  if (typeof value === "string") {
    if (strings === "characters") return Array.from(new Intl.Segmenter().segment(value), ({ segment }) => segment);
    return { keep: undefined, codePoints: [...value], json: parsedArray(value) }[strings];
  }
  if (typeof value !== "object" || value === null) return undefined;
  const kind = Array.isArray(value)
    ? "array"
    : value instanceof Set
      ? "set"
      : ArrayBuffer.isView(value)
        ? "typedArray"
        : undefined;
  if (kind) return iterables.includes(kind) ? [...value] : undefined;
  if ("length" in value && iterables.includes("arrayLike")) return Array.from(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return {
    keep: undefined,
    keys: entries.map(([key]) => key),
    values: entries.map(([, inner]) => inner),
    entries: entries.flat(),
  }[objects];
}

const isSplit = (value, rules) => typeof value === "string" && rules.strings !== "json";

function height(value, rules) {
  const inner = contents(value, rules);
  return inner ? 1 + Math.max(0, ...(isSplit(value, rules) ? [] : inner.map((item) => height(item, rules)))) : 0;
}

function* elements(values, depth, rules) {
  for (const value of values) {
    const inner = contents(value, rules);
    if (!inner || depth === 0 || height(value, rules) <= rules.keepInnermost)
      yield { value, couldOpen: Boolean(inner) };
    else if (isSplit(value, rules)) yield* inner.map((piece) => ({ value: piece }));
    else yield* elements(inner, depth - 1, rules);
  }
}

function reference(array, rules) {
  const values = [];
  for (const { value, couldOpen } of elements(array, rules.depth === "all" ? Infinity : rules.depth, rules)) {
    const { elementType: type } = rules;
    if (value === null || value === undefined) {
      if (rules.nulls === "error") return "null";
      if (rules.nulls === "keep") values.push(value);
    } else if (type === "any" || (type === "integer" ? Number.isInteger(value) : typeof value === type))
      values.push(value);
    else if (rules.onMismatch === "error" || couldOpen) return "type";
  }
  return values;
}

const scalars = fc.constantFrom(
  "1",
  "-2",
  "0x1",
  "2.5",
  "true",
  "null",
  "undefined",
  "''",
  "'a'",
  '"a"',
  "'e\\u0301👍🏽'",
  "`b\\n`",
  "'[1, [null, \"cd\"]]'",
  '"[no"',
  "'[]'",
);
const { list: arrays } = fc.letrec((tie) => {
  const some = fc.array(tie("value"), { maxLength: 3 });
  return {
    list: some.map((items) => `[${items.join(", ")}]`),
    value: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: scalars, weight: 5 },
      { arbitrary: tie("list"), weight: 4 },
      some.map((items) => `[...[${items}]]`),
      // Only primitives are duplicated, since a set of other equal-looking values is skipped.
      fc
        .tuple(fc.array(scalars, { maxLength: 4 }), tie("list"))
        .map(([items, last]) => `new Set([${[...items, last]}])`),
      fc.array(fc.nat(255), { maxLength: 2 }).map((items) => `new Uint8Array([${items}])`),
      some.map((items) => `{${items.map((item, index) => `k${index}: /* c */ ${item}`)}}`),
      some.map((items) => `{${[...items.map((item, index) => `${index}: ${item}`), `length: ${items.length}`]}}`),
      some.map((items) => `new Map([${items.map((item, index) => `[${index}, ${item}]`)}])`),
    ),
  };
});

test("any mix of rules agrees with the reference", () => {
  checkProperty(2000, { "an error": 0.1, "an edit": 0.2 }, [arrays, anyRules], (source, rules, reach) => {
    const expected = reference(runInThisContext(source), { ...DEFAULTS, ...rules });
    const run = () => flatten(source, { language: "javascript", ...rules });
    reach("an error", typeof expected === "string");
    if (typeof expected === "string") return assert.throws(run, { code: expected });
    const result = run();
    reach("an edit", result.edits.length > 0);
    assert.deepEqual(runInThisContext(result.text), expected);
    assert.equal(result.elements, expected.length);
    assert.equal(result.text.split("/* c */").length, source.split("/* c */").length);
  });
});
