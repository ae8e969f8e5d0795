// A hint must be true, and must help.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "flatten-array";
import { OPERATIONS, RULES } from "../../dist/engine.js";
import { exampleOf } from "../../scripts/examples.mjs";
import { cli, file, flagsIn } from "./shell.mjs";

const said = (input, ...flags) => cli(flags, input).stderr;
const feature = (type, coordinates) =>
  JSON.stringify({ features: [{ type: "Feature", geometry: { type, coordinates } }] });

test("GeoJSON is told its path, and never to drop its keys", () => {
  const polygon = feature("Polygon", [
    [
      [0, 1],
      [2, 3],
    ],
  ]);
  const [, path, rule] = /use (--path \S+) (--keep-innermost 1)/.exec(said(polygon));
  assert.equal(
    cli(flagsIn(`${path} ${rule}`), polygon).stdout,
    feature("Polygon", [
      [0, 1],
      [2, 3],
    ]),
  );
  const onlyNumbers = '[{"coordinates": [[[0, 1]], [[2, 3]]]}]';
  for (const text of [polygon, feature("Point", [0, 1]), onlyNumbers])
    assert.doesNotMatch(said(text), /--objects values/);
});

test("a flag is suggested only if it changes something", () => {
  assert.doesNotMatch(said("var t = []T{{a: 1}, {a: 2}}", "--language=go"), /--objects/);
  for (const [input, expected, ...flags] of [
    ['[{"x": [[1]], "y": 2}]', '[{"x": [1], "y": 2}]'],
    ["[(1, 2)]", "[1, 2]", "--language=py", "--iterables=array"],
  ]) {
    const hint = /, use (--.*)\.\n/.exec(said(input, ...flags))[1];
    assert.equal(cli([...flags, ...flagsIn(hint)], input).stdout, expected);
  }
});

test("a table is not told to stack its columns, or to read TOML as plain text", () => {
  assert.doesNotMatch(said('{"time": [1, 2], "temp": [3, 4]}', "--to-table"), /\*/);
  const message = said("[[p]]\na = 1\n\n[[p]]\na = 2\n", "--to-table", "--language=toml");
  assert.match(message, /are read in JSON, .* but not in TOML\.\n$/);
  assert.doesNotMatch(message, /plain/);
});

test("YAML on standard input is told of --language", () => {
  assert.match(said("a:\n  b: 1\n", "--to-paths"), /To read as YAML, use --language yaml/);
  assert.doesNotMatch(said("[[1], ", "--to-paths"), /--language/);
});

test("a path that matches nothing is told which ones exist", () => {
  const text = '{"data": {"rows": [[1]]}, "ids": [2]}';
  for (const flags of [[], ["--gather"], ["--to-table"]])
    assert.match(said(text, "--path=rows", ...flags), /use --path data\.rows\..* use --path ids\.\n$/);
  assert.match(said(text, "--path=rows", "--to-paths"), /use --path data\./);
});

test("the shell is never told to place a cursor or to select", () => {
  assert.match(
    cli([file("a.md", "Only [[prose]].")]).stderr,
    /^a.md: There is no array in a code block of this text\.\n$/,
  );
  for (const message of [
    said("x <- 1", "--language=r"),
    said("x = dict([(1, 2)])", "--language=py", "--line=1:12"),
    said("int a[][1] = {{1},\n#if X\n{2}};", "--language=c"),
  ])
    assert.doesNotMatch(message, /^$|cursor|select/i);
  assert.match(said("list(c(1), 2)", "--language=r"), /use --collections list=arguments\.\n$/);
});

test("what other tools call a flag leads to ours", () => {
  for (const [flag, meant] of Object.entries({
    "--unflatten": "--from-paths",
    "--csv": "--to-table",
    "--unique": "--repeats drop",
    "--dry-run": "--diff",
    "-i": "--write",
    "--keepInnermost": "--keep-innermost",
  }))
    assert.ok(said("[]", flag).startsWith(`flatten-array: There is no flag ${flag}. Did you mean ${meant}?\n`), flag);
  assert.match(said("[]", "--dpeth"), /Did you mean --depth\?/);
  assert.match(said("[]", "--language=pyhton"), /Did you mean python\?/);
  assert.equal(said("[]", "--zzz"), "flatten-array: There is no flag --zzz.\nTry flatten-array --help.\n");
});

test("a flag without effect gets a warning, and the exit status stays", () => {
  assert.deepEqual(cli(["--to-paths", "--nulls", "drop"], '{"a": {"b": null}}'), {
    status: 0,
    stdout: '{"a.b": null}',
    stderr: "flatten-array: warning: --nulls has no effect with --to-paths. It is for flattening arrays or --gather.\n",
  });
  const { status, stderr } = cli(["--to-table", "--explode=a", "--explode=b"], '[{"a": [1], "b": [2]}]');
  assert.deepEqual(
    [status, stderr],
    [0, 'flatten-array: warning: --explode was given more than once. Only the last, "b", counts.\n'],
  );
  assert.equal(said("[[1]]", "--iterables=array", "--iterables=set"), "");
});

test("a rule that an operation does not list changes nothing in it, and each rule is listed where its example shows it", () => {
  const outcome = (name, text, options) => {
    try {
      return library[name](text, options).text;
    } catch (error) {
      return error.code;
    }
  };
  for (const rule of Object.keys(RULES)) {
    const { call = "flatten", language, before, value, alongside } = exampleOf(rule);
    for (const { name, rules } of OPERATIONS) {
      if (name === call) assert.ok(rules.includes(rule), `${name} lists ${rule}`);
      if (rules.includes(rule)) continue;
      const without = { language, ...alongside };
      assert.equal(
        outcome(name, before, { ...without, [rule]: value }),
        outcome(name, before, without),
        `${rule} in ${name}`,
      );
    }
  }
});

test("a message names a rule as its flag", () => {
  assert.match(
    said("let a: number[][] = [[1]];", "--language", "ts", "--declared-types=keep"),
    /To update the type, use --declared-types update/,
  );
  assert.match(said("[[null]]", "--nulls", "error"), /Found null, and --nulls is "error"/);
  assert.match(said("[[1]]", "--keep-innermost", "x"), /--keep-innermost must be a whole number/);
  assert.match(said('[["a or depth: 2"]]', "--element-type=number"), /the string "a or depth: 2"\.\n$/);
});

test("text with an object and no array is pointed to --to-paths", () => {
  assert.match(said('{"a": {"b": 1}}'), /no array in this text\. .* use --to-paths\.\n$/);
  assert.match(said("x = { a: { b: 1 } };", "--language=js"), /--to-paths/);
  assert.doesNotMatch(said("if (a) { b(); }", "--language=js"), /--to-paths/);
});
