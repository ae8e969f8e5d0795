// How the command line prints warnings and notes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, file, read } from "./shell.mjs";

const CODE = "function f() {\n  const g = [\n    [\n      1,\n    ],\n    [v([2])],\n  ]; use(g);\n}\n";
const placesIn = (stderr) => stderr.match(/^\S+: (?:warning|note)/gm);

test("each place has a line, with its severity, and a fix follows as flags", () => {
  assert.equal(
    cli([file("a.js", CODE)]).stderr,
    "a.js:7:10: warning: 1 use of g needs a look\n" +
      "a.js:6:6: note: 1 skipped (--collections does not name this call)\n" +
      "  To flatten v([…]), use --collections v=firstArgument.\n",
  );
});

test("after --write, the places are those of the written file", () => {
  const { stderr } = cli([file("a.js", CODE), "--write"]);
  const lines = String(read("a.js")).split("\n");
  const textAt = (place) => lines[place.split(":")[1] - 1].slice(place.split(":")[2] - 1);
  assert.deepEqual(placesIn(stderr).map(textAt), ["g);", "v([2]),"]);
  const keys = cli([file("k.json", '{\n  "x": {\n    "a.b": 1\n  }\n}'), "--to-paths", "--write"]);
  assert.match(keys.stderr, /^k.json:2:6: warning: .* on line 2 /);
});

test("past 20 places it counts, and no diagnostic is hidden", () => {
  const { stderr } = cli(["--language=js"], `const g = [[1]];\n${"use(g);\n".repeat(150)}`);
  assert.equal(placesIn(stderr).length, 20);
  assert.match(stderr, /\n {2}and 130 more places\n$/);
  const calls = Array.from({ length: 30 }, (_, index) => `f${index}([[1]]);`).join("\n");
  assert.equal(placesIn(cli(["--language=js"], calls).stderr).length, 30);
});

test("a fix is shown once for many files", () => {
  const names = ["x", "y"].map((name) => file(`${name}.json`, '{"a": {"b.c": 1}}'));
  const { stderr } = cli([...names, "--to-paths", "--check"]);
  assert.deepEqual([placesIn(stderr).length, stderr.match(/--keys quoted/g).length], [2, 1]);
});

test("--report json prints every diagnostic as a line of JSON, and --report none only errors", () => {
  const args = [file("a.js", CODE), file("bad.json", "[1 2"), "missing.json", "--check", "--join=;"];
  const entries = cli([...args, "--report=json"])
    .stderr.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    entries.map(({ file, severity, code, places, fixes }) => [file, severity, code, places[0]?.line, fixes.length]),
    [
      ["flatten-array", "warning", "option", undefined, 0],
      ["missing.json", "error", "file", undefined, 0],
      ["a.js", "warning", "uses", 7, 0],
      ["a.js", "note", "unknownCall", 6, 1],
      ["bad.json", "error", "syntax", 1, 0],
    ],
  );
  assert.match(cli([...args, "--report=none"]).stderr, /^missing.json: [^\n]*\nbad.json:1:\d: [^\n]*\n$/);
  assert.equal(cli(["--report=xml"]).status, 2);
});

test("after --write, an array that vanished is reported beside the element before it", () => {
  const { stderr } = cli([file("gone.js", "[\n  [1],\n  [20],\n  [],\n  [3],\n];"), "--write"]);
  assert.match(stderr, /^gone\.js:3:5: note: 1 empty array vanished/);
});
