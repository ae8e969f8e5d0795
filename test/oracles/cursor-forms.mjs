// How each language declares nested numbers, and prints them. A container has `type(element, length)` and
// `literal(items, type, isRow)`, and `elements` loops as deep as each sample's `height`, so that a wrong type fails.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as toml from "smol-toml";
import { run, write } from "./scratch.mjs";

const braces = (items) => `{${items}}`;
const brackets = (items) => `[${items}]`;
const generic = (name) => (element) => `${name}<${element}>`;
const call = (name) => (items) => `${name}(${items})`;
const rowsOf = (output) =>
  output
    .split("|")
    .slice(0, -1)
    .map((row) => row.match(/\d+/g)?.map(Number) ?? []);

/** Nested loops over `v0`, `v1` and so on, around what prints the innermost. */
function loops(height, loop, print) {
  let code = print(`v${height}`);
  for (let level = height; level > 0; level--) code = loop(`v${level}`, `v${level - 1}`, code);
  return code;
}

/** tree-sitter's command line fetches a binary as it installs, so its parsers are installed here, without scripts. */
function swiftParser() {
  write("package.json", "{}");
  run("npm", "install", "--ignore-scripts", "--no-audit", "tree-sitter@0.22.4", "tree-sitter-swift@0.7.1");
  const require = createRequire(write("swift.cjs", ""));
  const parser = new (require("tree-sitter"))();
  parser.setLanguage(require("tree-sitter-swift"));
  return parser;
}

