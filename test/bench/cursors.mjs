// One cursor in the middle of 5,000 lines of the same program, in each language.
import assert from "node:assert/strict";
import { flatten } from "../../dist/index.js";
import { medians, printTable, ratio } from "./timing.cjs";

const braced =
  (head, declares, end = ";") =>
  (index) =>
    `// Sums the cells of one row.\n${head(`sum${index}`)} {\n  ${declares}total = lookup("row ${index}", cells[${index}]) * 2${end}\n  return total + offset(rows, 1.5)${end}\n}\n`;
const ended = (comment, word) => (index) =>
  `${comment} Sums the cells of one row.\n${word} sum${index}(rows, cells)\n  total = lookup("row ${index}", cells[${index}]) * 2\n  return total + offset(rows, 1.5)\nend\n`;
const typeFirst = braced((name) => `int ${name}(int rows, int cells)`, "int ");
const nameFirst = (word, declares, end) => braced((name) => `${word} ${name}(rows: Int, cells: Int)`, declares, end);

const PROGRAMS = {
  java: [typeFirst, "int[][] grid = {{1, 2}, {3, 4}};"],
  c: [typeFirst, "int grid[2][2] = {{1, 2}, {3, 4}};"],
  cpp: [typeFirst, "vector<vector<int>> grid = {{1, 2}, {3, 4}};"],
  csharp: [typeFirst, "int[,] grid = {{1, 2}, {3, 4}};"],
  dart: [typeFirst, "List<List<int>> grid = [[1, 2], [3, 4]];"],
  go: [braced((name) => `func ${name}(rows int, cells int)`, "var ", ""), "var grid = [][]int{{1, 2}, {3, 4}}"],
  rust: [nameFirst("fn", "let "), "const GRID: [[u8; 2]; 2] = [[1, 2], [3, 4]];"],
  kotlin: [nameFirst("fun", "val ", ""), "val grid = listOf(listOf(1, 2), listOf(3, 4))"],
  swift: [nameFirst("func", "let ", ""), "let grid: [[Int]] = [[1, 2], [3, 4]]"],
  php: [braced((name) => `function ${name}($rows, $cells)`, "$"), "$grid = [[1, 2], [3, 4]];"],
  ruby: [ended("#", "def"), "grid = [[1, 2], [3, 4]]"],
  lua: [ended("--", "function"), "local grid = {{1, 2}, {3, 4}}"],
  toml: [
    (index) => `# The cells of one row.\n[row${index}]\nname = "row ${index}"\ncells = [1, 2]\nwidth = 1.5\n`,
    "grid = [[1, 2], [3, 4]]",
  ],
};

export async function compareCursors() {
  const jobs = Object.entries(PROGRAMS).map(([language, [part, literal]]) => {
    const parts = Array.from({ length: 1000 }, (_, index) => part(index));
    const source = Buffer.from(parts.toSpliced(500, 0, `${literal}\n`).join("")).toString();
    const start = source.indexOf(literal) + literal.indexOf("1, 2");
    const job = () => flatten(source, { language, selections: [{ start, end: start }] });
    assert.match(job().text, /1, 2, 3, 4/);
    return [language, job];
  });
  const times = await medians(Object.fromEntries(jobs), 101);
  const rows = Object.entries(times).map(([language, time]) => ({
    Language: language,
    Ours: `${time.toFixed(1)} ms`,
    "Times as long as Java": ratio(time, times.java),
  }));
  printTable("A cursor in 5,000 lines", rows);
}
