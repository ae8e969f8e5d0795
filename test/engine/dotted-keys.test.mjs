import fc from "fast-check";
import * as flat from "flat";
import lodash from "lodash";
import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import { fromPaths, toPaths } from "flatten-array";
import { warningsOf } from "../diagnostics.mjs";
import { firstMissing, layouts } from "../generators/literals.mjs";
import { checkProperty } from "../generators/property.mjs";

const PLAIN_KEYS = ["a", "b", "c", "é", 'q"', "it's", "x y"];
const ODD_KEYS = [
  ...PLAIN_KEYS,
  "",
  "a.b",
  "a[0]",
  "0",
  "1",
  "_",
  "b_",
  "[",
  "__proto__",
  "a.",
  ".",
  "...",
  " a",
  "a. b",
  "[0]",
  "a[b.c]",
  "]",
  '["a"]',
  "\\",
  "E.164 x",
  "https://x",
  "me@x",
  "www",
  "io/x",
  "1 x",
  "x 1",
];

function objects(keys) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, "s", null, true),
      tie("object"),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
    object: fc.array(fc.tuple(fc.constantFrom(...keys), tie("value")), { maxLength: 4 }).map(Object.fromEntries),
  })).object;
}

const indents = fc.constantFrom(0, 2, "\t");
const valueOf = (text) => JSON.parse(text);

test("both ways give what the flat package gives, laid out as JSON.stringify would", () => {
  checkProperty(
    500,
    { "a path": 0.2 },
    [objects(PLAIN_KEYS), indents, fc.constantFrom(".", "/", "__")],
    (value, indent, delimiter, reach) => {
      const write = (it) => JSON.stringify(it, null, indent);
      const rules = { separator: delimiter, indexes: "separator", keys: "asWritten" };
      const paths = flat.flatten(value, { delimiter });
      reach("a path", write(paths) !== write(value));
      assert.equal(toPaths(write(value), rules).text, write(paths));
      assert.equal(fromPaths(write(paths), rules).text, write(flat.unflatten(paths, { delimiter })));
      assert.equal(
        toPaths(write(value), { ...rules, indexes: "keep" }).text,
        write(flat.flatten(value, { delimiter, safe: true })),
      );
    },
  );
});

const rules = fc.record({
  separator: fc.constantFrom(".", ".", ".", "__", "[", "0", " ", '"', "]", "a"),
  indexes: fc.constantFrom("brackets", "separator", "keep"),
  layout: layouts,
});

function comesBack(text, given, source) {
  try {
    return isDeepStrictEqual(valueOf(fromPaths(text, given).text), valueOf(source));
  } catch (error) {
    if (error.code !== "key") throw error;
    return false;
  }
}

test("with quoted keys, every object round-trips", () => {
  checkProperty(
    3000,
    { "a quoted key": 0.3 },
    [objects(ODD_KEYS), indents, rules, fc.constantFrom("all", "all", 1)],
    (value, indent, given, depth, reach) => {
      const source = JSON.stringify(value, null, indent);
      const there = toPaths(source, { ...given, depth, keys: "quoted" });
      assert.deepEqual(warningsOf(there), []);
      assert.ok(comesBack(there.text, given, source), there.text);
      reach("a quoted key", there.text.includes('[\\"'));
    },
  );
});

test("lodash finds each value by its quoted path", () => {
  // To lodash, a path that is a key of the object itself means that key.
  const wrapped = objects(ODD_KEYS).map((top) => ({ top }));
  checkProperty(1000, { "a quoted key": 0.3 }, [wrapped], (value, reach) => {
    const source = JSON.stringify(value);
    for (const [path, leaf] of Object.entries(valueOf(toPaths(source, { keys: "quoted" }).text))) {
      assert.deepEqual(lodash.get(valueOf(source), path), leaf, path);
      reach("a quoted key", path.includes('["'));
    }
  });
});