export const FORMS = {
  c: {
    scalar: "int",
    containers: [{ type: (element, length) => element.replace("int", `int[${length}]`), literal: braces }],
    isRectangular: true,
    declare: (type, literal, variant) =>
      `${["", "static const "][variant % 2]}${type.replace(/int(\[\d+\])/, variant > 2 ? "int v0[]" : "int v0$1")} = ${literal};`,
    elements(samples) {
      const print = (height) =>
        `int first = v0${"[0]".repeat(height)}; for (size_t i = 0; i < sizeof v0 / sizeof first; i++) printf("%d ", ((const int *)v0)[i]);`;
      const body = samples.map(({ code, height }) => `{ ${code}\n${print(height)} puts("|"); }`).join("\n");
      run("gcc", "-Werror", "-o", "c", write("cursors.c", `#include <stdio.h>\nint main() {\n${body}\n}`));
      return rowsOf(run("./c"));
    },
  },
  cpp: {
    scalar: "int",
    containers: [
      { type: generic("std::vector"), literal: braces },
      { type: generic("std::deque"), literal: (items, type) => type + braces(items) },
      { type: (element, length) => `std::array<${element}, ${length}>`, literal: (items) => braces(braces(items)) },
    ],
    isRectangular: true,
    declare: (type, literal, variant) =>
      literal[0] !== "{"
        ? `${variant % 2 ? "auto" : type} v0 = ${literal};`
        : [`${type} v0 = ${literal};`, `const ${type} v0${literal};`, `auto v0 = ${type}${literal};`][variant % 3],
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `{ ${code}\n${loops(
            height,
            (item, list, inner) => `for (auto &${item} : ${list}) ${inner}`,
            (item) => `std::cout << ${item} << ' ';`,
          )} std::cout << '|'; }`,
      );
      const head = ["array", "deque", "iostream", "vector"].map((name) => `#include <${name}>\n`).join("");
      run("g++", "-o", "cpp", write("cursors.cpp", `${head}int main() {\n${body.join("\n")}\n}`));
      return rowsOf(run("./cpp"));
    },
  },
  csharp: {
    scalar: "int",
    containers: [
      { type: (element) => `${element}[]`, literal: (items, type) => `new ${type} ${braces(items)}` },
      { type: (element) => `${element}[]`, literal: (items) => `new[] ${braces(items)}` },
      { type: generic("List"), literal: (items, type) => `new ${type} ${braces(items)}` },
    ],
    declare: (type, literal, variant) => `${variant % 2 ? "var" : type} v0 = ${literal};`,
    more: [
      { code: "int[,] v0 = { {‸1, 2}, {3, 4} };", height: 1 },
      { code: "var v0 = new int[1, 2, 2] { { {‸1, 2}, {3, 4} } };", height: 1 },
    ],
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `{ ${code}\n${loops(
            height,
            (item, list, inner) => `foreach (var ${item} in ${list}) ${inner}`,
            (item) => `Console.Write(${item} + 0 + " ");`,
          )} Console.Write("|"); }`,
      );
      run(
        "mcs",
        write(
          "cursors.cs",
          `using System; using System.Collections.Generic; class A { static void Main() {\n${body.join("\n")}\n} }`,
        ),
      );
      return rowsOf(run("mono", "cursors.exe"));
    },
  },
  go: {
    scalar: "int",
    containers: [
      { type: (element) => `[]${element}`, literal: (items, type, isRow) => (isRow ? "" : type) + braces(items) },
      { type: (element, length) => `[${length}]${element}`, literal: (items, type) => type + braces(items) },
    ],
    isRectangular: true,
    declare: (type, literal, variant) => (variant % 2 ? `v0 := ${literal}` : `var v0 ${type} = ${literal}`),
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `{ ${code}\n${loops(
            height,
            (item, list, inner) => `for _, ${item} := range ${list} { ${inner} }`,
            (item) => `fmt.Print(${item}+0, " ")`,
          )}; fmt.Print("|") }`,
      );
      return rowsOf(
        run("go", "run", write("cursors.go", `package main\nimport "fmt"\nfunc main() {\n${body.join("\n")}\n}`)),
      );
    },
  },
  rust: {
    scalar: "i32",
    containers: [
      { type: (element, length) => `[${element}; ${length}]`, literal: brackets },
      { type: generic("Vec"), literal: (items) => `vec![${items}]` },
      { type: (element) => `&[${element}]`, literal: (items) => `&[${items}]`, isInnermost: true },
    ],
    isRectangular: true,
    declare: (type, literal, variant) => `let v0${variant % 3 ? `: ${type}` : ""} = ${literal};`,
    more: [{ code: "static v0: &'static [&'static [i32]] = &[&[‸1], &[2, 3]];", height: 2 }],
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `{ ${code}\n${loops(
            height,
            (item, list, inner) => `for ${item} in ${list}.iter() { ${inner} }`,
            (item) => `print!("{} ", ${item});`,
          )} print!("|"); }`,
      );
      run("rustc", "-Awarnings", "-o", "rust", write("cursors.rs", `fn main() {\n${body.join("\n")}\n}`));
      return rowsOf(run("./rust"));
    },
  },
  kotlin: {
    scalar: "Int",
    containers: [
      { type: generic("List"), literal: call("listOf") },
      { type: generic("MutableList"), literal: (items, type) => `mutableListOf${type.slice(11)}(${items})` },
      { type: generic("Array"), literal: call("arrayOf") },
      { type: generic("Set"), literal: call("setOf") },
      { type: () => "IntArray", literal: call("intArrayOf"), isInnermost: true },
    ],
    declare: (type, literal, variant) => `val v0${variant % 3 ? `: ${type}` : ""} = ${literal}`,
    elements(samples) {
      const functions = samples.map(
        ({ code, height }, index) =>
          `fun f${index}() { ${code}\n${loops(
            height,
            (item, list, inner) => `for (${item} in ${list}) ${inner}`,
            (item) => `print("\${${item}.toLong()} ")`,
          )}; print("|") }`,
      );
      run(
        "kotlinc",
        "-nowarn",
        "-include-runtime",
        "-d",
        "cursors.jar",
        write(
          "cursors.kt",
          `${functions.join("\n")}\nfun main() { ${samples.map((_, index) => `f${index}()`).join("; ")} }`,
        ),
      );
      return rowsOf(run("java", "-jar", "cursors.jar"));
    },
  },
  dart: {
    scalar: "int",
    containers: [
      { type: generic("List"), literal: brackets },
      { type: generic("List"), literal: (items, type) => type.slice(4) + brackets(items) },
      { type: generic("Set"), literal: (items, type) => type.slice(3) + braces(items) },
    ],
    declare: (type, literal, variant) => `${["final", type, `final ${type}`][variant % 3]} v0 = ${literal};`,
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `{ ${code}\n${loops(
            height,
            (item, list, inner) => `for (final ${item} in ${list}) ${inner}`,
            (item) => `print(${item}.abs());`,
          )} print("|"); }`,
      );
      return rowsOf(run("dart", "--disable-dart-dev", write("cursors.dart", `void main() {\n${body.join("\n")}\n}`)));
    },
  },
  swift: {
    scalar: "Int",
    containers: [
      { type: brackets, literal: brackets },
      { type: generic("Array"), literal: brackets },
    ],
    declare: (type, literal, variant) => `let v0${variant % 3 ? `: ${type}` : ""} = ${literal}`,
    elements(samples) {
      const parser = swiftParser();
      return samples.map(({ code, height }) => {
        const root = parser.parse(`${code}\n`).rootNode;
        const [annotation] = root.descendantsOfType("type_annotation");
        const numbers = root.descendantsOfType("integer_literal");
        const depthOf = (node) => (node ? Number(node.type === "array_literal") + depthOf(node.parent) : 0);
        assert.ok(!root.hasError && numbers.every((number) => depthOf(number) === height), code);
        if (annotation)
          assert.equal(annotation.descendantsOfType(["array_type", "type_arguments"]).length, height, code);
        return numbers.map(({ text }) => Number(text));
      });
    },
  },
  php: {
    containers: [{ literal: brackets }, { literal: call("array") }],
    declare: (_type, literal) => `$v0 = ${literal};`,
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `${code}\n${loops(
            height,
            (item, list, inner) => `foreach ($${list} as $${item}) ${inner}`,
            (item) => `echo $${item} + 0, " ";`,
          )} echo "|";`,
      );
      return rowsOf(run("php", write("cursors.php", `<?php\n${body.join("\n")}`)));
    },
  },
  ruby: {
    containers: [{ literal: brackets }],
    comment: "#",
    declare: (_type, literal, variant) => `v0 = ${literal}${variant % 2 ? ".freeze" : ""}`,
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `${code}\n${loops(
            height,
            (item, list, inner) => `${list}.each { |${item}| ${inner} }`,
            (item) => `print ${item}.abs, " "`,
          )}; print "|"`,
      );
      return rowsOf(run("ruby", write("cursors.rb", body.join("\n"))));
    },
  },
  lua: {
    containers: [{ literal: braces }],
    comment: "--",
    declare: (_type, literal) => `local v0 = ${literal}`,
    elements(samples) {
      const body = samples.map(
        ({ code, height }) =>
          `do ${code}\n${loops(
            height,
            (item, list, inner) => `for _, ${item} in ipairs(${list}) do ${inner} end`,
            (item) => `io.write(${item}, " ")`,
          )} io.write("|") end`,
      );
      return rowsOf(run("lua", write("cursors.lua", body.join("\n"))));
    },
  },
  toml: {
    containers: [{ literal: brackets }],
    comment: "#",
    declare: (_type, literal) => `[[bin]]\nv0 = ${literal}`,
    elements: (samples) => samples.map(({ code, height }) => toml.parse(code).bin[0].v0.flat(height - 1)),
  },
};
