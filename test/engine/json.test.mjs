import fc from "fast-check";
import { parseTree } from "jsonc-parser";
import assert from "node:assert/strict";
import { test } from "node:test";
import { flatten } from "flatten-array";
import * as engine from "../../dist/engine.js";
import { layouts, literals } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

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
  checkProperty(1000, { "a grid": 0.1, "a record": 0.1 }, [list, layouts], (text, layout, reach) => {
    reach("a grid", /.\[[-\d][^[\]\n]*\]/.test(text));
    reach("a record", text.includes("{"));
    // These rules drop nothing here, but make the engine look at every element.
    const checked = { layout, elementType: "number", onMismatch: "drop" };
    const numbers = text.replace(/\{[^}]*\}/g, "7");
    assert.deepEqual(flatten(numbers, { layout }), flatten(numbers, checked));
    assert.deepEqual(flatten(text, { layout }), flatten(text, { layout, depth: 100 }));
  });
});
