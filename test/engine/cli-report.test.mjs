// How the command line prints warnings and notes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cli, file, read } from "./shell.mjs";

const CODE = "function f() {\n  const g = [\n    [\n      1,\n    ],\n    [new Set([2])],\n  ]; use(g);\n}\n";
const placesIn = (stderr) => stderr.match(/^\S+: (?:warning|note)/gm);

test("each place has a line, with its severity, and a fix follows as flags", () => {
  assert.equal(
    cli([file("a.js", CODE), "--iterables=array"]).stderr,
    "a.js:7:10: warning: 1 use of g may expect its old shape (check and update it)\n" +
      'a.js:6:6: note: 1 skipped (--iterables does not include "set")\n' +
      "  To flatten sets too, use --iterables array,set.\n",
  );
});

test("after --write, the places are those of the written file", () => {
  const { stderr } = cli([file("a.js", CODE), "--iterables=array", "--write"]);
  const lines = String(read("a.js")).split("\n");
  const textAt = (place) => lines[place.split(":")[1] - 1].slice(place.split(":")[2] - 1);
  assert.deepEqual(placesIn(stderr).map(textAt), ["g);", "new Set([2]),"]);
});

test("an error with several places has a line for each", () => {
  const { status, stderr } = cli(["--to-paths"], '{"x": {\n"a.b": 1,\n"": 2}}');
  assert.equal(status, 1);
  assert.match(
    stderr,
    /^<stdin>:2:1: The key "a.b" .* Spring .* --keys asWritten\. .* --keys quoted\.\n<stdin>:3:1: here too\n$/,
  );
});

test("past 20 places it counts, and no diagnostic is hidden", () => {
  const { stderr } = cli(["--language=js"], `function f() { const g = [[1]];\n${"use(g);\n".repeat(150)}}`);
  assert.equal(placesIn(stderr).length, 20);
  assert.match(stderr, /\n {2}and 130 more places\n$/);
  const names = Array.from({ length: 30 }, (_, index) => `const g${index} = [[1]];`).join("\n");
  assert.equal(placesIn(cli(["--language=js"], names).stderr).length, 30);
});

test("a fix is shown once for many files", () => {
  const names = ["x", "y"].map((name) => file(`${name}.json`, '{"a": {"b.c": 1}}'));
  const { stderr } = cli([...names, "--from-paths", "--check"]);
  assert.deepEqual([placesIn(stderr).length, stderr.match(/--inner-paths split/g).length], [2, 1]);
});

test("--report json prints every diagnostic as a line of JSON, and --report none only errors", () => {
  const args = [
    file("a.js", CODE),
    file("bad.json", "[1 2"),
    "missing.json",
    "--check",
    "--join=;",
    "--iterables=array",
  ];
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
      ["a.js", "note", "setsKept", 6, 1],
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
