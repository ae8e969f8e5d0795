import * as vscode from "vscode";
import {
  checkPath,
  Failure,
  isRecord,
  resolveRules,
  RULE_NAMES,
  RULES,
  showValue,
  type Request,
  type Rules,
} from "../engine";
import { CommandFailure } from "./messages";

export function settingsFor(document: vscode.TextDocument): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("flatten", document);
}

/** Where rules were given, with the button that opens that place. */
const ORIGINS = {
  arguments: ["In the command's arguments", "Open Keybindings", "workbench.action.openGlobalKeybindingsFile"],
  settings: ["In your settings", "Open Settings", "workbench.action.openSettings", "flatten."],
} as const;

function checked<Result>(origin: keyof typeof ORIGINS, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const [where, title, command, ...rest] = ORIGINS[origin];
    const run = (): unknown => vscode.commands.executeCommand(command, ...rest);
    throw new CommandFailure(`${where}: ${error.message}`, "error", { title, run });
  }
}

/**
 * Merges the rules: a keybinding's arguments override the command's own rules, which override the settings. In a code
 * block, those for the block's language come before the document's.
 */
export function optionsFor(
  document: vscode.TextDocument,
  blockLanguages: readonly string[],
  argument?: unknown,
  own: Partial<Rules> = {},
): Pick<Request, "rules" | "blockRules" | "path"> {
  // A menu passes the document's URI as the argument.
  const options = argument === undefined || argument === null || argument instanceof vscode.Uri ? {} : argument;
  if (!isRecord(options))
    throw new CommandFailure(
      `The command's argument must be an object of rules, such as { "depth": 1 }, not ${showValue(options)}.`,
      "error",
    );
  const { path: givenPath, ...given } = options;
  checked("arguments", () => resolveRules(given));
  const path = checked("arguments", () => checkPath(givenPath));
  const names = RULE_NAMES.filter((name) => !RULES[name].isPerDocument);
  const settings = settingsFor(document);
  const stored = Object.fromEntries(names.map((name) => [name, settings.get(name)]));
  const rulesWith = (more?: object): Rules =>
    checked("settings", () => resolveRules({ ...stored, ...more, ...own, ...given }));
  const byLanguage = blockLanguages.flatMap((languageId) => {
    const inBlock = vscode.workspace.getConfiguration("flatten", { uri: document.uri, languageId });
    const set = names.filter((name) => inBlock.inspect(name)?.languageIds?.includes(languageId));
    const rules = rulesWith(Object.fromEntries(set.map((name) => [name, inBlock.get(name)])));
    return set.length > 0 ? [[languageId, Object.fromEntries(set.map((name) => [name, rules[name]]))] as const] : [];
  });
  return blockLanguages.length > 1
    ? { rules: rulesWith(), blockRules: Object.fromEntries(byLanguage), path }
    : { rules: rulesWith(byLanguage.at(0)?.[1]), path };
}
