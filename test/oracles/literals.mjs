// Whether flattened literals have the value that the language itself computes.
import fc from "fast-check";
import { join } from "node:path";
import { flatten } from "flatten-array";
import { layouts, literals } from "../generators/literals.mjs";
import { runs } from "../generators/property.mjs";
import { checkInJava, PYTHON, run, write } from "./scratch.mjs";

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

/** Strings whose escapes are themselves written with Unicode escapes, and text blocks with odd white space. */
const javaStrings = fc
  .tuple(
    fc.array(
      fc.constantFrom(
        ...String.raw`a \u005cn \u005c\u0074 \\u0041 \u005c\u005c \u005c" \u005c101 \uu00e9 \s`.split(" "),
      ),
    ),
    fc.array(fc.constantFrom("b", " ", "\n ", "\u00a0", "\u2003", "\\u0020", "\\u000a", "\\u0022x", "\\\n")),
  )
  .map(([plain, block]) => `List.of("${plain.join("")}", """\n${block.join("")}""")`);

export function checkLiterals() {
  const bareTuples = fc.array(textsOf("python"), { minLength: 1, maxLength: 3 }).map((items) => `${items.join(", ")},`);
  write("samples.json", JSON.stringify(samples("python", fc.oneof(textsOf("python"), textsOf("python"), bareTuples))));
  console.log(run(PYTHON, join(import.meta.dirname, "check.py"), "samples.json").trim());

  const checks = samples("java", fc.oneof(textsOf("java"), typedJava, javaStrings)).map(
    ({ original, flattened, depth, splits }, index) =>
      `static void check${index}() { Check.same(${index}, ${original}, ${flattened}, ${depth}, ${splits}); }`,
  );
  console.log(checkInJava(checks));
}
