import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

/** For each marked text in turn, whether asking about it ran any of a parser. V8's coverage shows what has run. */
function runsParser(query, texts, pattern = /babel-parser/) {
  const script = `
    const session = new (require("node:inspector").Session)();
    session.connect();
    session.post("Profiler.enable");
    session.post("Profiler.startPreciseCoverage", { callCount: true });
    const engine = require("./dist/engine.js");
    for (const [language, marked] of ${JSON.stringify(texts)}) {
      const { text: source, selections } = require("./test/marks.cjs").takeMarks(marked);
      try {
        engine.runAtOnce(engine.${query}({ source, language, selections, rules: engine.resolveRules({}) }));
      } catch (error) {
        if (error.code !== "no-array") throw error;
      }
      session.post("Profiler.takePreciseCoverage", (_, { result }) => {
        const hasRun = ({ functions }) => functions.some(({ ranges }) => ranges[0].count > 0);
        console.log(result.some((script) => ${pattern}.test(script.url) && hasRun(script)));
      });
    }`;
  return execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }).trim().split(/\s+/).map(JSON.parse);
}

test("Babel is evaluated only when JavaScript needs it", () => {
  const texts = [
    ["json", "[[‸1]]"],
    ["python", "x = [[‸a]]"],
    ["java", "int[][] x = {{‸a}};"],
    ["javascript", "x = [[‸a]]"],
  ];
  assert.deepEqual(runsParser("FLATTEN.run", texts), [false, false, false, true]);
});

test("the refactoring parses nothing away from nested brackets", () => {
  const code = "grid = [[1], [2]];\nfunction f(a) { if (a) { return g(a[0], [1, 2], { b: h(a) }); } }";
  const places = ["gri", "funct", "if (", "g(a[", "[1, ", "b: h(", "= [["];
  const texts = places.map((before) => ["typescript", code.replace(before, `${before}‸`)]);
  assert.deepEqual(runsParser("refactoringsAt", texts), [false, false, false, false, false, false, true]);
});

test("the parsers of pages and of Markdown are evaluated only for a block of code", () => {
  const texts = [
    ["javascript", "x = [[‸a]]"],
    ["rust", "«[[1]]»"],
    ["markdown", "«[[1]]»"],
    ["markdown", "```\n[[‸1]]\n```"],
  ];
  assert.deepEqual(runsParser("FLATTEN.run", texts, /lezer/), [false, false, false, true]);
});
