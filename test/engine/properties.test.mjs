import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { flatten } from "flatten-array";
import { firstMissing, layouts, literals, SYNTAXES } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

const depths = fc.constantFrom("all", "all", 0, 1, 2);
const valueOf = (literal) => runInThisContext(`(${literal})`);

for (const [
  language,
  {
    statement: [before, after],
  },
] of Object.entries(SYNTAXES)) {
  test(`${language}: leaves and comments survive in order, and nothing outside changes`, () => {
    checkProperty(
      400,
      { "an edit": 0.3, "an edit among comments": 0.15 },
      [literals(language), depths, layouts, fc.boolean()],
      ({ text, leaves, comments }, depth, layout, isSelected, reach) => {
        const selections = [{ start: before.length, end: before.length + (isSelected ? text.length : 0) }];
        const result = flatten(before + text + after, { language, selections, depth, layout });
        assert.ok(result.text.startsWith(before) && result.text.endsWith(after));
        const literal = result.text.slice(before.length, -after.length);
        assert.equal(firstMissing(literal, leaves), undefined);
        assert.equal(firstMissing(literal, comments), undefined);
        reach("an edit", literal !== text);
        reach("an edit among comments", literal !== text && comments.length > 0);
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
  });
}

test("JSON.stringify's layout becomes JSON.stringify's layout", () => {
  checkProperty(
    500,
    { "an indented edit": 0.1 },
    [fc.array(fc.jsonValue({ depthSize: "large" })), fc.constantFrom(0, 2, 4, "\t"), depths],
    (value, indent, depth, reach) => {
      reach("an indented edit", indent !== 0 && depth !== 0 && value.some(Array.isArray));
      const flat = JSON.stringify(value.flat(depth === "all" ? Infinity : depth), null, indent);
      assert.equal(flatten(JSON.stringify(value, null, indent), { depth }).text, flat);
    },
  );
});

test("any neighbours flatten as a slice of the array would", () => {
  checkProperty(
    400,
    { "some are left out": 0.3, "none come out": 0.01 },
    [
      fc.array(literals("json"), { minLength: 3, maxLength: 5 }),
      fc.nat(),
      fc.nat(),
      fc.constantFrom(", ", " ,", ", // c\n  ", "\n, "),
      layouts,
    ],
    (items, one, other, comma, layout, reach) => {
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
      reach("some are left out", after - first < items.length);
      reach("none come out", value.slice(first, after).flat(Infinity).length === 0);
      assert.deepEqual(
        valueOf(text),
        value.toSpliced(first, after - first, ...value.slice(first, after).flat(Infinity)),
      );
      assert.deepEqual(text.match(/note\d+|\/\/ c/g), source.match(/note\d+|\/\/ c/g));
    },
  );
});
