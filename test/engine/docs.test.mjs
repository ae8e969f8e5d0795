import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { test } from "node:test";
import * as library from "flatten-array";
import { LANGUAGES, OPERATIONS, RULES } from "../../dist/engine.js";
import { examplesIn, rowsOf } from "../../scripts/examples.mjs";
import { withDeclarations } from "../../scripts/manifest.mjs";
import { cli, CLI } from "./shell.mjs";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const { activationEvents, contributes } = JSON.parse(read("package.json"));
const settings = Object.assign({}, ...contributes.configuration.map(({ properties }) => properties));

function outcome({ call = "flatten", language, rules, before }) {
  try {
    return library[call](before, { language, ...rules }).text;
  } catch (error) {
    return `error: ${error.code}`;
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
    assert.ok(examples.length > 3);
    assert.deepEqual(
      examples.map(outcome),
      examples.map(({ after }) => after),
    );
  });
}

for (const [name, rule] of Object.entries(RULES)) {
  test(`${name}: the docs show its default first and each of its values`, () => {
    const page = read("docs/rules.md");
    assert.ok(page.includes(`\n- **\`${name}\`** `));
    const values = examplesIn(page).flatMap(({ rules }) => (name in rules ? [rules[name]] : []));
    assert.deepEqual(values[0], rule.default);
    for (const choice of Object.keys(rule.choices)) assert.ok(JSON.stringify(values).includes(`"${choice}"`), choice);
  });
}

test("the README's before and after holds", () => {
  const [heading, ...lines] = read("README.md").split("```js\n")[1].split("\n```")[0].split("\n");
  const column = heading.indexOf("// After");
  const before = lines.map((line) => line.slice(0, column).trimEnd()).join("\n");
  assert.equal(
    outcome({ language: "javascript", before, rules: { flatCalls: "remove" } }),
    lines.map((line) => line.slice(column)).join("\n"),
  );
});

/** Runs a transcript: `$ cat FILE` gives a file its text, and `$ flatten-array …` must print what follows it. */
function checkTranscript(transcript) {
  const cwd = mkdtempSync(join(tmpdir(), "recipe-"));
  try {
    for (const [, command, output] of transcript.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      const words = Array.from(command.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
      if (words[0] === "cat") {
        mkdirSync(dirname(join(cwd, words[1])), { recursive: true });
        writeFileSync(join(cwd, words[1]), output);
        continue;
      }
      const input = words[0] === "echo" ? words[1] : "";
      const args = words.slice(words.indexOf("flatten-array") + 1);
      const { stdout, status } = spawnSync(process.execPath, [CLI, ...args], { cwd, input, encoding: "utf8" });
      assert.equal(stdout.replaceAll("\\", "/").trimEnd(), output.trimEnd(), command);
      assert.equal(status, args.includes("--check") ? 1 : 0, command);
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

test("the README's recipes hold", () => {
  const recipes = Array.from(read("README.md").matchAll(/```console\n([^`]*\$ flatten-array [^`]*)```/g));
  assert.equal(recipes.length, 4);
  for (const [, transcript] of recipes) checkTranscript(transcript);
});

test("the help is grouped as the settings are, with an example for each operation that holds", () => {
  const { stdout } = cli(["--help"]);
  assert.deepEqual(stdout.match(/^[A-Z][\w ]+(?=:$)/gm), ["Arrays", "Dotted Keys", "Tables", "Input and Output"]);
  const transcript = stdout.match(/(?<=^ {8})\S.*\n/gm).join("");
  assert.equal(transcript.match(/^\$ echo /gm).length, OPERATIONS.length);
  checkTranscript(transcript);
});

test("the manifest has each rule's setting and each operation's commands as declared (npm run manifest writes them)", () => {
  assert.deepEqual(
    contributes.configuration.map(({ title }) => title),
    ["Arrays", "Dotted Keys", "Tables", "Editor"],
  );
  assert.deepEqual(contributes, { ...contributes, ...withDeclarations(contributes) });
});

test("the library has a function for each operation", () => {
  for (const { name } of OPERATIONS) assert.equal(typeof library[name], "function", name);
});

test("the README lists every command, and gives the true default of each setting that it names", () => {
  const rows = new Map(rowsOf(read("README.md")).map(([first, second]) => [first, second]));
  const named = [...rows].filter(([name]) => name.startsWith("flatten."));
  assert.ok(named.length > 5);
  for (const [name, fallback] of named) assert.deepEqual(JSON.parse(fallback), settings[name].default, name);
  assert.deepEqual(
    contributes.commands
      .map(({ title }) => title)
      .filter((title) => ![...rows.keys()].flatMap((cell) => cell.split(", ")).includes(title)),
    ["Apply", "Discard"],
  );
});

test("every link in the docs leads to a file, and to a heading that it has", () => {
  const pages = ["README.md", ...readdirSync(new URL("../../docs", import.meta.url)).map((name) => `docs/${name}`)];
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .trim()
      .replaceAll(" ", "-");
  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g), ([, file, anchor]) => ({
      page,
      file,
      anchor,
    })),
  );
  assert.ok(links.length > 30);
  for (const { page, file, anchor } of links) {
    const target = read(file ? posix.join(posix.dirname(page), file) : page);
    if (anchor)
      assert.ok(
        target
          .match(/^#+ .*/gm)
          .map(anchorOf)
          .includes(anchor),
        `${page}: ${file}#${anchor}`,
      );
  }
});

test("it activates only for languages in which a cursor works, and not for those that VS Code announces as it starts", () => {
  const languages = activationEvents.flatMap((event) => /^onLanguage:([\w-]+)$/.exec(event)?.[1] ?? []);
  assert.deepEqual(
    [...LANGUAGES].filter(([id, { language }]) => language && !languages.includes(id)).map(([id]) => id),
    ["jsonc", "plaintext", "log"],
  );
  assert.deepEqual(
    languages.filter((id) => !LANGUAGES.get(id)?.language),
    // After a reload, an unsaved table needs the extension for its byte-order mark.
    ["csv", "tsv"],
  );
});

test("the table of languages names each one", () => {
  const ids = rowsOf(read("docs/targets.md")).flatMap(([first]) => first.split(", "));
  assert.deepEqual(
    [...LANGUAGES.keys()].filter((id) => !ids.includes(id)),
    [],
  );
});
