// For each language: which files to take, and whether a file compiles with a new text. No original is written to.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { scratchPath, write } from "../oracles/scratch.mjs";

function succeeds(program, args, options) {
  const { error, status } = spawnSync(program, args, { stdio: "ignore", ...options });
  if (error) throw error;
  return status === 0;
}

function folderWith(name, file) {
  let folder = dirname(file);
  while (!existsSync(join(folder, name)) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** The file's whole package is compiled, with its tests if it is one of them. */
function compilesGo(file, text) {
  const overlay = write("overlay.json", JSON.stringify({ Replace: { [file]: write("edited.go", text) } }));
  // Debian's GOROOT is a symbolic link, and an overlay counts only under the name that Go knows.
  const env = { ...process.env, PWD: dirname(file), GO111MODULE: "off", GOPATH: "/usr/share/gocode" };
  const command = file.endsWith("_test.go") ? ["test", "-c", "-vet=off"] : ["build"];
  return succeeds("go", [...command, "-o", scratchPath("built"), `-overlay=${overlay}`, "."], {
    cwd: dirname(file),
    env,
  });
}

/** A copy of a crate that builds from the crates beside it, without the test dependencies that are not there. */
function copyOfCrate(crate) {
  const copy = scratchPath(basename(crate));
  if (existsSync(copy)) return copy;
  cpSync(crate, copy, { recursive: true, dereference: true, filter: (path) => basename(path) !== "Cargo.lock" });
  const isThere = (name) => readdirSync(dirname(crate)).some((each) => each.replace(/-\d.*/, "") === name);
  const sections = readFileSync(join(copy, "Cargo.toml"), "utf8").split(/^(?=\[)/m);
  const kept = sections.filter((section) => {
    const [, name] = /^\[.*dev-dependencies\.(.+)\]/.exec(section) ?? [];
    return !name || isThere(name);
  });
  writeFileSync(join(copy, "Cargo.toml"), kept.join(""));
  mkdirSync(join(copy, ".cargo"), { recursive: true });
  const config = `[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = "${dirname(crate)}"\n`;
  writeFileSync(join(copy, ".cargo/config.toml"), config);
  return copy;
}

/** The library with its unit tests, or the one test or example that the file is. */
function compilesRust(file, text) {
  const crate = folderWith("Cargo.toml", file);
  const copy = copyOfCrate(crate);
  const [folder, name] = relative(crate, file).replace(/\.rs$/, "").split(sep);
  const target = { src: ["--lib", "--profile=test"], tests: ["--test", name], examples: ["--example", name] }[folder];
  const edited = join(copy, relative(crate, file));
  writeFileSync(edited, text);
  const env = { ...process.env, CARGO_TARGET_DIR: scratchPath("target"), RUSTFLAGS: "--cap-lints=allow" };
  const compiles = target !== undefined && succeeds("cargo", ["check", "--offline", ...target], { cwd: copy, env });
  cpSync(file, edited, { dereference: true });
  return compiles;
}

function compilesCpp(file, text, root) {
  const includes = [dirname(file), root, join(root, "include"), join(root, "test")].map((folder) => `-I${folder}`);
  return succeeds("g++", ["-std=c++17", "-fsyntax-only", "-w", ...includes, write("edited.cpp", text)]);
}

/** A file of the JDK is compiled as part of its module, and any other with the sources around it. */
function compilesJava(file, text, root) {
  const [module] = relative(root, file).split(sep);
  const depth = /^package (.*);/m.exec(text)?.[1].split(".").length ?? 0;
  mkdirSync(scratchPath("java"), { recursive: true });
  const context = existsSync(join(root, module, "module-info.java"))
    ? ["--patch-module", `${module}=${scratchPath("java")}`]
    : ["-sourcepath", join(dirname(file), "../".repeat(depth))];
  const flags = ["-nowarn", "-proc:none", "-implicit:none", "-J-XX:TieredStopAtLevel=1", "-d", scratchPath("classes")];
  return succeeds("javac", [...flags, ...context, write(join("java", basename(file)), text)]);
}

let checked;

/** Published sources lack some of their types, so a file counts as compiling while it has no further errors. */
function compilesTypeScript(file, text) {
  if (checked?.file !== file) {
    const state = { file, version: 0, text };
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => String(name === file ? state.version : 0),
      getScriptSnapshot: (name) =>
        ts.ScriptSnapshot.fromString(name === file ? state.text : (ts.sys.readFile(name) ?? "")),
      getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ESNext }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    checked = Object.assign(state, { countErrors: () => service.getSemanticDiagnostics(file).length });
    checked.errorsBefore = checked.countErrors();
  }
  Object.assign(checked, { text, version: checked.version + 1 });
  return checked.countErrors() <= checked.errorsBefore;
}

const NESTED_BRACES = /\{\s*\{|of\(\s*[\w.]*of\(/g;

export const COMPILERS = {
  go: { files: /\.go$/, nested: /\]\[\w*\][\w.*]+\{\s*(?:\[\][\w.*]+)?\{/g, compiles: compilesGo },
  rust: { files: /\.rs$/, nested: /\[\s*&?(?:vec!)?\[/g, compiles: compilesRust },
  cpp: { files: /\.(?:cpp|cc)$/, nested: NESTED_BRACES, compiles: compilesCpp },
  java: { files: /\.java$/, nested: NESTED_BRACES, compiles: compilesJava },
  typescript: { files: /(?<!\.d)\.ts$/, nested: /\[\s*\[/g, compiles: compilesTypeScript },
};
