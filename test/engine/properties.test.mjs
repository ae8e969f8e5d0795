import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { flatten } from "flatten-array";
import { firstMissing, layouts, literals, runs, SYNTAXES } from "../generators/literals.mjs";

const depths = fc.constantFrom("all", "all", 0, 1, 2);
const valueOf = (literal) => runInThisContext(`(${literal})`);

for (const [
  language,
  {
    statement: [before, after],
  },
] of Object.entries(SYNTAXES)) {
  test(`${language}: leaves and comments survive in order, and nothing outside changes`, () => {
    const property = fc.property(
      literals(language),
      depths,
      layouts,
      fc.boolean(),
      ({ text, leaves, comments }, depth, layout, isSelected) => {
        const selections = [{ start: before.length, end: before.length + (isSelected ? text.length : 0) }];
        const result = flatten(before + text + after, { language, selections, depth, layout });
        assert.ok(result.text.startsWith(before) && result.text.endsWith(after));
        const literal = result.text.slice(before.length, -after.length);
        assert.equal(firstMissing(literal, leaves), undefined);
        assert.equal(firstMissing(literal, comments), undefined);
        if (depth === "all") {
          assert.equal(result.elements, leaves.length);
          assert.deepEqual(
            flatten(result.text, { language, selections: [{ start: before.length, end: before.length }] }).edits,
            [],
          );
        }
        if (language === "json" || language === "javascript")
          assert.deepEqual(valueOf(literal), valueOf(text).flat(depth === "all" ? Infinity : depth));
      },
    );
    fc.assert(property, runs(400));
  });
}

test("JSON.stringify's layout becomes JSON.stringify's layout", () => {
  const property = fc.property(
    fc.array(fc.jsonValue({ depthSize: "large" })),
    fc.constantFrom(0, 2, 4, "\t"),
    depths,
    (value, indent, depth) => {
      const flat = JSON.stringify(value.flat(depth === "all" ? Infinity : depth), null, indent);
      assert.equal(flatten(JSON.stringify(value, null, indent), { depth }).text, flat);
    },
  );
  fc.assert(property, runs(500));
});

test("any neighbours flatten as a slice of the array would", () => {
  const property = fc.property(
    fc.array(literals("json"), { minLength: 3, maxLength: 5 }),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(", ", " ,", ", // c\n  ", "\n, "),
    layouts,
    (items, one, other, comma, layout) => {
      const texts = items.map(({ text }) => text);
      const first = one % (texts.length - 1);
      const after = first + 2 + (other % (texts.length - first - 1));
      const start = 1 + texts.slice(0, first).reduce((sum, text) => sum + text.length + comma.length, 0);
      const source = `[${texts.join(comma)}]`;
      const { text } = flatten(source, {
        selections: [{ start, end: start + texts.slice(first, after).join(comma).length }],
        layout,
      });
      const value = valueOf(source);
      assert.deepEqual(
        valueOf(text),
        value.toSpliced(first, after - first, ...value.slice(first, after).flat(Infinity)),
      );
      assert.deepEqual(text.match(/note\d+|\/\/ c/g), source.match(/note\d+|\/\/ c/g));
    },
  );
  fc.assert(property, runs(400));
});
