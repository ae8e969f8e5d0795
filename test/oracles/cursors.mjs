// Whether a program has the same elements after a cursor has flattened its declaration, as its own compiler sees it.
import fc from "fast-check";
import assert from "node:assert/strict";
import { flatten } from "flatten-array";
import { warningsOf } from "../diagnostics.mjs";
import { layouts } from "../generators/literals.mjs";
import { runs } from "../generators/property.mjs";
import { takeMarks } from "../marks.cjs";
import { FORMS } from "./cursor-forms.mjs";

const levels = fc.array(fc.record({ choice: fc.nat(59), length: fc.integer({ min: 1, max: 3 }) }), {
  minLength: 2,
  maxLength: 3,
});
const shapes = fc.record({
  levels,
  variant: fc.nat(5),
  gap: fc.nat(3),
  depth: fc.constantFrom("all", "all", 1),
  layout: layouts,
});

function declaration({ scalar, containers, isRectangular, comment = "//", declare }, { levels, variant, gap }) {
  let count = 0;
  const separator = [", ", ",", ",\n  ", `, ${comment} it's ] }\n  `][gap];
  const containerAt = (level) => {
    const fitting = containers.filter(({ isInnermost }) => !isInnermost || level === levels.length - 1);
    return fitting[levels[level].choice % fitting.length];
  };
  const typeAt = (level) =>
    level === levels.length ? scalar : containerAt(level).type?.(typeAt(level + 1), levels[level].length);
  const literalAt = (level) => {
    if (level === levels.length) return `${count === 0 ? "‸" : ""}${++count}`;
    const length = levels[level].length + (isRectangular ? 0 : count % 2);
    return containerAt(level).literal(
      Array.from({ length }, () => literalAt(level + 1)).join(separator),
      typeAt(level),
      level > 0,
    );
  };
  return declare(typeAt(0), literalAt(0), variant);
}

export function checkCursors() {
  for (const [language, forms] of Object.entries(FORMS).filter(
    ([name]) => name === (process.env.ORACLE_ONLY ?? name),
  )) {
    const made = fc
      .sample(shapes, runs(100))
      .map((shape) => ({ ...shape, code: declaration(forms, shape), height: shape.levels.length }));
    const pairs = [...made, ...(forms.more ?? [])].map(({ code, height, depth = "all", layout }) => {
      const { text, selections } = takeMarks(code);
      const result = flatten(text, { language, selections, depth, layout });
      assert.deepEqual(warningsOf(result), [], text);
      assert.notEqual(result.text, text);
      return [
        { code: text, height },
        { code: result.text, height: depth === 1 ? height - 1 : 1 },
      ];
    });
    const elements = forms.elements(pairs.flat());
    pairs.forEach(([, after], index) => {
      assert.equal(elements[index * 2][0], 1, after.code);
      assert.deepEqual(elements[index * 2 + 1], elements[index * 2], after.code);
    });
    console.log(`${language} agrees on ${pairs.length} declarations`);
  }
}
