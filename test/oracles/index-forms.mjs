// The programs for the oracle in indexed-uses.mjs. In each, `G` is the table and `s` a checksum of what was read.
// `a`, `b` and `c` are 1, 0 and 2, `n` is 2 in the narrowest integer type, and every index is from 0 to 2.
// A home may say how the table is named there. `others` use it whole, or use another variable of its name.
import { PYTHON, run, scratchPath, write } from "./scratch.mjs";

const ARITHMETIC = ["a", "b", "c", "a + 1", "c - a", "a * 2", "c % 2", "(a + 1)", "id(a)"];
const BITWISE = ["a << 1", "c >> 1", "a & 1", "a | c >> 1", "a ^ b"];
const C_INDEXES = [...ARITHMETIC, ...BITWISE, "c / 2", "a > 0 ? 2 : 0", "-b", "n"];
const C_USES = { read: "s = (s * 31 + USE) % 99991;", write: "USE += 7;" };
const LOCALS = "int a = 1, b = 0, c = 2, s = 0;";
const braces = (elements) => `{${elements}}`;
const squares = (elements) => `[${elements}]`;
const callsOf = (numbers, form) => numbers.map((number) => form.replaceAll("#", number)).join("\n");

const C_BODY = `${LOCALS} unsigned char n = 2; BODY return s; }`;
const C = {
  language: "c",
  ...C_USES,
  floor: 0.45,
  indexes: [...C_INDEXES, "SUM", "(int) n", "a == 1", "!b", "*&a", "(b, a)"],
  brackets: braces,
  declare: (sizes, literal) =>
    `int G${sizes.map((size, level) => `[${level === 1 && size === 4 ? "W" : size}]`).join("")} = ${literal};`,
  homes: [
    [`#define W 4\n#define SUM a + 1\nint run(void) { DECLARATION ${C_BODY}`],
    [`enum { W = 4 };\n#define SUM c >> 1\nstatic DECLARATION\nint run(void) { ${C_BODY}`],
  ],
  others: [
    "s += sizeof G;",
    "{ int G[2][2] = {{5, 6}, {7, 8}}; s += G[1][1]; }",
    "{ int z = 0, G[2][2] = {{5, 6}, {7, 8}}; s += G[1][z]; }",
    "{ int *G[2][2] = {{&a, &b}, {&c, &a}}; s += *G[1][0]; }",
    "{ struct { int G[2][2]; } o = {{{5, 6}, {7, 8}}}; s += o.G[1][1]; }",
  ],
  evaluate(units, numbers, compiler = "gcc", file = "indexes.c", head = "") {
    const main = `int main(void) {\n${callsOf(numbers, 'printf("%d\\n", run#());')}\n}`;
    run(
      compiler,
      "-w",
      "-o",
      "indexes",
      write(file, `#include <stdio.h>\n${head}int id(int v) { return v; }\n${units}\n${main}`),
    );
    return run(scratchPath("indexes"));
  },
};

const CPP = {
  ...C,
  language: "cpp",
  indexes: [...C.indexes, "f", "static_cast<int>(f)"],
  declare: (sizes, literal) => `${sizes.reduce((type) => `std::vector<${type}>`, "int")} G = ${literal};`,
  homes: [
    [`#define SUM a + 1\nint run() { float f = 1.5; DECLARATION ${C_BODY}`],
    [
      `#define SUM a | b\nstruct Unit { DECLARATION int at() { float f = 1.5; ${C_BODY} };\nint run() { return Unit().at(); }`,
      "this->G",
    ],
  ],
  others: [
    "s += TABLE.size();",
    ...C.others.slice(1),
    "s += [](std::vector<std::vector<int>> G) { return G[0][1]; }({{5, 6}});",
  ],
  floor: 0.35,
  count: 150,
  mayOverflow: /\[f\]/,
  evaluate: (units, numbers) => C.evaluate(units, numbers, "g++", "indexes.cpp", "#include <vector>\n"),
};

