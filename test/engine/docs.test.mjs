import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as library from "flatten-array";
import { LANGUAGES, OPERATIONS, RULES } from "../../dist/engine.js";
import { ruleSettings, withDeclarations } from "../../scripts/manifest.mjs";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const { activationEvents, contributes } = JSON.parse(read("package.json"));

function rowsOf(markdown) {
  const rows = markdown.split("\n").filter((line) => line.startsWith("|"));
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "").replaceAll("⏎", "\n")),
  );
}

/** The rows of the tables that have a language, rules, a before and an after. */
function examplesIn(markdown) {
  const rows = rowsOf(markdown).filter(
    (cells) => cells.length === 4 && LANGUAGES.has(cells[0].split(",")[0]) && /^"|^$/.test(cells[1]),
  );
  return rows.map(([first, rules, before, after]) => {
    const [language, way] = first.split(", ");
    return {
      language,
      call: { "to paths": "toPaths", back: "fromPaths", gather: "gather", table: "toTable" }[way],
      rules: JSON.parse(`{${rules}}`),
      before,
      after,
    };
  });
}

function outcome({ call = "flatten", language, rules, before }) {
  try {
    return library[call](before, { language, ...rules }).text;
  } catch (error) {
    return `refused: ${error.code}`;
  }
}

for (const page of [
  "docs/rules.md",
  "docs/targets.md",
  "docs/documents.md",
  "docs/effects.md",
  "docs/yaml.md",
  "docs/records.md",
]) {
  test(`the examples in ${page} hold`, () => {
    const examples = examplesIn(read(page));
    assert.ok(examples.length > 5);
    assert.deepEqual(
      examples.map(outcome),
      examples.map(({ after }) => after),
    );
  });
}

for (const [name, rule] of Object.entries(RULES)) {
  test(`${name}: the docs show its default first and each of its values, and its setting's example holds`, () => {
    const values = examplesIn(read("docs/rules.md").split(`\n## ${name}\n`)[1].split("\n## ")[0]).map(
      ({ rules }) => rules[name],
    );
    assert.deepEqual(values[0], rule.default);
    for (const choice of Object.keys(rule.choices)) assert.ok(JSON.stringify(values).includes(`"${choice}"`), choice);
    const { call, language, value, alongside, before, after } = rule.example;
    assert.equal(outcome({ call, language, before, rules: { [name]: value, ...alongside } }), after);
  });
}

test("the README's befores and afters hold", () => {
  for (const [fence, call] of [
    ["js", "flatten"],
    ["jsonc", "toPaths"],
  ]) {
    const [heading, ...lines] = read("README.md").split(`\`\`\`${fence}\n`)[1].split("\n```")[0].split("\n");
    const column = heading.indexOf("// After");
    const before = lines.map((line) => line.slice(0, column).trimEnd()).join("\n");
    assert.equal(outcome({ call, language: "javascript", before }), lines.map((line) => line.slice(column)).join("\n"));
  }
});

test("the manifest has each rule's setting and each operation's commands as declared (npm run manifest writes them)", () => {
  const { properties } = contributes.configuration;
  assert.deepEqual(Object.keys(properties), [
    ...Object.keys(ruleSettings()),
    "flatten.contextMenu",
    "flatten.codeAction",
    "flatten.keybindings",
  ]);
  assert.deepEqual(contributes, { ...contributes, ...withDeclarations(contributes) });
});

test("the library has a function for each operation", () => {
  for (const { name } of OPERATIONS) assert.equal(typeof library[name], "function", name);
});

test("the README lists every setting with its default, and every command", () => {
  const rows = new Map(rowsOf(read("README.md")).map(([first, second]) => [first, second]));
  for (const [name, setting] of Object.entries(contributes.configuration.properties))
    assert.deepEqual(JSON.parse(rows.get(name)), setting.default);
  assert.deepEqual(
    contributes.commands.map(({ title }) => title).filter((title) => !rows.has(title)),
    ["Apply", "Discard"],
  );
});

test("it activates only for languages in which a cursor works, and not for those that VS Code announces as it starts", () => {
  const languages = activationEvents.map((event) => /^onLanguage:([\w-]+)$/.exec(event)[1]);
  assert.deepEqual(
    [...LANGUAGES].filter(([id, { language }]) => language && !languages.includes(id)).map(([id]) => id),
    ["jsonc", "plaintext", "log"],
  );
  assert.deepEqual(
    languages.filter((id) => !LANGUAGES.get(id)?.language),
    [],
  );
});

test("the table of languages names each one", () => {
  const ids = rowsOf(read("docs/targets.md")).flatMap(([first]) => first.split(", "));
  assert.deepEqual(
    [...LANGUAGES.keys()].filter((id) => !ids.includes(id)),
    [],
  );
});

test("the notices name each bundled package", () => {
  const paths = JSON.parse(read("dist/extension.js.map")).sources.join() + read("dist/cli.js");
  const bundled = new Set(Array.from(paths.matchAll(/node_modules\/((?:@[\w-]+\/)?[\w-]+)/g), ([, name]) => name));
  assert.deepEqual(
    // The parser's own source map names the parts that it was built from.
    [...bundled].filter((name) => !name.startsWith("@babel/babel-")).sort(),
    rowsOf(read("THIRD-PARTY-NOTICES.md"))
      .slice(2)
      .map(([name]) => name),
  );
});
