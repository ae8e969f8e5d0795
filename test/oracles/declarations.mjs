// Whether a declaration still compiles once its type has followed, and holds the flattened values.
import fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { flatten } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { checkInJava, run, write } from "./scratch.mjs";

const TSC = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");

/** `pick` chooses from a list, by the sample's own numbers. */
const seeded = (make) =>
  fc.array(fc.nat(), { minLength: 60, maxLength: 60 }).map((numbers) => {
    let used = 0;
    const pick = (list) => list[(numbers[used % 60] + Math.floor(used++ / 60)) % list.length];
    return { ...make(pick), depth: pick(["all", "all", 1, 2]) };
  });

const several = (pick, make) => Array.from({ length: pick([0, 1, 2, 2, 3]) }, make).join(", ");

function typeScriptType(pick, levels) {
  if (levels === 0) {
    const [type, ...values] = pick([
      ["number", "1", "2.5", "seven"],
      ["string", '"a"'],
      ["(string | null)", '"b"', "null"],
      ["{ id: number }", "{ id: 1 }"],
      ["Id", "3"],
    ]);
    return { type, value: () => pick(values) };
  }
  const inner = typeScriptType(pick, levels - 1);
  const other = typeScriptType(pick, pick([levels - 1, levels - 1, levels - 1, 0]));
  const tight = inner.type.startsWith("readonly") ? `(${inner.type})` : inner.type;
  const list = () => `[${several(pick, inner.value)}]`;
  const pair = () => `[${inner.value()}, ${other.value()}]`;
  const [type, value] = pick([
    [`${tight}[]`, list],
    [`${tight}[]`, list],
    [`Array<${inner.type}>`, list],
    [`ReadonlyArray<${inner.type}>`, list],
    [`readonly ${tight}[]`, list],
    [`[${inner.type}, ${other.type}]`, pair],
    [`readonly [first: ${inner.type}, second?: ${other.type}]`, pair],
  ]);
  return { type, value };
}

const typeScript = seeded((pick) => {
  const { type, value: makeValue } = typeScriptType(pick, pick([2, 2, 3]));
  const value = makeValue();
  const marked = `‸${value}`;
  const code = pick([
    `const it: ${type} = ${marked};`,
    `let it: ${type} | undefined = ${marked};`,
    `class A { readonly field: ${type} = ${marked}; } const it = new A().field;`,
    `const it = ((given: ${type} = ${marked}) => given)();`,
    `const it = ${marked} as ${type};`,
    `const it: ${type} = ${marked} satisfies ${type};`,
    `type Alias = ${type}; const it: Alias = ${marked};`,
  ]);
  return { code, value };
});

const JAVA_ELEMENTS = [
  ["int", "Integer", "1", "0x2"],
  ["long", "Long", "2L", "3"],
  ["double", "Double", "1.5", "2"],
  ["char", "Character", "'c'", "65"],
  ["String", "String", '"ab"', "NAME"],
];

function javaType(pick, levels, isInList) {
  if (levels === 0) {
    const [type, box, exact, other] = pick(JAVA_ELEMENTS);
    return { type: isInList ? box : type, value: () => (isInList ? exact : pick([exact, exact, exact, other])) };
  }
  if (isInList !== false && pick([true, true, false])) {
    const inner = javaType(pick, levels - 1, true);
    // A sole array would be spread.
    const items = () => (inner.type.endsWith("]") ? `${inner.value()}, ${inner.value()}` : several(pick, inner.value));
    const [open, close] = pick([
      ["List.of(", ")"],
      ["Arrays.asList(", ")"],
      ["new ArrayList<>(List.of(", "))"],
    ]);
    return { type: `List<${inner.type}>`, value: () => open + items() + close };
  }
  const inner = javaType(pick, levels - 1, false);
  const type = `${inner.type}[]`;
  return { type, value: () => `${isInList === false ? "" : `new ${type}`}{${several(pick, inner.value)}}` };
}

const java = seeded((pick) => {
  const { type, value: makeValue } = javaType(pick, pick([2, 2, 3]));
  const value = makeValue();
  const marked = `‸${pick([value, value.replace(/^new [\w[\]]+\{/, "{")])}`;
  const [, base, dimensions] = /^(.*?)((?:\[\])*)$/.exec(type);
  const code = pick([
    `${type} it = ${marked};`,
    `final ${type} it = ${marked};`,
    `${base} it${dimensions} = ${marked};`,
    `class A { final ${type} field = ${marked}; } Object it = new A().field;`,
    `${type} it = ${marked}, other;`,
  ]);
  return { code, value, type };
});

const ABOUT_USES = ["uses", "usedInPlace"];

/** The samples whose report asks for no look, flattened. */
function flattenAll(language, declarations) {
  const all = fc.sample(declarations, runs(1000)).map((sample) => {
    const start = sample.code.indexOf("‸");
    const options = { language, selections: [{ start, end: start }], depth: sample.depth };
    const { text, diagnostics } = flatten(sample.code.replace("‸", ""), options);
    // The uses here take a value of any shape.
    const warnings = diagnostics
      .filter(({ severity, code }) => severity === "warning" && !ABOUT_USES.includes(code))
      .map(({ message }) => message);
    const levels = sample.depth === "all" ? 99 : sample.depth;
    return { ...sample, text, warnings, levels, holdsBack: diagnostics.some(({ code }) => /convert/i.test(code)) };
  });
  const reasons = {};
  for (const [warning] of all.map(({ warnings }) => warnings))
    if (warning) reasons[warning] = (reasons[warning] ?? 0) + 1;
  const clear = all.filter(({ warnings }) => warnings.length === 0);
  console.log(`${language}: of ${all.length} declarations, ${clear.length} must compile. The others say:`, reasons);
  assert.ok(clear.length > all.length / 2);
  return clear;
}

export function checkDeclarations() {
  const blocks = flattenAll("typescript", typeScript).map(
    ({ text, value, levels }) => `{ ${text} same(it, ${value}, ${levels}); }`,
  );
  write(
    "declared.ts",
    `type Id = number; const seven = 7; let count = 0;
     function same(flat: unknown, nested: any, depth: number) {
       if (JSON.stringify(flat) !== JSON.stringify(nested.flat(depth))) throw new Error(JSON.stringify([flat, nested]));
       count++;
     }
     ${blocks.join("\n")}
     console.log("tsc --strict agrees on " + count + " declarations");`,
  );
  run(
    process.execPath,
    TSC,
    "--strict",
    "--target",
    "es2022",
    "--moduleDetection",
    "force",
    "--module",
    "commonjs",
    "declared.ts",
  );
  console.log(run(process.execPath, "declared.js").trim());

  // Where a primitive array stayed whole, opening what is left must still give the same values of the same classes.
  const members = flattenAll("java", java).map(({ text, type, value, levels, holdsBack }, index) => {
    const [result, depth] = holdsBack ? ["Check.flat(it, 99, false)", 99] : ["it", levels];
    return `static void check${index}() { String NAME = "n"; ${type} was = ${value}; ${text} Check.same(${index}, was, ${result}, ${depth}, false); }`;
  });
  console.log(checkInJava(members));
}
