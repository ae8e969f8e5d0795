// Which places the command line takes, and the diffs that it prints.
import { applyPatch } from "diff";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { cli, CLI, file, folder, needsPosix, read } from "./shell.mjs";

const TWO = "a = [[1], [2]]\nb = [[3], [4]]; c = [[5]]\n    d = {'k': {'n': 1}}\n";
const at = (place, ...flags) => cli([file("two.py", TWO), "--line", place, ...flags]);

test("--line puts a cursor on a line, or in a column", () => {
  assert.equal(at("1").stdout, TWO.replace("[[1], [2]]", "[1, 2]"));
  assert.equal(at("2:23").stdout, TWO.replace("[[5]]", "[5]"));
  assert.equal(at("1", "--line", "2:6").stdout, "a = [1, 2]\nb = [3, 4]; c = [[5]]\n    d = {'k': {'n': 1}}\n");
  assert.equal(at("3", "--to-paths").stdout, TWO.replace("{'k': {'n': 1}}", "{'k.n': 1}"));
  assert.equal(at("2:6", "--to-table").stdout, "3\n4\n");
  assert.equal(
    cli([file("marked.py", "\ufeffx = 1\r\ny = [[1]]\r\n"), "--line=2:5"]).stdout,
    "\ufeffx = 1\r\ny = [1]\r\n",
  );
});

test("thousands of --line flags each find their array or object", () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `--line=${index + 1}`);
  const flattened = (line, ...flags) => cli([file("many.py", line.repeat(2001)), ...lines, ...flags]).stdout;
  assert.equal(flattened("_ = [[1]]\n"), `${"_ = [1]\n".repeat(2000)}_ = [[1]]\n`);
  assert.equal(flattened("_ = {'a': [1]}\n", "--to-paths"), `${"_ = {'a[0]': 1}\n".repeat(2000)}_ = {'a': [1]}\n`);
});

test("--line names the columns of several arrays, and fails on a bad place", () => {
  const { status, stderr } = at("2");
  assert.equal(status, 1);
  assert.match(stderr, /Use --line 2:5 for \[\[3\], \[4\]\], or --line 2:21 for \[\[5\]\]/);
  assert.match(at("3:5").stderr, /^two.py:3:5: There is no array here. Check the place that --line gives.\n$/);
  for (const call of [
    at("0"),
    at("1:"),
    at("9"),
    cli(["--line=1", "--path=a"], "[]"),
    at("1", file("other.py", ""), "--check"),
  ])
    assert.equal(call.status, 2);
});

test("--diff writes nothing, takes several files, and exits with 0 unless --check is given too", () => {
  const names = [
    file("d1.json", "[\n  [1]\n]\n"),
    file("flat.json", "[1]"),
    file("none.py", "x = 1"),
    file("d2.json", "[[2]]"),
  ];
  const stdout =
    "--- d1.json\n+++ d1.json\n@@ -1,3 +1,3 @@\n [\n-  [1]\n+  1\n ]\n" +
    "--- d2.json\n+++ d2.json\n@@ -1,1 +1,1 @@\n-[[2]]\n\\ No newline at end of file\n+[2]\n\\ No newline at end of file\n";
  for (const [flags, status] of [
    [[], 0],
    [["--check"], 1],
  ]) {
    const outcome = cli([...names, "--diff", ...flags]);
    assert.deepEqual([outcome.status, outcome.stdout], [status, stdout]);
  }
  assert.equal(String(read("d2.json")), "[[2]]");
  assert.equal(cli([names[0], "--diff", "--write"]).status, 2);
});

const MANY = `${"0\n".repeat(5)}${"[[1], [2]]\n".repeat(5000)}0`;

test("a diff of very many changed lines is right too", () => {
  const { stdout } = cli([file("many.jsonl", MANY), "--diff"]);
  assert.equal(applyPatch(MANY, stdout), cli(["many.jsonl"]).stdout);
});

test("patch takes the diff of any file, and gives what --write does", needsPosix("patch"), () => {
  for (const [name, content, ...flags] of [
    ["in folder/with space é.json", '\ufeff[\r\n  ["é"],\r\n  [2]\r\n]'],
    ["latin.json", Buffer.from('[["\xe9"], [2]]\n', "latin1"), "--encoding=latin1"],
    ["wide.json", Buffer.from("\ufeff[\n[1],\n[2]\n]\n", "utf16le")],
    ["many.jsonl", MANY],
  ]) {
    const input = spawnSync(process.execPath, [CLI, file(name, content), "--diff", ...flags], { cwd: folder }).stdout;
    assert.equal(spawnSync("patch", ["-p0"], { cwd: folder, input }).status, 0, name);
    const patched = read(name);
    cli([file(name, content), "--write", ...flags]);
    assert.deepEqual(patched, read(name));
  }
});

test("--columns splits only at commas outside brackets and quotes", () => {
  const input = `[{"o'k": 1, "a,b": 2, "t": [{"k": "x,y", "v": 3}]}]`;
  const { stdout } = cli(["--to-table", "--columns", `o'k,"a,b",t[?@.k=='x,y'].v`], input);
  assert.equal(stdout, `o'k,"a,b","t[?@.k=='x,y'].v"\n1,2,3\n`);
});

test("a file named key keeps its values in a table of keys", () => {
  const names = [file("key.json", '{"a": 1}'), file("en.json", '{"a": 2}')];
  const { stdout } = cli([...names, "--to-table", "--rows", "paths", "--columns", "key,*"]);
  assert.equal(stdout, "key,key.json,en\na,1,2\n");
});

test("a file that is an object among files that are arrays is reported", () => {
  const { stderr } = cli([file("p1.json", '[{"id": 1}]'), file("p2.json", '{"message": "x"}'), "--gather"]);
  assert.match(stderr, /^p2\.json:1:1: warning: left out an object/);
});

test("in code, --line chooses the literal that --path begins at", () => {
  const { stdout } = cli(["--language=py", "--line=2:7", "--path=a"], "x = {'a': [[1]]}\ny = {'a': [[2]]}\n");
  assert.equal(stdout, "x = {'a': [[1]]}\ny = {'a': [2]}\n");
});
