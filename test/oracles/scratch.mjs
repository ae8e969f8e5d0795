import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const PYTHON = process.env.PYTHON ?? "python3";

const folder = mkdtempSync(join(tmpdir(), "flatten-oracle-"));
process.once("exit", () => rmSync(folder, { recursive: true }));

export const scratchPath = (name) => join(folder, name);

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs a program in the scratch folder, and gives what it printed. */
export function run(program, ...args) {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: 1e9 });
  if (error || status !== 0) throw error ?? new Error(`${program} failed:\n${(stdout + stderr).slice(0, 3000)}`);
  return stdout;
}

/** Runs a compiler that may find errors, and gives what it said. */
export function complaintsOf(program, ...args) {
  const { error, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: "utf8", maxBuffer: 1e9 });
  if (error) throw error;
  return stdout + stderr;
}

/** Compiles and runs Java members, each of which has a method `check` with its number. */
export function checkInJava(members) {
  const calls = members.map((_, index) => `check${index}();`).join("\n");
  write(
    "Samples.java",
    `import java.util.*;\nclass Samples {\n${members.join("\n")}\nstatic void all() {\n${calls}\n}\n}\n`,
  );
  run("javac", "-nowarn", "-encoding", "UTF-8", "-d", ".", join(import.meta.dirname, "Check.java"), "Samples.java");
  return run("java", "Check").trim();
}