test("by default, flattening stops, or unflattening gives the object back or says which keys it left", () => {
  checkProperty(
    3000,
    { "a stop": 0.1, "a path came back": 0.04 },
    [objects(ODD_KEYS).map((top) => ({ top })), indents, rules, fc.constantFrom("all", 2, 3)],
    (value, indent, given, depth, reach) => {
      const source = JSON.stringify(value, null, indent);
      let there;
      try {
        there = toPaths(source, { ...given, depth });
      } catch (error) {
        assert.equal(error.code, "key");
        if (error.message.startsWith("Two values")) return undefined;
        const joined = toPaths(source, { ...given, depth, keys: "asWritten" });
        assert.deepEqual(warningsOf(joined), []);
        const isLost = (keys) => !comesBack(joined.text, { ...given, keys }, source);
        assert.ok(isLost("safe") || isLost("asWritten"), `A needless stop: ${joined.text}`);
        return reach("a stop");
      }
      assert.equal(Object.keys(valueOf(there.text)).length, there.elements);
      assert.ok(comesBack(there.text, { ...given, keys: "asWritten" }, source), there.text);
      const isTold = () => fromPaths(there.text, given).diagnostics.some(({ code }) => code === "partOfText");
      assert.ok(comesBack(there.text, given, source) || isTold(), there.text);
      return reach("a path came back", JSON.stringify(valueOf(there.text)) !== JSON.stringify(value));
    },
  );
});

/** An object with a numbered comment or white space in any gap. Gives its text, its values and its comments. */
function commented(lineComment) {
  const gaps = fc.array(fc.constantFrom("", "", " ", "\n  ", "\r\n\r\n", "line", lineComment === "//" ? "block" : ""), {
    minLength: 11,
  });
  return fc.tuple(objects(PLAIN_KEYS), gaps, fc.boolean()).map(([root, choices, hasTrailingComma]) => {
    const [values, comments] = [[], []];
    let used = 0;
    const gap = () => {
      const choice = choices[used++ % choices.length];
      if (choice !== "line" && choice !== "block") return choice;
      comments.push(choice === "line" ? `${lineComment} note${used}, }` : `/* note${used}: */`);
      return comments.at(-1) + (choice === "line" ? "\n" : "");
    };
    const print = (value) => {
      if (value === null || typeof value !== "object")
        return values[values.push(`${values.length + 1}9007199254740993.0`) - 1];
      const isArray = Array.isArray(value);
      const member = ([key, item]) =>
        gap() + (isArray ? "" : `${JSON.stringify(key)}${gap()}:${gap()}`) + print(item) + gap();
      const inside = Object.entries(value).map(member).join(",");
      return (isArray ? "[" : "{") + inside + (inside && hasTrailingComma ? "," : "") + gap() + (isArray ? "]" : "}");
    };
    return { text: print(root), values, comments };
  });
}

for (const [language, lineComment] of [
  ["jsonc", "//"],
  ["javascript", "//"],
  ["python", "#"],
]) {
  test(`${language}: every value's text and every comment survives both ways`, () => {
    const run = (text) => runInThisContext(`(${text.replaceAll("#", "//")})`);
    const floors = { "a path among comments": 0.1 };
    checkProperty(500, floors, [commented(lineComment), layouts], ({ text, values, comments }, layout, reach) => {
      const there = toPaths(text, { language, layout }).text;
      const back = fromPaths(there, { language, layout, keys: "asWritten" }).text;
      for (const result of [there, back]) {
        assert.equal(firstMissing(result, values), undefined);
        assert.deepEqual(result.match(/note\d+/g), text.match(/note\d+/g));
        assert.equal(firstMissing(result, comments), undefined);
      }
      assert.deepEqual(run(back), run(text));
      reach("a path among comments", comments.length > 0 && Object.keys(run(there)).some((key) => /[.[]/.test(key)));
    });
  });
}
