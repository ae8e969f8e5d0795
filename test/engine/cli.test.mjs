import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { RULE_NAMES } from "../../dist/engine.js";
import { cli, CLI, commandForAnyUser, file, folder, needsPosix, read } from "./shell.mjs";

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
    ["!a.json"],
    ["a.json", "b.json"],
    ["a.json", "--write", "--check"],
    ["--to-paths", "--from-paths"],
    ["--path", "a["],
    ["--encoding", "klingon"],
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
      "latin.json:2:6: The byte 0xE9 is not valid UTF-8. If the file has another encoding, name it, as in --encoding windows-1252 or --encoding utf-16le.",
    ],
    [
      file("odd.json", Buffer.from("fffe5b005d", "hex")),
      "odd.json:1:2: The byte 0x5D is not valid UTF-16LE. If the file has another encoding, name it, as in --encoding windows-1252 or --encoding utf-16le.",
    ],
    ["missing.json", "missing.json: No such file or directory."],
    [
      "folder.json",
      `folder.json: This is a folder. Name the files in it with a glob, such as ${process.platform === "win32" ? '"folder.json/**/*.json"' : "'folder.json/**/*.json'"}.`,
    ],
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
  "UTF-32LE with a mark": (text) =>
    Buffer.from(Uint32Array.from(`\ufeff${text}`, (char) => char.codePointAt(0)).buffer),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
})) {
  test(`--write keeps ${name}, mixed line ends and no final newline`, () => {
    const args = [file("saved.json", encode('[\r\n ["é😀"],\n [2]\r\n]')), "--write"];
    const needsName = /^UTF-16.E$/.test(name);
    if (needsName) assert.match(cli(args).stderr, /^saved.json:1:1: .* zero byte\. .*--encoding utf-16le/);
    assert.deepEqual(cli(needsName ? [...args, "--encoding", name] : args), {
      status: 0,
      stdout: "",
      stderr: "",
    });
    assert.deepEqual(read("saved.json"), encode('[\r\n "é😀",\n 2\r\n]'));
  });
}

test(
  "--write follows a link, keeps the mode, and replaces the file in one step",
  needsPosix("POSIX modes, and links need privileges"),
  () => {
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
  },
);