const JAVA_BODY = `${LOCALS} byte n = 2; BODY return s; } }`;
const JAVA = {
  language: "java",
  ...C_USES,
  floor: 0.5,
  indexes: [...C_INDEXES, "(int) 1L", "s++ * 0", "c >>> 1"],
  brackets: braces,
  declare: (sizes, literal) => `int${"[]".repeat(sizes.length)} G = ${literal};`,
  homes: [
    [`class Unit extends Base { int run() { DECLARATION ${JAVA_BODY}`],
    [`class Unit extends Base { DECLARATION int run() { ${JAVA_BODY}`, "this.G"],
    [`class Unit extends Base { static DECLARATION int run() { ${JAVA_BODY}`, "Unit.G"],
  ],
  others: ["s += TABLE.length;", "class O { int[][] G = {{5, 6}, {7, 8}}; } s += new O().G[1][1];"],
  evaluate(units, numbers) {
    const main = `public static void main(String[] all) {\n${callsOf(numbers, "System.out.println(new Unit#().run#());")}\n}`;
    const text = `class Base { static int id(int v) { return v; } }\n${units}\nclass Indexes { ${main} }`;
    run("javac", "-nowarn", "-d", "indexes-java", write("Indexes.java", text));
    return run("java", "-cp", "indexes-java", "Indexes");
  },
};

const CSHARP = {
  ...JAVA,
  language: "csharp",
  indexes: [...C_INDEXES, "(int) 1L", "(uint) a"],
  brackets: (elements) => `new[] {${elements}}`,
  homes: [
    [`class Unit : Base { public int run() { DECLARATION ${JAVA_BODY}`],
    [`class Unit : Base { DECLARATION public int run() { ${JAVA_BODY}`, "this.G"],
  ],
  others: ["s += TABLE.Length;", "s += new { G = new[] { new[] {5, 6} } }.G[0][1];"],
  evaluate(units, numbers) {
    const main = `static void Main() {\n${callsOf(numbers, "System.Console.WriteLine(new Unit#().run#());")}\n}`;
    const text = `class Base { public static int id(int v) { return v; } }\n${units}\nclass Indexes { ${main} }`;
    run("mcs", "-warn:0", "-out:indexes.exe", write("indexes.cs", text));
    return run("mono", "indexes.exe");
  },
};

const GO_BODY = "a, b, c, s := 1, 0, 2, 0\nvar n uint8 = 2\n_, _, _, _ = a, b, c, n\nBODY\nreturn s\n}";
const GO = {
  language: "go",
  read: "s = (s*31 + USE) % 99991",
  write: "USE += 7",
  between: "\n",
  floor: 0.15,
  indexes: [...ARITHMETIC, ...BITWISE, "n", "int(n)"],
  mayOverflow: /\[n\]/,
  brackets: braces,
  declare: (sizes, literal) => `var G = ${sizes.map((size) => `[${size}]`).join("")}int${literal}`,
  homes: [[`func run() int {\nDECLARATION\n${GO_BODY}`], [`DECLARATION\nfunc run() int {\n${GO_BODY}`]],
  others: ["s += len(G)", "s += func(G [2][2]int) int { return G[1][1] }([2][2]int{{5, 6}, {7, 8}})"],
  evaluate(units, numbers) {
    const main = `func main() {\n${callsOf(numbers, "fmt.Println(run#())")}\n}`;
    return run(
      "go",
      "run",
      write("indexes.go", `package main\nimport "fmt"\nfunc id(v int) int { return v }\n${units}\n${main}`),
    );
  },
};

const RUST = {
  language: "rust",
  ...C_USES,
  floor: 0.5,
  indexes: [...ARITHMETIC, ...BITWISE, "c / 2", "n as usize", "if a > 0 { 2 } else { 0 }", "*&a", "usize::from(n)"],
  brackets: squares,
  declare: (sizes, literal) =>
    `let mut G: ${sizes.reduceRight((type, size, level) => `[${type}; ${level === 1 && size === 4 ? "W" : size}]`, "usize")} = ${literal};`,
  homes: [
    [
      "const W: usize = 4;\nfn run() -> usize { DECLARATION let (a, b, c, n, mut s) = (1usize, 0usize, 2usize, 2u8, 0usize); BODY s }",
    ],
  ],
  others: [
    "s += G.len();",
    "{ let G = [[5, 6], [7, 8]]; s += G[1][1]; }",
    "s += (|G: [[usize; 2]; 1]| G[0][1])([[5, 6]]);",
  ],
  evaluate(units, numbers) {
    const main = `fn main() {\n${callsOf(numbers, 'println!("{}", run#());')}\n}`;
    run(
      "rustc",
      "-Awarnings",
      "-o",
      "indexes",
      write("indexes.rs", `fn id(v: usize) -> usize { v }\n${units}\n${main}`),
    );
    return run(scratchPath("indexes"));
  },
};

