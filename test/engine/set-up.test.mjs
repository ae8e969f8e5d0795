import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";
import { findDesktopVSCode, findLocalCode } from "../host/programs.mjs";

/** What is found with only these files installed, and the folder of the first on PATH. */
function foundAmong(...files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "flatten-path-")));
  const { PATH } = process.env;
  try {
    for (const file of files) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), "");
    }
    process.env.PATH = dirname(join(root, files[0]));
    return [findLocalCode(), findDesktopVSCode()].map((path) => path?.slice(root.length + 1).replaceAll(sep, "/"));
  } finally {
    process.env.PATH = PATH;
    rmSync(root, { recursive: true });
  }
}

const isWindows = process.platform === "win32";
const CODE = isWindows ? "code.cmd" : "code";

test("a desktop VS Code is found on Linux and on macOS", () => {
  assert.deepEqual(foundAmong(`code/bin/${CODE}`, "code/code"), [`code/bin/${CODE}`, "code/code"]);
  assert.equal(foundAmong(`Contents/Resources/app/bin/${CODE}`, "Contents/MacOS/Code")[1], "Contents/MacOS/Code");
});

test("the code of a remote terminal is passed over, and that of Windows counts only outside WSL", () => {
  assert.deepEqual(foundAmong(`server/bin/remote-cli/${CODE}`), [undefined, undefined]);
  const files = [`VS Code/bin/${CODE}`, "VS Code/Code.exe"];
  assert.deepEqual(foundAmong(...files), isWindows ? files : [undefined, undefined]);
});

test("no npm script leaves a glob to the shell", () => {
  const { scripts } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  assert.deepEqual(
    Object.values(scripts).filter((script) => script.includes("*")),
    [],
  );
});
