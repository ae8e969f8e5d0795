// Whether what real programs print flattens to what those programs flatten it to.
import fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { inspect } from "node:util";
import { flatten } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { PYTHON, run, write } from "./scratch.mjs";

const flattened = (text) => flatten(text, { language: "plaintext" }).text;
const squeezed = (text) => text.replace(/\s+/g, "");

function nestings(...leaves) {
  const { list } = fc.letrec((tie) => ({
    item: fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves), tie("list")),
    list: fc.array(tie("item"), { minLength: 1, maxLength: 8 }),
  }));
  return fc.sample(list, runs(300));
}

function checkPython() {
  const script = [join(import.meta.dirname, "console_output.py"), String(runs(0).seed)];
  const results = JSON.parse(run(PYTHON, ...script)).map(flattened);
  console.log(run(PYTHON, ...script, write("results.json", JSON.stringify(results))).trim());
}

function checkNode() {
  class Point {
    x = [1];
  }
  const objects = [
    new Point(),
    new Map([["a", 1]]),
    new Date(0),
    Math.max,
    /a,b/,
    Symbol("s"),
    { "a-b": -0 },
    Object.create(null),
  ];
  const values = nestings(1, -2.5, 10n, NaN, null, undefined, "it's", "a, ]", `'"`, ...objects);
  for (const value of values) {
    const print = (it) => inspect(it, { depth: null, maxArrayLength: null });
    assert.equal(squeezed(flattened(print(value))), squeezed(print(value.flat(Infinity))));
    // What console.log leaves out must be missed.
    if (inspect(value).includes("[Array]")) assert.throws(() => flattened(inspect(value)), /cut short/);
  }
  console.log(`Node agrees on ${values.length} outputs`);
}

function checkJava() {
  const leaves = [
    "1",
    "-2.5",
    "1e10",
    "null",
    "'c'",
    '"New York"',
    `"O'Brien"`,
    '"http://a.org/b"',
    "new P(1, 2)",
    'Map.of("k", 1)',
    "java.time.LocalTime.NOON",
  ];
  const code = (value) => (Array.isArray(value) ? `new Object[]{${value.map(code).join(", ")}}` : value);
  const values = nestings(...leaves);
  const methods = values.map(
    (value, index) => `static void m${index}() { show(${code(value)}); show(${code(value.flat(Infinity))}); }`,
  );
  const source = `import java.util.*; class Print { record P(int x, int y) {}
    static void show(Object[] it) { System.out.println(Arrays.deepToString(it)); }
    ${methods.join("\n")}
    public static void main(String[] arguments) { ${values.map((_, index) => `m${index}();`).join("")} } }`;
  const lines = run("java", write("Print.java", source)).trim().split(/\r?\n/);
  values.forEach((_, index) => assert.equal(flattened(lines[index * 2]), lines[index * 2 + 1]));
  console.log(`Java agrees on ${values.length} outputs`);
}

export function checkConsoleOutput() {
  checkPython();
  checkNode();
  checkJava();
}