const KOTLIN_BODY = "val a = 1; val b = 0; val c = 2; val n: Byte = 2; var s = 0\nBODY\nreturn s\n}\n}";
const KOTLIN = {
  language: "kotlin",
  ...C_USES,
  between: "\n",
  floor: 0.5,
  count: 120,
  indexes: [
    ...ARITHMETIC,
    "c / 2",
    "a shl 1",
    "a and 1",
    "a or b",
    "if (a > 0) 2 else 0",
    "n.toInt()",
    "null ?: a",
    "-b",
  ],
  brackets: (elements) => `mutableListOf(${elements})`,
  declare: (_sizes, literal) => `val G = ${literal}`,
  homes: [
    [`class Unit {\nfun run(): Int {\nDECLARATION\n${KOTLIN_BODY}`],
    [`class Unit {\nDECLARATION\nfun run(): Int {\n${KOTLIN_BODY}`],
  ],
  others: ["s += G.size", "s += listOf(listOf(5, 6)).let { G -> G[0][1] }"],
  evaluate(units, numbers) {
    const main = `fun main() {\n${callsOf(numbers, "println(Unit#().run#())")}\n}`;
    run(
      "kotlinc",
      "-nowarn",
      "-include-runtime",
      "-d",
      "indexes.jar",
      write("indexes.kt", `fun id(v: Int) = v\n${units}\n${main}`),
    );
    return run("java", "-jar", "indexes.jar");
  },
};

const DART_BODY = `${LOCALS} BODY return s; } }`;
const DART = {
  language: "dart",
  ...C_USES,
  floor: 0.5,
  indexes: [...ARITHMETIC, ...BITWISE, "c ~/ 2", "a > 0 ? 2 : 0", "a as int", "-b"],
  brackets: squares,
  declare: (_sizes, literal) => `final G = ${literal};`,
  homes: [
    [`class Unit { int run() { DECLARATION ${DART_BODY}`],
    [`class Unit { DECLARATION int run() { ${DART_BODY}`, "this.G"],
  ],
  others: ["s += TABLE.length;", "s += ((List<List<int>> G) => G[0][1])([[5, 6]]);"],
  evaluate(units, numbers) {
    const main = `void main() {\n${callsOf(numbers, "print(Unit#().run#());")}\n}`;
    return run("dart", write("indexes.dart", `int id(int v) => v;\n${units}\n${main}`));
  },
};

const SCRIPT_BODY = "let a = 1, b = 0, c = 2, n = 2, s = 0; BODY return s; } }";
const JAVASCRIPT = {
  language: "javascript",
  ...C_USES,
  floor: 0.15,
  indexes: [...C_INDEXES, "b || 1", "null ?? a", "c ** 1"],
  brackets: squares,
  declare: (_sizes, literal) => `G = ${literal};`,
  homes: [
    [`class Unit { run() { const DECLARATION ${SCRIPT_BODY}`],
    [`class Unit { constructor() { this.DECLARATION } run() { ${SCRIPT_BODY}`, "this.G"],
  ],
  others: [
    "s += TABLE.length;",
    "s += TABLE[0][200] ?? 5;",
    "s += ((G) => G[0][1])([[5, 6]]);",
    "s += { G: [[5, 6]] }.G[0][1];",
  ],
  evaluate: (units, numbers) =>
    run(
      process.execPath,
      write("indexes.cjs", `const id = (v) => v;\n${units}\n${callsOf(numbers, "console.log(new Unit#().run#());")}`),
    ),
};

const PYTHON_BODY = "    a, b, c, s = 1, 0, 2, 0\n    BODY\n    return s";
const PYTHON_FORMS = {
  language: "python",
  read: "s = (s * 31 + USE) % 99991",
  write: "USE += 7",
  between: "\n    ",
  floor: 0.15,
  indexes: [...ARITHMETIC, ...BITWISE, "c // 2", "2 if a else 0", "b or 1", "not b", "-1"],
  brackets: squares,
  declare: (_sizes, literal) => `G = ${literal}`,
  homes: [[`def run():\n    DECLARATION\n${PYTHON_BODY}`], [`DECLARATION\ndef run():\n${PYTHON_BODY}`]],
  others: ["s += len(G)", "s += (lambda G: G[0][1])([[5, 6]])", "s += sum(G[0][1] for G in [[[5, 6]]])"],
  evaluate: (units, numbers) =>
    run(PYTHON, write("indexes.py", `id = lambda v: v\n${units}\n${callsOf(numbers, "print(run#())")}`)),
};

export const INDEX_FORMS = [C, CPP, JAVA, CSHARP, GO, RUST, KOTLIN, DART, JAVASCRIPT, PYTHON_FORMS];
