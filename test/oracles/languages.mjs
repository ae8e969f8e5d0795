// Whether literals full of awkward strings and comments still compile, and equal a flat literal of the same elements.
import fc from "fast-check";
import assert from "node:assert/strict";
import * as toml from "smol-toml";
import * as yaml from "yaml";
import { flatten } from "flatten-array";
import { layouts } from "../generators/literals.mjs";
import { runs } from "../generators/property.mjs";
import { run, write } from "./scratch.mjs";

const r = String.raw;
const COMMON = ['"a"', '"],{"', r`"\"],\\"`, '"// /* #"', '"é"'];
const SLASHES = ["// it's ], {\n", '/* " ] } */'];
const HASHES = [" # it's ], \"{\n    "];
const each = (pairs, make) => pairs.map(([result, flat], index) => make(result, flat, index)).join("\n");

/** `list` writes a container of some height around its inside. `check` fails unless both of each pair are equal. */
const LANGUAGES = {
  c: {
    leaves: [...COMMON, '"a" "]"', r`(']' ? "}" : "\'")`, 'PICK(1, "x")'],
    comments: [...SLASHES, "// goes on \\\n ], }\n"],
    list: (inside) => `{${inside}}`,
    check(pairs) {
      const body = each(pairs, (result, flat) => `{ const char *a[] = ${result}, *b[] = ${flat}; SAME }`);
      const same =
        "assert(sizeof a == sizeof b); for (size_t i = 0; i < sizeof a / sizeof *a; i++) assert(!strcmp(a[i], b[i]));";
      const head = `#include <assert.h>\n#include <string.h>\n#define PICK(a, b) b\n#define SAME ${same}`;
      run("gcc", "-Werror", "-o", "c", write("main.c", `${head}\nint main() {\n${body}\n}`));
      run("./c");
    },
  },
  cpp: {
    leaves: [...COMMON, 'R"x(" )" },\n  )x"', 'std::pair<int, const char*>{1\'000, "}"}.second', "std::string(2, '}')"],
    comments: SLASHES,
    list: (inside) => `{${inside}}`,
    check(pairs) {
      const body = each(
        pairs,
        (result, flat) => `{ std::vector<std::string> a = ${result}, b = ${flat}; assert(a == b); }`,
      );
      const head = "#include <cassert>\n#include <string>\n#include <vector>";
      run("g++", "-o", "cpp", write("main.cpp", `${head}\nint main() {\n${body}\n}`));
      run("./cpp");
    },
  },
  csharp: {
    leaves: [
      ...COMMON,
      r`@"\""},${"\n"} \"`,
      '$"{1 + 2:0} {{ }} ],"',
      "'}'.ToString()",
      'Tuple.Create<int, string>(1, "}").Item2',
    ],
    comments: SLASHES,
    list: (inside, height) => `new string${"[]".repeat(height)} {${inside}}`,
    check(pairs) {
      const body = each(
        pairs,
        (result, flat) => `{ string[] a = ${result}; if (!a.SequenceEqual(${flat})) throw new Exception(); }`,
      );
      run(
        "mcs",
        "-codepage:utf8",
        write("main.cs", `using System; using System.Linq; class A { static void Main() {\n${body}\n} }`),
      );
      run("mono", "main.exe");
    },
  },
  go: {
    leaves: [...COMMON, "`\\\n  },`", "string('}')", 'map[int]string{1: "}"}[1]'],
    comments: SLASHES,
    list: (inside, height, isInner) => `${isInner ? "" : `${"[]".repeat(height)}string`}{${inside}}`,
    check(pairs) {
      const body = each(
        pairs,
        (result, flat, index) => `if !reflect.DeepEqual(${result}, ${flat}) { panic(${index}) }`,
      );
      run("go", "run", write("main.go", `package main\nimport "reflect"\nfunc main() {\n${body}\n}`));
    },
  },
  rust: {
    leaves: [
      ...COMMON,
      'r#"\\"],"#',
      '"a\n  ]"',
      "id::<'static, u8>(\"[\", ']')",
      r`id::<u8>("x", '\'')`,
      '(|a, _b| a)("]", 1)',
    ],
    comments: [...SLASHES, "/* a /* ] */ ' */"],
    list: (inside) => `vec![${inside}]`,
    check(pairs) {
      const body = each(
        pairs,
        (result, flat) => `{ let a: Vec<&str> = ${result}; let b: Vec<&str> = ${flat}; assert_eq!(a, b); }`,
      );
      const id = "fn id<'a: 'a, T>(text: &'a str, _: char) -> &'a str { text }";
      run("rustc", "-Awarnings", "-o", "rust", write("main.rs", `${id}\nfn main() {\n${body}\n}`));
      run("./rust");
    },
  },
  php: {
    leaves: [
      ...COMMON,
      r`'\'],\a'`,
      '"{$m["]"]},"',
      "<<<END\n    it's ],\n    END",
      "(fn($a, $b) => $a)(1, 2)",
      "$m[']']",
    ],
    comments: [...SLASHES, ...HASHES],
    list: (inside, height) => (height % 2 ? `[${inside}]` : `array(${inside})`),
    check(pairs) {
      const body = each(pairs, (result, flat) => `if (${result} !== ${flat}) exit(1);`);
      run("php", write("main.php", `<?php $m = ["]" => 1];\n${body}`));
    },
  },
  ruby: {
    leaves: [
      ...COMMON,
      r`'\'],'`,
      '"#{["]", 1].first},"',
      "%w[a [b], ']",
      "%q{ ' {]} }",
      r`/[\],']/`,
      "?]",
      ":[]",
      ":a",
      "{ a: [1] }",
      "4 / 2",
      "5 % 3",
    ],
    comments: HASHES,
    list: (inside) => `[${inside}]`,
    check: (pairs) =>
      run(
        "ruby",
        "-Ku",
        write(
          "main.rb",
          each(pairs, (result, flat) => `a = ${result}\nexit 1 if a != ${flat}`),
        ),
      ),
  },
  toml: {
    leaves: [...COMMON, r`'],\'`, '"""a\n  ],""""', "'''it's\n ]'''", "1979-05-27 07:32:00Z", "{ a = [1] }", "+1_0"],
    comments: HASHES,
    list: (inside) => `[${inside}]`,
    check: (pairs) =>
      pairs.forEach(([result, flat]) => assert.deepEqual(toml.parse(`a = ${result}`), toml.parse(`a = ${flat}`))),
  },
  yaml: {
    leaves: [
      ...COMMON,
      "'it''s ],\\'",
      "it's",
      'a "b',
      "http://a.org/b#c",
      "a (b",
      "{a: [1], 'b': ']'}",
      "!!str 1",
      "~",
      "a: ']'",
    ],
    comments: HASHES,
    list: (inside) => `[${inside}]`,
    check: (pairs) => pairs.forEach(([result, flat]) => assert.deepEqual(yaml.parse(result), yaml.parse(flat))),
  },
};

