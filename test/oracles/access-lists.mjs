// Whether --write keeps a file's ACL, as getfacl sees it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run, write } from "./scratch.mjs";

export function checkAccessLists() {
  const path = write("shared.json", "[[1]]");
  run("setfacl", "--set", "u::rw,u:12345:rw,g::-,o::-", path);
  const before = run("getfacl", "-p", path);
  run(process.execPath, join(import.meta.dirname, "../../dist/cli.js"), path, "--write");
  assert.deepEqual([readFileSync(path, "utf8"), run("getfacl", "-p", path)], ["[1]", before]);
  console.log("getfacl sees the same list after --write");
}
