// Which files the command line's names, globs and exclusions stand for.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, commandForAnyUser, file, folder, needsPosix, read } from "./shell.mjs";

const NESTED = "[[[1]]]\n";
const listed = (...args) =>
  cli([...args, "--check"])
    .stdout.split("\n")
    .slice(0, -1);

test("a file that is named twice is taken once", () => {
  cli([file("twice.json", NESTED), "./twice.json", "twic?.json", join(folder, "twice.json"), "--depth=1", "--write"]);
  assert.equal(String(read("twice.json")), "[[1]]\n");
  assert.equal(cli([file("rows.json", '[{"a": 1}]'), "./rows.json", "--to-table"]).stdout, "a\n1\n");
});

test("a link and its file are one file", needsPosix("links without privileges"), () => {
  fs.symlinkSync(file("linked.json", NESTED), join(folder, "link.json"));
  cli(["link.json", "linked.json", "--depth=1", "--write"]);
  assert.equal(String(read("linked.json")), "[[1]]\n");
});

test("an exclusion leaves files out, wherever it stands and however it is spelled", () => {
  const [own, ...others] = ["p/a.json", "p/vendor/b.json", "p/vendor/deep/c.json"].map((name) => file(name, NESTED));
  for (const exclusion of ["p/vendor/**", "./p/vendor", "p/vendor/", "p/vendor/*", "**/vendor/**", `${folder}/p/v*`]) {
    assert.deepEqual(listed("p/**/*.json", `!${exclusion}`), [own], exclusion);
    assert.deepEqual(listed(`!${exclusion}`, own, ...others), [own], exclusion);
  }
  assert.deepEqual(listed("p/**/*.json", "!**/c.json"), [own, others[0]]);
  assert.deepEqual(listed(file("!odd.json", NESTED)), ["!odd.json"]);
  assert.deepEqual(cli(["p/**/*.json", "!p/vendor/**", "--write"]), { status: 0, stdout: "", stderr: "" });
  assert.deepEqual([own, ...others].map(read).map(String), ["[1]\n", NESTED, NESTED]);
});

test("** follows no linked folder, but a name or a * does", needsPosix("links without privileges"), () => {
  for (const name of ["outside/far.json", "project/in/near.json"]) file(name, NESTED);
  fs.symlinkSync("../outside", join(folder, "project/out"));
  assert.deepEqual(listed("project/**/*.json"), ["project/in/near.json"]);
  assert.deepEqual(listed("project/out/**/*.json"), ["project/out/far.json"]);
  assert.deepEqual(listed("project/*/*.json"), ["project/in/near.json", "project/out/far.json"]);
});

test("a folder that cannot be searched is an error, unless it is left out", needsPosix("POSIX modes"), (context) => {
  file("locked/open.json", NESTED);
  file("locked/shut/a.json", NESTED);
  fs.chmodSync(join(folder, "locked/shut"), 0o000);
  context.after(() => fs.chmodSync(join(folder, "locked/shut"), 0o755));
  fs.chmodSync(folder, 0o755);
  // Root may read anything.
  const user = process.getuid() === 0 ? { uid: 61_001, gid: 61_001 } : {};
  const copy = commandForAnyUser(context);
  const run = (...args) => spawnSync(process.execPath, [copy, ...args], { cwd: folder, encoding: "utf8", ...user });
  const { status, stderr } = run("locked/**/*.json", "--diff");
  assert.deepEqual([status, stderr], [1, "locked/shut: This folder cannot be searched. Permission denied.\n"]);
  assert.equal(run("locked/**/*.json", "!locked/shut", "--diff").status, 0);
});

test("an exclusion holds when it is spelled through a linked folder", needsPosix("links for every user"), () => {
  for (const name of ["tree/keep.json", "tree/vendor/lib.json"]) file(name, NESTED);
  fs.symlinkSync("tree/vendor", join(folder, "shortcut"));
  for (const exclusion of ["!shortcut", "!shortcut/**", "!shortcut/*.json", "!shortcut/lib.json", "!short*/lib.json"])
    assert.deepEqual(listed("tree/**/*.json", exclusion), ["tree/keep.json"], exclusion);
});

test("brackets and parentheses in a name stand for themselves", () => {
  for (const name of [
    "blog/d/x.json",
    "Copy (2)/a.json",
    "app/[id]/x.json",
    "app/d/x.json",
    "app/(a)/x.json",
    "app/7/x.json",
  ])
    file(name, "[[1]]");
  assert.deepEqual(cli(["blog/[id]/x.json", "--write"]), {
    status: 1,
    stdout: "",
    stderr: "blog/[id]/x.json: No such file or directory.\n",
  });
  assert.deepEqual(listed("blog/[id]/*.json"), []);
  assert.deepEqual(listed("Copy (2)/*.json"), ["Copy (2)/a.json"]);
  assert.deepEqual(listed("**/[id]/*.json"), ["app/[id]/x.json"]);
  assert.deepEqual(listed("a*/(a)/x.json"), ["app/(a)/x.json"]);
  assert.deepEqual(listed("app/[0-9]/*.json"), ["app/7/x.json"]);
  assert.deepEqual(listed("{blog,app}/d/x.json"), ["app/d/x.json", "blog/d/x.json"]);
});

test("** skips node_modules unless the glob names it", () => {
  for (const name of ["site/a.json", "site/node_modules/p/a.json", "site/lib/node_modules/a.json"]) file(name, "[[1]]");
  assert.deepEqual(listed("site/**/*.json"), ["site/a.json"]);
  assert.deepEqual(listed("site/node_modules/**/*.json"), ["site/node_modules/p/a.json"]);
  assert.deepEqual(listed("site/**/node_modules/*.json"), ["site/lib/node_modules/a.json"]);
  assert.equal(listed(`${folder}/site/**/*.json`).length, 1);
});

test("letter case counts in a glob, except on Windows", () => {
  file("case/a.json", "[[1]]");
  assert.deepEqual(listed("case/*.JSON"), process.platform === "win32" ? ["case/a.json"] : []);
});

test("a folder is answered with a glob for its files", () => {
  file("plain/a.json", "[]");
  assert.match(cli(["plain"]).stderr, /^plain: This is a folder\. .* ['"]plain\/\*\*\/\*\.json['"]\.\n$/);
});