function samples({ leaves, comments, list }) {
  const gap = fc.constantFrom("", " ", " ", "\n    ", ...comments);
  const nested = (height, isInner) => {
    if (height === 0) return fc.constantFrom(...leaves).map((text) => ({ text, all: [text] }));
    const items = fc.array(fc.tuple(gap, nested(height - 1, true)), { minLength: 1, maxLength: 3 });
    return fc.tuple(items, fc.option(gap, { freq: 2 })).map(([parts, end]) => ({
      text: list(
        parts.map(([before, { text }]) => before + text).join(",") + (end === null ? "" : `,${end}`),
        height,
        isInner,
      ),
      all: parts.flatMap(([, { all }]) => all),
    }));
  };
  return fc.sample(fc.tuple(fc.oneof(nested(2), nested(3)), layouts), runs(200));
}

export function checkLanguages() {
  for (const [language, row] of Object.entries(LANGUAGES)) {
    const pairs = samples(row).map(([{ text, all }, layout]) => {
      const result = flatten(text, { language, layout });
      assert.equal(result.elements, all.length, text);
      for (const comment of row.comments)
        assert.equal(result.text.split(comment.trim()).length, text.split(comment.trim()).length);
      return [result.text, row.list(all.join(", "), 1)];
    });
    row.check(pairs);
    console.log(`${language} agrees on ${pairs.length} literals`);
  }
}
