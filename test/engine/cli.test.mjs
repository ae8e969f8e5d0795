import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { RULE_NAMES } from "../../dist/engine.js";

const CLI = join(import.meta.dirname, "../../dist/cli.js");
const folder = fs.mkdtempSync(join(tmpdir(), "flatten-cli-"));
after(() => fs.rmSync(folder, { recursive: true }));

function cli(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd: folder,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

function file(name, content) {
  fs.writeFileSync(join(folder, name), content);
  return name;
}

const read = (name) => fs.readFileSync(join(folder, name));

test("flattens standard input as JSON, and a file in the language of its name", () => {
  assert.deepEqual(cli([], "[[1.0], [2]]\n"), { status: 0, stdout: "[1.0, 2]\n", stderr: "" });
  assert.equal(cli([file("a.PY", "x = ((1,),)")]).stdout, "x = (1,)");
  assert.equal(cli([file("a.data", "x = ((1,),)"), "--language", "python"]).stdout, "x = (1,)");
});

test("takes each form of rule as a flag", () => {
  const run = (...flags) => cli(["--language", "javascript", ...flags], "[[[1]], new Set([2]), v(3)]").stdout;
  assert.equal(run("--depth", "1"), "[[1], 2, v(3)]");
  assert.equal(run("--keep-innermost=1"), "[[1], new Set([2]), v(3)]");
  for (const list of ["array,tuple", '["array"]']) assert.equal(run("--iterables", list), "[1, new Set([2]), v(3)]");
  for (const table of ["v=arguments", '{"v": "arguments"}']) assert.equal(run("--collections", table), "[1, 2, 3]");
});

test("says what it dropped, apart from the text", () => {
  assert.deepEqual(cli(["--nulls", "drop"], "[1, null]"), {
    status: 0,
    stdout: "[1]",
    stderr: "<stdin>: 1 element · dropped 1 null\n",
  });
});

test("--help lists every rule, and --version gives the package's", () => {
  const { stdout } = cli(["--help"]);
  for (const name of RULE_NAMES) assert.ok(stdout.replaceAll("-", "").includes(`  ${name.toLowerCase()} `), name);
  assert.equal(cli(["--version"]).stdout.trim(), JSON.parse(fs.readFileSync(join(CLI, "../../package.json"))).version);
});

test("a bad call exits with 2", () => {
  for (const args of [
    ["--nope"],
    ["--depth", "x"],
    ["--depth=-1"],
    ["--collections", "v"],
    ["--write"],
    ["a.json", "b.json"],
    [file("a.data", "[]")],
  ]) {
    const { status, stdout, stderr } = cli(args);
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, /^flatten-array: .+\nTry flatten-array --help.\n$/);
  }
});

test("bad input exits with 1 and one line, and leaves the file alone", () => {
  fs.mkdirSync(join(folder, "folder.json"));
  fs.truncateSync(join(folder, file("huge.json", "")), 256 * 1024 * 1024 + 1);
  for (const [name, message] of [
    [file("bad.json", "[[1],\n [2 3]]"), 'bad.json:2:5: Expected a comma before "3".'],
    [
      file("latin.json", Buffer.from('[\n["caf\xe9"]]', "latin1")),
      "latin.json:2:6: The byte 0xE9 is not valid UTF-8. Save the file as UTF-8 or UTF-16 first.",
    ],
    [
      file("odd.json", Buffer.from("fffe5b005d", "hex")),
      "odd.json: The text is UTF-16LE, but ends in half a character.",
    ],
    [
      file("wide.json", Buffer.from("fffe00005b000000", "hex")),
      "wide.json: UTF-32 is not supported. Save the file as UTF-8 or UTF-16 first.",
    ],
    ["missing.json", "missing.json: No such file or directory."],
    ["folder.json", "folder.json: This is a folder, not a file."],
    ["huge.json", "huge.json: The input is larger than 256 MB, the limit."],
  ]) {
    assert.deepEqual(cli([name, "--write"]), { status: 1, stdout: "", stderr: `${message}\n` });
  }
  assert.equal(read("bad.json").toString(), "[[1],\n [2 3]]");
});

const utf16 = (text) => Buffer.from(text, "utf16le");
for (const [name, encode] of Object.entries({
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a mark": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE with a mark": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
})) {
  test(`--write keeps ${name}, mixed line ends and no final newline`, () => {
    assert.deepEqual(cli([file("saved.json", encode('[\r\n ["é😀"],\n [2]\r\n]')), "--write"]), {
      status: 0,
      stdout: "",
      stderr: "",
    });
    assert.deepEqual(read("saved.json"), encode('[\r\n "é😀",\n 2\r\n]'));
  });
}

test("--write follows a link, keeps the mode, and replaces the file in one step", () => {
  const path = join(folder, file("real.json", "[[1]]"));
  fs.chmodSync(path, 0o640);
  fs.symlinkSync("real.json", join(folder, "link.json"));
  const before = fs.statSync(path);
  const reader = fs.openSync(path);
  cli(["link.json", "--write"]);
  assert.deepEqual([read("real.json").toString(), fs.readFileSync(reader, "utf8")], ["[1]", "[[1]]"]);
  fs.closeSync(reader);
  assert.equal(fs.statSync(path).mode, before.mode);
  assert.ok(fs.lstatSync(join(folder, "link.json")).isSymbolicLink());
});

test("a write that fails half way leaves the file alone, and no draft", () => {
  const content = `[${"[1],".repeat(10_000)}[1]]`;
  const limited = [
    "-c",
    'trap "" XFSZ; ulimit -f 4; exec "$@"',
    "sh",
    process.execPath,
    CLI,
    file("full.json", content),
    "--write",
  ];
  const { status, stderr } = spawnSync("sh", limited, { cwd: folder, encoding: "utf8" });
  assert.deepEqual([status, stderr], [1, "full.json: File too large.\n"]);
  assert.equal(read("full.json").toString(), content);
  assert.deepEqual(
    fs.readdirSync(folder).filter((name) => name.endsWith(".tmp")),
    [],
  );
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [CLI, file("long.json", `[${"[1],".repeat(500_000)}]`)], { cwd: folder });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.once("data", () => child.stdout.destroy());
  assert.deepEqual([(await once(child, "close"))[0], stderr], [0, ""]);
});
