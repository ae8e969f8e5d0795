import fc from "fast-check";
import { parseTree } from "jsonc-parser";
import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "flatten-array";
import * as engine from "../../dist/engine.js";
import { layouts, literals } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";
import { loadCases } from "../load-cases.mjs";
import { takeMarks } from "../marks.cjs";

const { flatten } = library;

/** Only in a text of this length are elements packed. */
const PADDING = " ".repeat(engine.MIN_PACKING_LENGTH);

function treeOf(source) {
  const errors = [];
  const tree = parseTree(source, errors, { allowTrailingComma: true });
  return errors.length === 0 ? tree : undefined;
}

function leafSpans(node, opensObjects) {
  if (node.type === "array" || node.type === "property" || (node.type === "object" && opensObjects))
    return node.children.flatMap((child) => leafSpans(child, opensObjects));
  return [{ start: node.offset, end: node.offset + node.length }];
}

/** The spans of the elements, or nothing if the text is not one array that can be read. */
function ourSpans(source, rules) {
  const request = { source, language: "jsonc", selections: [{ start: 0, end: source.length }] };
  try {
    return engine.runAtOnce(engine.elementSpans({ ...request, rules: engine.resolveRules(rules) }, Infinity)).spans;
  } catch (error) {
    assert.equal(error.code, "syntax");
    return undefined;
  }
}

test("jsonc-parser agrees on the span of every element, key and value", () => {
  checkProperty(400, { "comments and elements": 0.2 }, [literals("json")], ({ text, leaves, comments }, reach) => {
    reach("comments and elements", leaves.length > 0 && comments.length > 0);
    assert.deepEqual(ourSpans(text, {}), leafSpans(treeOf(text), false));
  });
  checkProperty(400, { "a key": 0.2 }, [fc.array(fc.jsonValue()), fc.constantFrom(0, 2)], (value, indent, reach) => {
    const text = JSON.stringify(value, null, indent);
    reach("a key", text.includes('":'));
    assert.deepEqual(ourSpans(text, { objects: "entries" }), leafSpans(treeOf(text), true));
  });
});

// We also read what JavaScript adds to JSON, such as a key that is a number, so these tokens leave that out.
test("jsonc-parser agrees on which sequences of JSON's tokens are valid", () => {
  const token = fc.constantFrom(..."[[]],,,{}:", '"a"', '"b":', '"c": 1.5', "null,", "[1,2],", "/* , */", "// ]\n");
  checkProperty(3000, { valid: 0.03, invalid: 0.3 }, [fc.array(token, { maxLength: 7 })], (tokens, reach) => {
    const inside = tokens.join(" ");
    const text = `[{"k": [${inside}]}, ${inside}]`;
    const tree = treeOf(text);
    // Outside its array, text is prose to us.
    fc.pre(tree || parseTree(text).length === text.length);
    reach(tree ? "valid" : "invalid", tokens.length > 0);
    assert.deepEqual(ourSpans(text, {}), tree && leafSpans(tree, false), text);
  });
});

test("what is read whole gives what reading each token gives", () => {
  const number = fc.constantFrom("0", "-12", "1.50", "2e-3", "9007199254740993");
  const other = fc.constantFrom('"a, [b]"', '"é\\"😀"', '""', "null", "true", `"${"long ".repeat(30)}"`);
  const object = fc.constantFrom(
    '{"a": 1}',
    '{"é\\"":"]", "b":null}',
    '{\n    "a": [\n      {"b": [[1]]}\n    ]\n  }',
    '{"a": [1,]}',
  );
  const comma = fc.constantFrom(",", ",", ", ", ", ", ",\n  ", ",\n  ", ",\r\n\t", ",\n\n ", " , ", ", // c\n");
  const inside = fc.constantFrom(["", ""], ["", ""], ["\n  ", "\n"], ["\n  ", "\n"], ["\r\n\t", "\r\n"], [" ", ""]);
  const listOf = (item, maxLength) =>
    fc
      .tuple(fc.array(item, { maxLength }), comma, inside)
      .map(([items, gap, [head, tail]]) => `[${head}${items.join(gap)}${tail}]`);
  const { list } = fc.letrec((tie) => ({
    item: fc.oneof({ maxDepth: 6 }, number, other, object, tie("row"), tie("list")),
    row: fc.oneof(listOf(number, 5), listOf(fc.oneof(number, other), 6)),
    list: listOf(fc.oneof(tie("row"), tie("row"), tie("item")), 4),
  }));
  const floors = { "a grid": 0.05, "an object": 0.05, "long rows on several lines": 0.05 };
  checkProperty(4000, floors, [list, layouts], (text, layout, reach) => {
    reach("a grid", /.\[[-\d][^[\]\n"]{12,}\]/.test(text));
    reach("an object", text.includes("{"));
    reach("long rows on several lines", /[^]\[\n[^/{]{200}/.test(text));
    // This depth limits nothing here, but nothing is read whole under it.
    assert.deepEqual(flatten(text, { layout }), flatten(text, { layout, depth: 100 }));
    assert.deepEqual(flatten(text + PADDING, { layout }), flatten(text + PADDING, { layout, depth: 100 }));
    // These rules drop nothing here, but make the engine look at every number.
    const numbers = text.replace(/"(?:[^"\\]|\\.)*"|true|null/g, "7") + PADDING;
    if (!text.includes("{"))
      assert.deepEqual(flatten(numbers, { layout }), flatten(numbers, { layout, elementType: "number" }));
  });
});

test("every case in JSON gives the same in a text that is long enough to be packed", async () => {
  const cases = (await loadCases()).flatMap((each) => each.cases).filter(([, language]) => /^json/.test(language));
  assert.ok(cases.length > 400);
  for (const [name, language, marked, , { call = "flatten", ...rules } = {}] of cases) {
    const { text, selections } = takeMarks(marked);
    const outcomeOf = (source) => {
      try {
        const result = library[call](source, { language, ...(selections.length > 0 && { selections }), ...rules });
        return { ...result, text: result.text.trimEnd() };
      } catch (error) {
        return error.diagnostic;
      }
    };
    assert.deepEqual(outcomeOf(`${text}\n${PADDING}`), outcomeOf(`${text}\n`), name);
  }
});

test("many targets give their edits when those are read", () => {
  const { text, edits, targets } = flatten('[[1],[2]]\n[["a"]]\n'.repeat(6000), { language: "jsonl" });
  assert.deepEqual([text, targets, edits.length], ['[1,2]\n["a"]\n'.repeat(6000), 12_000, 12_000]);
  assert.deepEqual(edits.at(-1), { start: 107_993, end: 107_998, text: '"a"' });
});

test("repeats among many numbers are those that a set finds", () => {
  const rows = Array.from({ length: 9000 }, (_, index) => [
    (index * 7919) % 5000,
    -index % 50,
    (index % 90) / 4,
    2 ** 24 + (index % 9),
  ]);
  const { text } = flatten(JSON.stringify(rows).replace(/\[7,/g, "[7.0,"), { repeats: "drop" });
  assert.deepEqual(JSON.parse(text), [...new Set(rows.flat())]);
});
