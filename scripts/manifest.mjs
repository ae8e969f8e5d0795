// Writes each rule's setting and each operation's commands into package.json, from their one declaration.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { exampleOf } from "./examples.mjs";

const { OPERATIONS, RULE_GROUPS, RULES } = createRequire(import.meta.url)("../dist/engine.js");

const LISTED_COUNTS = 21;

function schemaOf({ form, choices, default: fallback }) {
  const choice = { type: "string", enum: Object.keys(choices), enumDescriptions: Object.values(choices) };
  if (form === "choice") return choice;
  if (form === "text") return fallback === "" ? { type: "string" } : { type: "string", minLength: 1 };
  if (form === "character") return { type: "string", minLength: 1, maxLength: 1 };
  if (form === "list") return { type: "array", uniqueItems: true, items: choice };
  if (form === "table") return { type: "object", additionalProperties: choice };
  if (choice.enum.length === 0) return { type: "integer", minimum: 0 };
  // The Settings editor has no control for a word or a number, but has one for a list of both. Any count works.
  const counts = Array.from({ length: LISTED_COUNTS }, (_, count) => count);
  return {
    type: ["string", "integer"],
    enum: [...choice.enum, ...counts],
    enumDescriptions: [...choice.enumDescriptions, ...counts.map(() => "")],
  };
}

function descriptionOf(name, { summary }) {
  const { value, before, after, alongside } = exampleOf(name);
  const code = (text) => `\`${text.replace(/\n\s*/g, "⏎")}\``;
  const others = Object.entries(alongside).map(
    ([rule, other]) => ` and \`#flatten.${rule}#\` at ${code(JSON.stringify(other))}`,
  );
  return `${summary}\n\nWith ${code(JSON.stringify(value))}${others.join("")}, ${code(before)} becomes ${code(after)}.`;
}

function ruleSettings(group) {
  return Object.fromEntries(
    Object.entries(RULES)
      .filter(([, rule]) => rule.group === group && !rule.isPerDocument)
      .map(([name, rule], order) => [
        `flatten.${name}`,
        {
          order,
          ...schemaOf(rule),
          default: rule.default,
          scope: "language-overridable",
          markdownDescription: descriptionOf(name, rule),
        },
      ]),
  );
}

/** The manifest's contributions, with what the engine declares. A new command goes into the context menu's submenu. */
export function withDeclarations({ commands, menus, configuration }) {
  const byId = new Map(commands.map((entry) => [entry.command, entry]));
  const inMenu = new Set([...menus["editor/context"], ...menus["flatten.more"]].map(({ command }) => command));
  const submenu = [...menus["flatten.more"]];
  for (const { id, title } of OPERATIONS.flatMap(({ command, preview }) => [command, preview ?? []].flat())) {
    byId.set(id, { command: id, title, category: "Flatten" });
    if (!inMenu.has(id)) submenu.push({ command: id, group: `4_more@${submenu.length}` });
  }
  return {
    commands: [...byId.values()],
    menus: { ...menus, "flatten.more": submenu },
    configuration: [
      ...RULE_GROUPS.map((title) => ({ title, properties: ruleSettings(title) })),
      configuration.find(({ title }) => title === "Editor"),
    ].map((group, order) => ({ ...group, order })),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = new URL("../package.json", import.meta.url);
  const manifest = JSON.parse(readFileSync(path, "utf8"));
  Object.assign(manifest.contributes, withDeclarations(manifest.contributes));
  writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
}
