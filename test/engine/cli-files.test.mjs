// The command line loses no content, and touches no file that it was not given.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, CLI, file, folder, needsPosix, read } from "./shell.mjs";

const NESTED = "[[[1]]]\n";
const drafts = () => fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"));

test("output that is cut short fails", needsPosix("sh to limit a file's size"), () => {
  file("big.json", `[${'[{"a": 1}],\n'.repeat(10_000)}[1]]`);
  for (const flags of [[], ["--diff"], ["--gather"], ["--to-table"]]) {
    const limited = ["-c", 'trap "" XFSZ; ulimit -f 4; exec "$@" > out', "sh", process.execPath, CLI, "big.json"];
    const { status, stderr } = spawnSync("sh", [...limited, ...flags], { cwd: folder, encoding: "utf8" });
    assert.deepEqual([status, stderr], [1, "<stdout>: File too large.\n"], flags.join());
  }
});

/** Runs `--write`, and some code inside that process just when its draft is written. */
function writingWith(name, code) {
  const hook = `const fs = require("node:fs"); const { fsyncSync } = fs;
    fs.fsyncSync = (draft) => { fsyncSync(draft); ${code} };`;
  const args = ["--require", join(folder, file("hook.cjs", hook)), CLI, file(name, NESTED), "--write"];
  return spawn(process.execPath, args, { cwd: folder });
}

test("--write refuses a file that changed while it worked, even to the same size and time", async () => {
  const child = writingWith(
    "busy.json",
    `const { atime, mtime } = fs.statSync("busy.json");
     fs.writeFileSync("busy.json", "[[[2]]]\\n"); fs.utimesSync("busy.json", atime, mtime);`,
  );
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  assert.equal((await once(child, "close"))[0], 1);
  assert.match(stderr, /^busy.json: The file changed after it was read/);
  assert.deepEqual([String(read("busy.json")), drafts()], ["[[[2]]]\n", []]);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  test(`${signal} during --write leaves the file whole, and no draft`, needsPosix("signals"), async () => {
    const child = writingWith("ended.json", `process.kill(process.pid, "${signal}");`);
    assert.deepEqual(await once(child, "close"), [null, signal]);
    assert.deepEqual([String(read("ended.json")), drafts()], [NESTED, []]);
  });

test("--write checks every argument before it writes", () => {
  fs.mkdirSync(join(folder, "folder"));
  for (const bad of ["missing.json", "*.nothing", "folder"]) {
    const { status, stderr } = cli([file("first.json", NESTED), bad, "--write"]);
    assert.deepEqual([status, String(read("first.json"))], [1, NESTED]);
    assert.ok(stderr.startsWith(`${bad}: `) && stderr.includes("No file was written"), stderr);
  }
});

test("--check and --diff fail on a path or a line that finds nothing in any file", () => {
  const names = [file("has.json", '{"rows": [1]}'), file("lacks.json", "{}")];
  for (const flag of ["--check", "--diff"]) {
    assert.equal(cli([...names, flag, "--path", "rowz"]).status, 1);
    assert.equal(cli([...names, flag, "--path", "rows"]).status, 0);
    assert.equal(cli([names[1], flag, "--line", "1"]).status, 1);
  }
});

test("patch and git take a diff, however its file was named", needsPosix("patch"), () => {
  const odd = 'say "hi"\t\\b.json';
  fs.symlinkSync("x.json", join(folder, "to-x.json"));
  const spellings = ["./x.json", "sub/../x.json", join(folder, "x.json"), "to-x.json"];
  fs.mkdirSync(join(folder, "sub"));
  for (const [given, name] of [...spellings.map((spelling) => [spelling, "x.json"]), [odd, odd]])
    for (const [program, ...args] of [
      ["patch", "-p0"],
      ["git", "apply", "-p0"],
    ]) {
      // The patch of macOS does not unquote a name.
      if (program === "patch" && name === odd && process.platform === "darwin") continue;
      file(name, NESTED);
      const { status } = spawnSync(program, args, { cwd: folder, input: cli([given, "--diff"]).stdout });
      assert.deepEqual([status, String(read(name))], [0, "[1]\n"], `${program} on ${given}`);
    }
});

test("a diff of millions of lines needs no large heap", needsPosix("patch"), () => {
  const lines = (row) => `0\n1\n2\n3\n${row.repeat(1_200_000)}4\n5\n6\n7`;
  const args = ["--max-old-space-size=100", CLI, file("long.jsonl", lines("[[1]]\n")), "--diff"];
  const input = spawnSync(process.execPath, args, { cwd: folder, maxBuffer: 1e8 }).stdout;
  assert.equal(spawnSync("patch", ["-p0"], { cwd: folder, input }).status, 0);
  assert.ok(String(read("long.jsonl")) === lines("[1]\n"));
});

test("--write succeeds if a file has no array, unless a path finds nothing anywhere", () => {
  const names = [file("some/a.json", NESTED), file("some/b.json", '{"a": 1}')];
  assert.equal(cli(["some/*.json", "--write"]).status, 0);
  assert.deepEqual(
    names.map((name) => String(read(name))),
    ["[1]\n", '{"a": 1}'],
  );
  assert.equal(cli(["some/*.json", "--write", "--path=b"]).status, 1);
});

test("--write does not undo a change of mode", needsPosix("modes"), () => {
  const path = join(folder, file("mode.json", NESTED));
  // The change comes at the last moment at which the draft is written to.
  const hook = `const fs = require("fs"), { fsyncSync } = fs;
    fs.fsyncSync = (draft) => { fs.chmodSync(${JSON.stringify(path)}, 0o600); fsyncSync(draft); };`;
  const args = ["--require", join(folder, file("hook.cjs", hook)), CLI, path, "--write"];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  assert.deepEqual([status, fs.statSync(path).mode & 0o777, String(read("mode.json"))], [1, 0o600, NESTED]);
  assert.match(stderr, /changed after it was read/);
});

test("--output writes the result, and never replaces an input", () => {
  const records = file("records.json", '[{"name": "Åse"}]');
  const written = { status: 0, stdout: "", stderr: "" };
  assert.deepEqual(cli([records, "--to-table", "--bom", "--output", "out.csv"]), written);
  assert.equal(String(read("out.csv")), "\ufeffname\nÅse\n");
  assert.deepEqual(cli(["--output", "out.csv"], NESTED), written);
  assert.equal(cli(["--output", "out.csv"], "[[1 2").status, 1);
  assert.equal(String(read("out.csv")), "[1]\n");
  fs.linkSync(join(folder, records), join(folder, "alias.json"));
  for (const name of [records, `./${records}`, "alias.json"])
    assert.equal(cli([records, "--gather", "--output", name]).status, 2);
  assert.equal(cli([records, "--write", "--output", "out.json"]).status, 2);
  assert.equal(String(read(records)), '[{"name": "Åse"}]');
  assert.match(cli([records, "--output", "absent/out.json"]).stderr, /^absent\/out.json: No such file/);
});
