// Whether a program that compiled still does, or else was warned about. Each is one line, so an error names its program.
import fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { flatten } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { complaintsOf, write } from "./scratch.mjs";

const TSC = join(import.meta.dirname, "../../node_modules/typescript/bin/tsc");

// `@` is the literal, and `USE` a statement. `g` is the name in a use, and each home says what stands for it.
const TYPESCRIPT = {
  language: "typescript",
  literals: ["[[1, 2], [3]]", "[[1], []]", "[[1], [2]] as number[][]", "Array.of([1], [2])"],
  homes: [
    ["const g = @; USE"],
    ["const g: number[][] = @; USE"],
    ["let g: number[][]; g = @; USE"],
    ["let g = [[0]]; g = @; USE"],
    ["const g = flag ? @ : [[0]]; USE"],
    ["const g: number[][] = maybe ?? @; USE"],
    ["const o = { g: @, other: 1 }; o.other; USE", "o.g"],
    ["const o: { g: number[][] } = { g: @ }; USE", "o.g"],
    ["function f(): number[][] { return @; } USE", "f()"],
    ["function f() { return @; } USE", "f()"],
    ["const f = () => @; USE", "f()"],
    ["const f: () => number[][] = () => @; USE", "f()"],
    ["function f(g = @) { USE }"],
    ["function f(g: number[][] = @) { USE } f([[1]]);"],
    ["class A { g = @; f() { USE } }", "this.g"],
    ["class A { static g = @; } USE", "A.g"],
    ["class A { g = @; } USE", "new A().g"],
    ["class A { g: number[][]; constructor() { this.g = @; USE } }", "this.g"],
    ["take(@);"],
    ["[@].forEach(take);"],
    ["const all: number[][][] = []; all[0] = @; USE", "all[0]"],
    ["for (const row of @) row.length;"],
    ["const [[first]] = @;"],
    ["const all = new Map([[1, @]]); USE", "all.get(1)!"],
  ],
  uses: [
    "",
    "/* g */ 'g';",
    "thing.g;",
    "g[0][0];",
    "take(g);",
    "for (const row of g) row.length;",
    "`${g[0].length}`;",
    "(() => g[0][0])();",
  ],
  shadow: "{ const g = 1; g + 1; }",
  program: (lines) => `${lines.map((line, index) => `namespace N${index} { ${line} }`).join("\n")}
    declare const flag: boolean, maybe: number[][] | undefined, thing: { g: 1 }; declare function take(rows: number[][]): void;`,
  compile: (text) =>
    complaintsOf(process.execPath, TSC, "--strict", "--noEmit", "--target", "es2022", write("uses.ts", text)),
  errorLine: /^uses\.ts\((\d+),/gm,
};

const JAVA = {
  language: "java",
  literals: ["new int[][]{{1, 2}, {3}}", "new int[][]{new int[]{1}, {}}"],
  homes: [
    ["void f() { int[][] g = @; USE }"],
    ["void f() { var g = @; USE }"],
    ["void f() { int[][] g; g = @; USE }"],
    ["void f(int[][] g) { g = @; USE }"],
    ["void f() { int[][] g = flag ? @ : null; USE }"],
    ["void f() { Object o = @; }"],
    ["private int[][] g = @; void f() { USE }"],
    ["private int[][] g = @; void f() { USE }", "this.g"],
    ["private int[][] g = @; class B { void f() { USE } }"],
    ["static class B { int[][] g = @; } void f(B b) { USE }", "b.g"],
    ["static class B { static int[][] g = @; } void f() { USE }", "B.g"],
    ["int[][] g; void f() { this.g = @; USE }"],
    ["int[][] h() { return @; } void f() { USE }", "h()"],
    ["void f() { java.util.function.Supplier<int[][]> h = () -> @; USE }", "h.get()"],
    ["void f() { take(@); }"],
    ["void f(int[][][] all) { all[0] = @; USE }", "all[0]"],
    ["void f() { for (int[] row : @) {} }"],
    ["void f() { int n = @[0][0]; }"],
  ],
  uses: [
    "",
    '/* g */ "g".length();',
    "int a = Thing.g;",
    "int a = g[0][0];",
    "take(g);",
    "for (int[] row : g) {}",
    "Runnable r = () -> take(null); int a = g[0].length;",
  ],
  shadow: "new Object() { int g = 1; int h() { return g; } };",
  program: (lines) => `${lines.map((line, index) => `class N${index} extends Base { ${line} }`).join("\n")}
    class Base { boolean flag; void take(int[][] rows) {} } class Thing { static int g; }`,
  compile: (text) => complaintsOf("javac", "-Xmaxerrs", "99999", "-d", ".", write("Uses.java", text)),
  errorLine: /Uses\.java:(\d+): error/g,
};

function judge({ language, literals, homes, uses, shadow, program, compile, errorLine }) {
  const parts = fc.tuple(...[literals, homes, [...uses, shadow]].map((list) => fc.constantFrom(...list)));
  const samples = fc.sample(parts, runs(800)).map(([literal, [home, name = "g"], use]) => {
    const marked = home.replace("USE", use === shadow ? use : use.replace(/(?<![\w.'"]|\* )g\b/g, name));
    const start = marked.indexOf("@") + literal.search(/\d/);
    const before = marked.replace("@", literal);
    // Each is flattened as the whole of a class's or a module's body.
    const [head, tail] = language === "java" ? ["class N { ", " }"] : ["", ""];
    const selections = [{ start: head.length + start, end: head.length + start }];
    const { text, warnings } = flatten(head + before + tail, { language, selections, declaredTypes: "update" });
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
  for (const language of [TYPESCRIPT, JAVA]) judge(language);
}
