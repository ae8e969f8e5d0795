// PHP and Ruby evaluate generated objects, their dotted keys, and what unflattening makes of those. The leaves must agree.
import fc from "fast-check";
import assert from "node:assert/strict";
import { fromPaths, toPaths } from "flatten-array";
import { runs } from "../generators/property.mjs";
import { run, write } from "./scratch.mjs";

const words = (text) => text.trim().split(/ +/);
const SHARED_KEYS = words(
  String.raw`'a' "b" 'it\'s' "q\"" 'u"' 'c\d' 'e\\' "f\\n" "t\tx" '$x' '{$y}' '#{z}' '#@w' '7' "\x41\101" "\u{e9}" 'é👍' 'v1.2' '[0]' 12`,
);
const PHP_KEYS = [...SHARED_KEYS, ...words(String.raw`"\$v" "$" "{" "\d" "#{p}" '08' -3 0`)];
const RUBY_STRINGS = [...SHARED_KEYS.slice(0, -1), ...words(String.raw`"\#{v}" "#" "$r" "\d\s"`)];

const DIALECTS = {
  php: {
    entry: fc.constantFrom(...PHP_KEYS).map((key) => `${key} => `),
    braces: fc.constantFrom(["[", "]"], ["array(", ")"]),
    comment: "// note\n",
    program: (samples) => `<?php
      function leaves($value, $path) {
        if (!is_array($value) || !$value) return [[$path, $value]];
        $all = [];
        foreach ($value as $key => $inner) $all = [...$all, ...leaves($inner, [...$path, (string) $key])];
        return $all;
      }
      foreach ([${samples.join(",\n")}] as $sample) echo json_encode(leaves($sample, [])), "\\n";`,
  },
  ruby: {
    entry: fc.constantFrom(...RUBY_STRINGS).map((key) => `${key} => `),
    symbolEntry: fc
      .constantFrom(...RUBY_STRINGS, "name", "ok?", "if")
      .chain((key) => fc.constantFrom(`${key}: `, `:${key} => `)),
    braces: fc.constant(["{ ", " }"]),
    comment: "# note\n",
    program: (samples) => `require "json"
      def leaves(value, path)
        return [[path, value]] unless value.is_a?(Enumerable) && value.any? { true }
        pairs = value.is_a?(Hash) ? value.to_a : value.each_with_index.map { |inner, index| [index, inner] }
        pairs.flat_map { |key, inner| leaves(inner, path + [key.is_a?(Symbol) ? ":#{key}" : key.to_s]) }
      end
      [${samples.join(",\n")}].each { |sample| puts JSON.generate(leaves(sample, [])) }`,
  },
};

function objects({ braces, comment }, entry) {
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom("1", "'x'", '"y, z"', "true", "[]"), tie("object"), tie("list")),
    list: fc.array(tie("value"), { minLength: 1, maxLength: 2 }).map((values) => `[${values.join(", ")}]`),
    object: fc
      .tuple(
        fc.uniqueArray(fc.tuple(entry, tie("value")), {
          minLength: 1,
          maxLength: 3,
          selector: ([key]) => key.replace(/^:|:? (?:=> )?$/g, ""),
        }),
        braces,
        fc.constantFrom(" ", " ", "\n", ` ${comment}`),
      )
      .map(([entries, [open, close], gap]) => open + entries.map((each) => each.join("")).join(`,${gap}`) + close),
  }));
  return object;
}

/** Our spelling of a dotted key, taken apart by rules that know nothing of PHP or Ruby. */
function stepsOf(key) {
  const steps = key.matchAll(/\["((?:[^"\\]|\\[^])*)"\]|\[(\d+)\]|([^.[]+)/g);
  return Array.from(steps, ([, quoted, index, bare]) => quoted?.replace(/\\([^])/g, "$1") ?? index ?? bare);
}

function check(language, entry) {
  const dialect = DIALECTS[language];
  const convert = (operation, text, options) =>
    operation(`$x = ${text};`, { language, ...options }).text.replace(/^\$x = |;$/g, "");
  const sources = fc.sample(objects(dialect, entry), runs(500));
  const dotted = sources.map((source) => convert(toPaths, source, { keys: "quoted" }));
  const back = dotted.map((text) => convert(fromPaths, text));
  const leavesOf = (samples) =>
    run(language, write(`objects.${language}`, dialect.program(samples)))
      .trim()
      .split("\n")
      .map(JSON.parse);
  const [before, between, after] = [sources, dotted, back].map(leavesOf);
  for (const [index, source] of sources.entries()) {
    const shown = [source, dotted[index], back[index]].join("\n→ ");
    assert.deepEqual(after[index], before[index], shown);
    const withoutColons = (path) => path.map((step) => step.replace(/^:/, ""));
    const split = between[index].map(([path, value]) => [withoutColons(path).flatMap(stepsOf), value, path.length]);
    assert.deepEqual(
      split,
      before[index].map(([path, value]) => [withoutColons(path), value, 1]),
      shown,
    );
  }
  const changed = dotted.filter((text, index) => text !== sources[index]).length;
  assert.ok(changed > sources.length / 2);
  console.log(`${language} agrees on ${sources.length} objects, of which ${changed} had nested keys`);
}

export function checkObjects() {
  check("php", DIALECTS.php.entry);
  check("ruby", DIALECTS.ruby.entry);
  check("ruby", DIALECTS.ruby.symbolEntry);
}
