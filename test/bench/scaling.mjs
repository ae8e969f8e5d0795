import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import inputs from "./inputs.cjs";
import shapes from "./shapes.cjs";
import { median, ms, printTable, ratio } from "./timing.cjs";

const ASSIGNMENTS = {
  javascript: (repeat) => repeat("g = [[1],[2]]\nuse(g)\n"),
  python: (repeat) => repeat("g = [[1],[2]]\nuse(g)\n"),
  rust: (repeat) => `fn f() {\n${repeat("let g = [[1],[2]];\ntake(g);\n")}}`,
  cpp: (repeat) => `void f(vector<vector<int>> g) {\n${repeat("g = {{1},{2}};\nuse(g);\n")}}`,
};

const CASES = [
  ["rows", inputs.rows, {}],
  ["rings", inputs.rings, {}],
  ["pages", inputs.pages, {}],
  ["JSON Lines, 1,800 targets a MB", inputs.lines, { language: "jsonl" }],
  ["rows, cut off, which fails", inputs.cutOff, {}, "syntax"],
  ["rows, selected in JavaScript", inputs.assigned, { language: "javascript", selectsLiteral: true }],
  ["rows, in a whole Python file", inputs.assigned, { language: "python" }],
  ["one string, split", inputs.longString, { strings: "characters" }, "flattened", 1],
  ["JSON Lines of `[[1],[2]]`", inputs.tinyLines, { language: "jsonl" }],
  ['JSON Lines of `[["a"],["b"]]`', inputs.wordLines, { language: "jsonl" }],
  [
    "tiny targets in JavaScript",
    (size) => inputs.tinyLines(size / 1.4).replace(/.+/g, "f($&);"),
    { language: "javascript" },
    "flattened",
    0.5,
  ],
  ...Object.entries(ASSIGNMENTS).map(([language, assignments]) => [
    `one name assigned again and again, in ${language}`,
    (size) => assignments((statement) => statement.repeat((size * 1e6) / statement.length)),
    { language },
    "flattened",
    0.1,
  ]),
  ["rows with a name in each, in JavaScript", inputs.named, { language: "javascript" }],
];

/** The median time and peak memory of flattening a text in fresh processes. */
export function measureFresh(text, options, expected = "flattened") {
  const folder = mkdtempSync(join(tmpdir(), "flatten-bench-"));
  try {
    const file = join(folder, "input");
    writeFileSync(file, text);
    writeFileSync(`${file}.json`, JSON.stringify(options));
    // Through a shell, since Linux would hand this process's peak memory down to a direct child.
    const command = [process.execPath, join(import.meta.dirname, "one-run.mjs"), file];
    const [program, ...args] = process.platform === "linux" ? ["sh", "-c", '"$@"; exit', "sh", ...command] : command;
    const runs = Array.from({ length: 5 }, () => JSON.parse(execFileSync(program, args)));
    for (const { outcome } of runs) assert.equal(outcome, expected);
    return {
      size: statSync(file).size,
      time: median(runs.map(({ time }) => time)),
      memory: median(runs.map(({ memory }) => memory)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function measureScaling() {
  const rows = CASES.filter(([name]) => name.match(process.env.BENCH_ONLY ?? "")).map(
    ([name, make, options, expected, megabytes = 5]) => {
      const [small, large] = [megabytes, megabytes * 10].map((size) => measureFresh(make(size), options, expected));
      return {
        Input: name,
        MB: `${megabytes} → ${megabytes * 10}`,
        Time: `${ms(small.time)} → ${ms(large.time)}`,
        Growth: ratio(large.time, small.time),
        "Peak memory to input": `${ratio(small.memory, small.size)} → ${ratio(large.memory, large.size)}`,
      };
    },
  );
  printTable("Growth", rows);
}

/** Many small parts, where the work for each part could depend on the number of all. */
export function measureShapes() {
  const rows = shapes
    .filter(([name]) => name.match(process.env.BENCH_ONLY ?? ""))
    .map(([name, language, make, options]) => {
      const [small, large] = [1000, 10_000].map((count) =>
        measureFresh(make(count), { language, ...(typeof options === "function" ? options(count) : options) }),
      );
      return {
        Input: name,
        Time: `${ms(small.time)} → ${ms(large.time)}`,
        Growth: ratio(large.time, small.time),
        "Growth of peak memory": ratio(large.memory, small.memory),
      };
    });
  printTable("From 1,000 to 10,000 parts", rows);
}
