// Runs programs that read and write tables, before and after the edit. Each prints one line.
import fc from "fast-check";
import assert from "node:assert/strict";
import { flatten } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { INDEX_FORMS } from "./index-forms.mjs";

const NUMBERS = ["0", "1", "2"];

/** Nested lists whose numbers differ, but for the first: a use may be an index too. */
function literalOf(sizes, brackets, next = { value: 1 }) {
  const [size, ...inner] = sizes;
  const elements = Array.from({ length: size }, () =>
    inner.length > 0 ? literalOf(inner, brackets, next) : next.value++,
  );
  return brackets(elements.join(", "));
}

function samplesOf(forms) {
  const { indexes, homes, others, read, write } = forms;
  const anyOf = (list) => fc.constantFrom(...list);
  const useOf = (index) => fc.array(index, { minLength: 3, maxLength: 3 });
  const usesOf = (index) =>
    fc.array(fc.tuple(anyOf([read, read, write]), useOf(index)), { minLength: 1, maxLength: 3 });
  const parts = fc.record({
    // 2 * 130 overflows a byte.
    sizes: anyOf([
      [3, 3],
      [3, 4],
      [3, 4],
      [3, 130],
      [3, 3, 4],
      [3, 4, 3],
    ]),
    depth: anyOf(["all", "all", 1]),
    home: anyOf(homes),
    other: anyOf(["", "", "", "", "", "", ...others]),
    uses: fc.oneof(usesOf(anyOf(NUMBERS)), { arbitrary: usesOf(anyOf([...NUMBERS, ...indexes, "FIRST"])), weight: 2 }),
    indexedUses: anyOf(["safe", "safe", "safe", "update"]),
  });
  return fc.sample(parts, runs(forms.count ?? 300)).map(({ sizes, depth, home, other, uses, indexedUses }, number) => {
    const [template, name = "G"] = home;
    const subscripts = (all) =>
      all
        .slice(0, sizes.length)
        .map((index) => `[${index}]`)
        .join("");
    const useText = (all) => name + subscripts(all).replaceAll("FIRST", name + subscripts(["0", "0", "0"]));
    // The first element stays what it is, since it may be an index.
    const statements = uses.map(([form, all]) =>
      form.replace("USE", useText(form === write ? ["2", ...all.slice(1)] : all)),
    );
    const marked = template
      .replace("DECLARATION", forms.declare(sizes, `‸${literalOf(sizes, forms.brackets)}`))
      .replace(
        "BODY",
        [...statements, read.replace("USE", useText(["2", "1", "2"])), other.replaceAll("TABLE", name)].join(
          forms.between ?? " ",
        ),
      )
      .replace(/\b(G|W|SUM|run|Unit|other)\b/g, `$1${number}`)
      .replace(/‸(\D*)/, "$1‸");
    const start = marked.indexOf("‸");
    const before = marked.replace("‸", "");
    const options = { language: forms.language, selections: [{ start, end: start }], depth, indexedUses };
    return { before, indexedUses, result: flatten(before, options) };
  });
}

function judge(forms) {
  const samples = samplesOf(forms).map((sample) => {
    const { text, diagnostics, rewrittenUses } = sample.result;
    const warnings = diagnostics.filter(({ severity }) => severity === "warning");
    if (sample.indexedUses === "safe" && warnings.length > 0) {
      assert.equal(rewrittenUses, 0, `Only some uses were rewritten: ${text}`);
      assert.ok(
        warnings.some(({ code }) => code === "uses"),
        `The uses got no warning: ${text}`,
      );
    }
    // On request, an index is rewritten even where its type may overflow.
    const isJudged =
      warnings.length === 0 && (sample.indexedUses === "safe" || !forms.mayOverflow?.test(sample.before));
    return { ...sample, after: isJudged ? text : sample.before, isRewritten: isJudged && rewrittenUses > 0 };
  });
  const [old, current] = ["before", "after"].map((side) =>
    forms
      .evaluate(
        samples.map((sample) => sample[side]).join("\n"),
        samples.map((_sample, number) => number),
      )
      .trim()
      .split("\n"),
  );
  assert.equal(old.length, samples.length);
  const differing = samples.filter((_sample, index) => old[index] !== current[index]);
  assert.deepEqual(
    differing.slice(0, 3).map(({ after }) => after),
    [],
    `${forms.language}: these print something else.`,
  );
  const byDefault = samples.filter(({ indexedUses }) => indexedUses === "safe");
  const rewritten = byDefault.filter(({ isRewritten }) => isRewritten).length;
  const isEnough = rewritten >= byDefault.length * forms.floor && rewritten < byDefault.length;
  assert.ok(isEnough, `${forms.language}: ${rewritten} of ${byDefault.length} were rewritten.`);
  console.log(
    `${forms.language}: of ${byDefault.length} programs, ${rewritten} had their uses rewritten and print the same, and the others were warned`,
  );
}

export function checkIndexedUses() {
  for (const forms of INDEX_FORMS) if (forms.language === (process.env.ORACLE_ONLY ?? forms.language)) judge(forms);
}
