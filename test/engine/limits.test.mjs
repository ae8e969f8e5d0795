import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import shapes from "../bench/shapes.cjs";

/** Flattens the value of a JavaScript expression in a process with a small heap. Gives the count or the error's code. */
function outcome(expression, options, heap = 200, call = "flatten") {
  const script = `
    try { console.log(require("flatten-array").${call}(${expression}, ${JSON.stringify(options)}).elements); }
    catch (error) { console.log(error.code ?? error.stack); }`;
  return execFileSync(process.execPath, [`--max-old-space-size=${heap}`, "-e", script], { encoding: "utf8" }).trim();
}

const nest = (before, open, core, close, levels) =>
  `"${before}" + "${open}".repeat(${levels}) + "${core}" + "${close}".repeat(${levels})`;

for (const [language, before, open, close] of [
  ["json", "", "[", "]"],
  ["javascript", "x = ", "[", "]"],
  ["python", "x = ", "(", ",)"],
]) {
  test(`${language}: plain data nests a million levels, and no more`, () => {
    assert.equal(outcome(nest(before, open, "'a'", close, 1_000_000), { language, keepInnermost: 1 }), "1");
    assert.equal(outcome(nest(before, open, "'a'", close, 1_000_001), { language }), "limit");
  });
}

for (const [language, before, open, close] of [
  ["javascript", "x = ", "[a, ", "]"],
  ["typescript", "x = ", "new Set([a, /* c */ ", "])"],
  ["python", "x = ", "(a, ", ")"],
  ["java", "var x = ", "new ArrayList<>(List.of(a, ", "))"],
  ["java", "Object[] x = ", "{a, ", "}"],
]) {
  test(`${language}: ${open}…${close} nests far deeper than the call stack`, () => {
    assert.equal(outcome(nest(before, open, "b", close, 30_000), { language }), "30001");
  });
}

test("other deep code fails or is left unflattened, and overflows no stack", () => {
  const language = "javascript";
  assert.equal(outcome(nest("x = ", "Array.from(", "[[1]]", ")", 600), { language }), "1");
  assert.equal(outcome(nest("x = ", "Array.from(", "[[1]]", ")", 601), { language }), "limit");
  assert.equal(outcome(nest("x = ", "[a, ", "", "", 100_000), { language }), "syntax");
  assert.equal(outcome(`"[[" + "a + ".repeat(20000) + "a]]"`, { language }), "1");
  assert.equal(outcome(`"[[" + ${nest("", "f(", "1", ")", 50_000)} + "]]"`, { language }), "1");
  assert.equal(
    outcome(`${nest("x = [[1]]; y = ", "[a, ", "b", "]", 5000)}`, { language, selections: [{ start: 5, end: 5 }] }),
    "1",
  );
});

test("input past 256 MB is rejected before it is read", () => {
  assert.equal(outcome(`"[".repeat(256 * 1024 * 1024 + 1)`, {}, 32), "limit");
});

test("28 MB of Java flattens in a small heap", () => {
  assert.equal(outcome(`"{" + "{1, 2, 3, 4, 5, 6},".repeat(1.4e6) + "}"`, { language: "java" }), "8400000");
});

test("a result too long for one string is rejected", () => {
  assert.equal(outcome(`" ".repeat(1e6) + "[1,\\n" + "[1],\\n".repeat(600) + "]"`, { layout: "onePerLine" }), "limit");
});

test("a million characters split, and a hundred thousand targets flatten, in a small heap", () => {
  assert.equal(outcome(`JSON.stringify(["é".repeat(1e6)])`, { strings: "characters" }, 40), "1000000");
  assert.equal(outcome(`"[[1],[2]] ".repeat(1e5)`, { layout: "onePerLine" }, 80), "200000");
});

test("paths go as deep as the input does, and reject what would grow past the limit", () => {
  const deep = `'{"a":'.repeat(200_000) + 1 + "}".repeat(200_000)`;
  assert.equal(outcome(deep, {}, 200, "toPaths"), "1");
  assert.equal(outcome(`'{"b":1,"a":'.repeat(200_000) + 1 + "}".repeat(200_000)`, {}, 200, "toPaths"), "limit");
  assert.equal(outcome(`'{"' + "a.".repeat(200_000) + '":1}'`, {}, 200, "fromPaths"), "1");
  assert.equal(outcome(`'{\\n  "' + "a.".repeat(200_000) + '":1\\n}'`, {}, 200, "fromPaths"), "limit");
  assert.equal(outcome(`'{"a[999999999]": 1}'`, {}, 16, "fromPaths"), "key");
});

const SHAPES_FILE = join(import.meta.dirname, "../bench/shapes.cjs");

for (const [name] of shapes.filter(([each]) => /each declare|macros|assign a|number's key|long array/.test(each)))
  test(`${name}: three thousand fit in a small heap`, () => {
    const script = `
      const [, language, make, given] = require(${JSON.stringify(SHAPES_FILE)}).find(([name]) => name === process.argv[1]);
      const { call = "flatten", ...options } = (typeof given === "function" ? given(3000) : given) ?? {};
      console.log(require("flatten-array")[call](make(3000), { language, ...options }).text.length > 0);`;
    const args = ["--max-old-space-size=100", "-e", script, name];
    assert.equal(execFileSync(process.execPath, args, { encoding: "utf8" }).trim(), "true");
  });

test("an input with too many of one thing fails with the limit, before memory runs out", () => {
  assert.equal(outcome(`"[" + "1,".repeat(16e6) + "1]"`, { rows: "paths" }, 100, "toTable"), "limit");
  assert.equal(outcome(`'["[' + "1,".repeat(11e6) + '1]"]'`, { strings: "json" }, 100), "limit");
  assert.equal(outcome(`"[" + ",".repeat(21e6) + "]"`, { language: "javascript" }, 100), "limit");
  assert.equal(outcome(`"<p>".repeat(5e6) + "<script>[[1]]</script>"`, { language: "html" }, 100), "limit");
  assert.equal(
    outcome(`"g = [[1]]\\n" + "g\\n".repeat(6e6)`, { language: "python", selections: [{ start: 5, end: 5 }] }),
    "limit",
  );
});
