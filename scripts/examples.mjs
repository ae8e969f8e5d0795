// The examples in the docs' tables. The tests run them, and the settings show them.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { LANGUAGES, RULES } from "../dist/engine.js";

export function rowsOf(markdown) {
  const rows = markdown.split("\n").filter((line) => line.startsWith("|"));
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "").replaceAll("⏎", "\n")),
  );
}

/** The rows of the tables that have a language, rules, a before and an after. */
export function examplesIn(markdown) {
  const rows = rowsOf(markdown).filter(
    (cells) => cells.length === 4 && LANGUAGES.has(cells[0].split(",")[0]) && /^"|^$/.test(cells[1]),
  );
  return rows.map(([first, rules, before, after]) => {
    const [language, way] = first.split(", ");
    return {
      language,
      call: { dotted: "toPaths", unflatten: "fromPaths", gather: "gather", table: "toTable" }[way],
      rules: JSON.parse(`{${rules}}`),
      before,
      after,
    };
  });
}

/** The first example in docs/rules.md that shows a rule with another value than its default. */
export function exampleOf(name) {
  const page = readFileSync(new URL("../docs/rules.md", import.meta.url), "utf8");
  const { rules, ...example } = examplesIn(page).find(
    ({ rules, after }) =>
      name in rules && !isDeepStrictEqual(rules[name], RULES[name].default) && !after.startsWith("error"),
  );
  const { [name]: value, ...alongside } = rules;
  return { ...example, value, alongside };
}
