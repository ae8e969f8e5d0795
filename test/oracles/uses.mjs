// Whether a program that compiled still does, or else was warned about. Each is one line, so an error names its program.
import fc from "fast-check";
import assert from "node:assert/strict";
import { flatten } from "flatten-array";
import { warningsOf } from "../diagnostics.mjs";
import { runs } from "../generators/property.mjs";
import { USE_FORMS } from "./use-forms.mjs";

function judge({
  language,
  around: [head, tail] = ["", ""],
  literals,
  homes,
  uses,
  shadow,
  program,
  compile,
  errorLine,
}) {
  const parts = fc.tuple(...[literals, homes, [...uses, shadow]].map((list) => fc.constantFrom(...list)));
  const samples = fc.sample(parts, runs(800)).map(([literal, [home, name = "g"], use]) => {
    const marked = home.replace("USE", use === shadow ? use : use.replace(/(?<![\w.'"]|\* )g\b/g, name));
    const start = marked.indexOf("@") + literal.search(/\d/);
    const before = marked.replace("@", literal);
    const selections = [{ start: head.length + start, end: head.length + start }];
    const result = flatten(head + before + tail, { language, selections, indexedUses: "keep" });
    const [{ text }, warnings] = [result, warningsOf(result)];
    return { before, after: text.slice(head.length, text.length - tail.length), isWarned: warnings.length > 0 };
  });
  const brokenOf = (side) =>
    new Set(
      Array.from(compile(program(samples.map((sample) => sample[side]))).matchAll(errorLine), ([, line]) => line - 1),
    );
  assert.deepEqual(
    [...brokenOf("before")].map((index) => samples[index]?.before),
    [],
  );
  const broken = brokenOf("after");
  const silent = samples.filter(({ isWarned }, index) => broken.has(index) && !isWarned);
  assert.deepEqual(
    [...new Set(silent.map(({ after }) => after))],
    [],
    "These no longer compile, and nothing was said.",
  );
  const quiet = samples.filter(({ isWarned }) => !isWarned).length;
  assert.ok(
    broken.size > samples.length / 3 && quiet > samples.length / 20,
    `${broken.size} broke, and ${quiet} had no warning.`,
  );
  console.log(
    `${language}: of ${samples.length} programs with uses, ${broken.size} broke, each with a warning, and ${quiet} had none`,
  );
}

export function checkUses() {
  for (const forms of USE_FORMS) if (forms.language === (process.env.ORACLE_ONLY ?? forms.language)) judge(forms);
}