test("a write that fails half way leaves the file alone, and no draft", needsPosix("sh to limit a file's size"), () => {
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

test("a closed pipe changes neither the work nor the status", async () => {
  const names = Array.from({ length: 30 }, (_, index) => file(`piped${index}.json`, "[[1], null]"));
  const withoutReader = async (...args) => {
    const child = spawn(process.execPath, [CLI, ...names, ...args], { cwd: folder });
    child.stdout.destroy();
    child.stderr.destroy();
    return (await once(child, "close"))[0];
  };
  assert.equal(await withoutReader("--check"), 1);
  assert.equal(await withoutReader("--write", "--nulls", "drop"), 0);
  assert.deepEqual(new Set(names.map((name) => String(read(name)))), new Set(["[1]"]));
});

test("--check fails on a file that it could not search", () => {
  assert.equal(cli([file("a.ex", "x = [[1]]"), "--language", "elixir", "--check"]).status, 1);
  assert.equal(cli([file("A.java", "class A {}"), "--to-paths", "--check"]).status, 1);
  assert.equal(cli([file("prose.md", "Only prose."), "--check"]).status, 0);
});

test("a pattern that names no file is expanded", () => {
  fs.mkdirSync(join(folder, "locales"));
  for (const name of ["en", "de", "[id]"]) file(`locales/${name}.json`, "[[1]]");
  assert.equal(cli(["locales/??.json", "--check"]).stdout, "locales/de.json\nlocales/en.json\n");
  assert.equal(cli(["locales/[id].json", "--check"]).stdout, "locales/[id].json\n");
  assert.match(cli(["locales/*.yml", "--check"]).stderr, /^locales\/\*\.yml: No file matches/);
});

test("UTF-16 is read as it is named, with no byte-order mark", () => {
  const encoded = (text, order) =>
    order === "be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, "utf16le");
  for (const order of ["le", "be"]) {
    cli([file("wide.txt", encoded("中文 [[1], [2]]", order)), "--encoding", `utf-16${order}`, "--write"]);
    assert.deepEqual(read("wide.txt"), encoded("中文 [1, 2]", order));
  }
});

test("--language takes a file name ending, and says when it knows none", () => {
  for (const [language, before, after] of [
    ["py", "((1,),)", "(1,)"],
    ["js", "[[1], `a`]", "[1, `a`]"],
    ["ts", "[[<any>1]]", "[<any>1]"],
    ["rs", "vec![vec![1]]", "vec![1]"],
    ["yml", "[[it's]]", "[it's]"],
  ])
    assert.deepEqual(cli(["--language", language], before), { status: 0, stdout: after, stderr: "" });
  const { status, stdout, stderr } = cli(["--language", "julia"], "[[1]]");
  assert.deepEqual([status, stdout], [0, "[1]"]);
  assert.match(stderr, /^flatten-array: warning: The language "julia" is not known.*\n$/);
});

test("an error on console output names the flag that reads it", () => {
  assert.match(cli([], "[[1 2]]").stderr, /use --language plaintext\.\n$/);
  assert.equal(cli(["--language", "plaintext"], "[[1 2]]").stdout, "[1, 2]");
});

test("--path, --repeats, --declared-types and both ways of paths work", () => {
  const run = (input, ...flags) => cli(flags, input).stdout;
  assert.equal(run('{"a": [[1]], "b": [[2]]}', "--path", "b"), '{"a": [[1]], "b": [2]}');
  assert.equal(run("[[1], [1]]", "--repeats", "drop"), "[1]");
  assert.equal(run("let a: T[][] = [[t]]", "--language=ts", "--declared-types=keep"), "let a: T[][] = [t]");
  assert.equal(run('{"a": [1]}', "--to-paths", "--separator", "/", "--indexes", "separator"), '{"a/0": 1}');
  assert.equal(run('{"a[0]": 1}', "--from-paths"), '{"a": [1]}');
  assert.equal(run('{"a.b": {"c": 1}}', "--to-paths", "--keys=asWritten"), '{"a.b.c": 1}');
});

test("a file that is flat already is checked or rewritten in silence, and one that would lose a key stops", () => {
  const flat = file("flat.json", '{"a.b": 1}');
  for (const flag of ["--check", "--diff", "--write"])
    assert.deepEqual(cli([flat, "--to-paths", flag]), { status: 0, stdout: "", stderr: "" });
  const mixed = file("mixed.json", '{"a.b": {"c": 1}}');
  assert.match(cli([mixed, "--to-paths", "--check"]).stderr, /^mixed.json:1:2: The key "a\.b" .*--keys quoted/);
});

test("--write goes on past a file that fails, and leaves that one whole", () => {
  const names = [
    file("one.json", "[[1]]"),
    file("two.json", "[[2], "),
    file("what.data", "[[3]]"),
    file("four.py", "[[4]]"),
  ];
  const { status, stdout, stderr } = cli([...names, "--write"]);
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /^two\.json:1:1: .*\nwhat\.data: .*--language.*\n$/);
  assert.deepEqual(
    names.map((name) => read(name).toString()),
    ["[1]", "[[2], ", "[[3]]", "[4]"],
  );
});

test("--check names what would change, and writes nothing", () => {
  const [nested, flat, none] = [file("nested.json", "[[1]]"), file("flat.json", "[1]"), file("none.py", "x = 1")];
  assert.deepEqual(cli([nested, flat, "--check"]), { status: 1, stdout: "nested.json\n", stderr: "" });
  assert.equal(read(nested).toString(), "[[1]]");
  const { status, stdout } = cli([flat, none, "--check"]);
  assert.deepEqual([status, stdout], [0, ""]);
  assert.equal(cli([flat, file("cut.json", "[1, "), "--check"]).status, 1);
});

test("when nothing changed, it names the flag that reaches further", () => {
  const { status, stdout, stderr } = cli([], '[{"a": [[1]]}]');
  assert.deepEqual([status, stdout], [0, '[{"a": [[1]]}]']);
  assert.match(stderr, /^<stdin>:1:2: note: .*--path ['"]\[\*\]\.a['"].*--objects values/s);
  assert.equal(cli(["--path", "[*].a"], stdout).stdout, '[{"a": [1]}]');
  assert.match(cli(["--language=py"], "[vec([1])]").stderr, /--collections/);
  assert.equal(cli([], "[1]").stderr, "");
});

// In the last two, a character's second byte is that of a backslash or of a bracket.
for (const [encoding, hex] of [
  ["windows-1252", "80e9"],
  ["shift_jis", "955c"],
  ["gbk", "815d"],
]) {
  test(`--encoding reads and writes ${encoding}`, () => {
    const around = (before, after) => Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
    assert.equal(cli([file("old.json", around('[["', '"], [1]]')), "--encoding", encoding, "--write"]).status, 0);
    assert.deepEqual(read("old.json"), around('["', '", 1]'));
  });
}

test("--encoding rejects what would not round-trip", () => {
  const twice = Buffer.from('[["a\x87\x90"]]', "latin1");
  assert.match(
    cli([file("twice.json", twice), "--encoding=shift_jis", "--write"]).stderr,
    /^twice\.json:1:5: The byte 0x87 would change/,
  );
  assert.deepEqual(read("twice.json"), twice);
  const { status, stderr } = cli(["--encoding=windows-1252", "--to-paths", "--separator=→"], '{"a": {"b": 1}}');
  assert.deepEqual([status, stderr], [1, '<stdin>: The result contains "→", which windows-1252 cannot write.\n']);
});

test(
  "--write keeps the group where it may not keep the owner",
  { skip: process.getuid?.() !== 0 && "only root can act as two users" },
  (context) => {
    const [owner, writer, group] = [61_001, 61_002, 61_003];
    const shared = fs.mkdtempSync(join(tmpdir(), "flatten-group-"));
    context.after(() => fs.rmSync(shared, { recursive: true }));
    const path = join(shared, "team.json");
    fs.chmodSync(shared, 0o777);
    fs.writeFileSync(path, "[[1]]");
    fs.chownSync(path, owner, group);
    fs.chmodSync(path, 0o664);
    const script = `process.argv = ["", "", "team.json", "--write"];
    process.setgroups([${group}]); process.setgid(${writer}); process.setuid(${writer});
    require(${JSON.stringify(commandForAnyUser(context))});`;
    assert.equal(spawnSync(process.execPath, ["-e", script], { cwd: shared }).status, 0);
    const { uid, gid } = fs.statSync(path);
    assert.deepEqual([fs.readFileSync(path, "utf8"), uid, gid], ["[1]", writer, group]);
  },
);

test("gathers several files, or standard input, as one input", () => {
  const pages = [
    file("page1.json", '{"items": [{"id": 1}, 2]}'),
    file("page2.jsonl", '{"items": []}'),
    file("page3.json", '{"items": [2, 3.0]}'),
  ];
  assert.deepEqual(cli(["page?.json*", "--gather", "--path", "items"]), {
    status: 0,
    stdout: '[{"id": 1}, 2, 2, 3.0]\n',
    stderr: "",
  });
  assert.equal(cli([...pages, "--gather", "--path", "items", "--repeats", "drop"]).stdout, '[{"id": 1}, 2, 3.0]\n');
  assert.equal(cli(["--gather"], "[1][2]").stdout, "[1, 2]\n");
  assert.match(cli([pages[0], file("page.yaml", "- 1"), "--gather"]).stderr, /^page.yaml: Values in YAML cannot/);
});

test("prints one table of several files, in UTF-8", () => {
  const files = [file("t1.json", Buffer.from('\ufeff[{"a": "é"}]', "utf16le")), file("t2.yaml", "- b: =1\n")];
  const { stdout, stderr } = cli([...files, "--to-table", "--bom", "--delimiter", "\\t"]);
  assert.equal(stdout, "\ufeffa\tb\né\t\n\t'=1\n");
  assert.match(stderr, /^t2.yaml:1:6: warning: 1 formula escaped/);
  assert.match(
    cli(["--to-table"], '{"data": [{"a": 1}, {"a": 2}]}').stderr,
    /To take data \(2 records\), use --path data/,
  );
});

test("a syntax error in one page names its file and line, and nothing is printed", () => {
  const files = [file("good.json", "[1]"), file("cut.json", '[2,\n {"a"'), file("last.json", "[3]")];
  for (const flag of ["--gather", "--to-table"]) {
    const { status, stdout, stderr } = cli([...files, flag]);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /^cut.json:2:\d+: /);
    assert.match(cli([files[0], "missing.json", flag]).stderr, /^missing.json: No such file/);
    for (const other of ["--write", "--check"]) assert.equal(cli([files[0], flag, other]).status, 2);
  }
  assert.equal(cli(["--bom"], "[1]").status, 2);
});

test("a plain call on JSON loads no other language or operation, and no parser", () => {
  const list = file("list.cjs", 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));');
  const loadedBy = (...args) => {
    const options = { input: '{"a": [[1]]}', cwd: folder, encoding: "utf8" };
    const { stderr } = spawnSync(process.execPath, ["--require", `./${list}`, CLI, ...args], options);
    return stderr.split("\n").filter((path) => path.endsWith(".js"));
  };
  const plain = loadedBy();
  assert.equal(plain.length, 2, "the command and the engine's core");
  assert.ok(plain.reduce((sum, path) => sum + fs.statSync(path).size, 0) < 550_000);
  assert.ok(loadedBy("--to-paths").length > plain.length);
});
