// Asks python3 and javac whether flattened literals have the value that the language itself computes.
// `npm test` does not run this, since it needs both.
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { flatten } from "flatten-array";
import { layouts, literals, runs } from "../generators/literals.mjs";

const rules = fc.record({
  depth: fc.constantFrom("all", "all", 1, 2),
  strings: fc.constantFrom("keep", "codePoints"),
  layout: layouts,
});

function samples(language, texts) {
  const [before, after] = language === "java" ? ["var it = ", ";"] : ["it = ", ""];
  return fc.sample(fc.tuple(texts, rules), runs(1500)).map(([text, given]) => ({
    original: text,
    flattened: flatten(before + text + after, { language, ...given }).text.slice(before.length, after ? -1 : undefined),
    depth: given.depth === "all" ? 99 : given.depth,
    splits: given.strings !== "keep",
  }));
}

/** Arrays and lists whose types are written out, one to three levels deep. */
const typedJava = fc
  .tuple(
    fc.constantFrom(
      ["int", "Integer", "1"],
      ["long", "Long", "2L"],
      ["String", "String", '"ab"'],
      ["char", "Character", "'c'"],
    ),
    fc.integer({ min: 1, max: 3 }),
    fc.array(fc.nat(3), { minLength: 9 }),
    fc.nat(3),
  )
  .map(([[type, boxed, value], levels, lengths, form]) => {
    let used = 0;
    const items = (make, level) =>
      Array.from({ length: lengths[used++ % 9] }, () => (level === 1 ? value : make(level - 1))).join(", ");
    const braces = (level) => `{${items(braces, level)}}`;
    const listType = (level) => (level === 0 ? boxed : `List<${listType(level - 1)}>`);
    const list = (level) => `List.<${listType(level - 1)}>of(${items(list, level)})`;
    const array = () => `new ${type}${"[]".repeat(levels)}${braces(levels)}`;
    return [
      array,
      () => `Arrays.asList(${array()}, 0)`,
      () => list(levels),
      () => `new ArrayList<${listType(levels - 1)}>(${list(levels)})`,
    ][form]();
  });

const textsOf = (language) => literals(language).map(({ text }) => text);
const folder = mkdtempSync(join(tmpdir(), "flatten-oracle-"));
const run = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: "inherit" });
try {
  const bareTuples = fc.array(textsOf("python"), { minLength: 1, maxLength: 3 }).map((items) => `${items.join(", ")},`);
  writeFileSync(
    join(folder, "samples.json"),
    JSON.stringify(samples("python", fc.oneof(textsOf("python"), textsOf("python"), bareTuples))),
  );
  run("python3", join(import.meta.dirname, "check.py"), "samples.json");

  const checks = samples("java", fc.oneof(textsOf("java"), typedJava)).map(
    ({ original, flattened, depth, splits }, index) =>
      `static void check${index}() { Check.same(${index}, ${original}, ${flattened}, ${depth}, ${splits}); }`,
  );
  const calls = checks.map((_, index) => `check${index}();`).join("\n");
  writeFileSync(
    join(folder, "Samples.java"),
    `import java.util.*;\nclass Samples {\n${checks.join("\n")}\nstatic void all() {\n${calls}\n}\n}\n`,
  );
  copyFileSync(join(import.meta.dirname, "Check.java"), join(folder, "Check.java"));
  run("javac", "-nowarn", "Check.java", "Samples.java");
  run("java", "Check");
} finally {
  rmSync(folder, { recursive: true });
}
