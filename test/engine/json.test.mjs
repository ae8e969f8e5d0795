import fc from "fast-check";
import { parseTree } from "jsonc-parser";
import assert from "node:assert/strict";
import { test } from "node:test";
import { flatten } from "flatten-array";
import * as engine from "../../dist/engine.js";
import { layouts, literals, runs } from "../generators/literals.mjs";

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
  const withComments = fc.property(literals("json"), ({ text }) => {
    assert.deepEqual(ourSpans(text, {}), leafSpans(treeOf(text), false));
  });
  const withObjects = fc.property(fc.array(fc.jsonValue()), fc.constantFrom(0, 2), (value, indent) => {
    const text = JSON.stringify(value, null, indent);
    assert.deepEqual(ourSpans(text, { objects: "entries" }), leafSpans(treeOf(text), true));
  });
  fc.assert(withComments, runs(400));
  fc.assert(withObjects, runs(400));
});

// We also read what JavaScript adds to JSON, such as a key that is a number, so these tokens leave that out.
test("jsonc-parser agrees on which sequences of JSON's tokens are valid", () => {
  const token = fc.constantFrom(..."[[]],,,{}:", '"a"', '"b":', '"c": 1.5', "null,", "[1,2],", "/* , */", "// ]\n");
  let valid = 0;
  const property = fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
    const inside = tokens.join(" ");
    const text = `[{"k": [${inside}]}, ${inside}]`;
    const tree = treeOf(text);
    // Outside its array, text is prose to us.
    fc.pre(tree || parseTree(text).length === text.length);
    if (tree) valid++;
    assert.deepEqual(ourSpans(text, {}), tree && leafSpans(tree, false), text);
  });
  fc.assert(property, runs(3000));
  assert.ok(valid > 0);
});

test("grids and records that are read whole give what reading each number gives", () => {
  const number = fc.constantFrom("0", "-12", "1.50", "2e-3", "9007199254740993");
  const record = fc.constantFrom('{"a": 1}', '{"é\\"":"]", "b":null}', '{\n    "a": true\n  }');
  const comma = fc.constantFrom(",", ",", ", ", ", ", ",\n  ", " , ", ", // c\n");
  const { list } = fc.letrec((tie) => ({
    item: fc.oneof({ maxDepth: 6 }, number, number, record, tie("row"), tie("list")),
    row: fc.tuple(fc.array(number, { maxLength: 3 }), comma).map(([items, gap]) => `[${items.join(gap)}]`),
    list: fc
      .tuple(fc.array(fc.oneof(tie("row"), tie("item")), { maxLength: 3 }), comma)
      .map(([items, gap]) => `[${items.join(gap)}]`),
  }));
  const property = fc.property(list, layouts, (text, layout) => {
    // These rules drop nothing here, but make the engine look at every element.
    const checked = { layout, elementType: "number", onMismatch: "drop" };
    const numbers = text.replace(/\{[^}]*\}/g, "7");
    assert.deepEqual(flatten(numbers, { layout }), flatten(numbers, checked));
    assert.deepEqual(flatten(text, { layout }), flatten(text, { layout, depth: 100 }));
  });
  fc.assert(property, runs(1000));
});
