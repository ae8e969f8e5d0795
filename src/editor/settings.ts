import * as vscode from "vscode";
import { checkPath, Failure, isRecord, resolveRules, RULE_NAMES, RULES, showValue, type Rules } from "../engine";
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

/** Merges the rules: a keybinding's arguments override the command's own rules, which override the settings. */
export function optionsFor(
  document: vscode.TextDocument,
  argument?: unknown,
  own: Partial<Rules> = {},
  blockLanguage?: string,
): { rules: Rules; path?: string } {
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
  const settings = settingsFor(document);
  const inBlock =
    blockLanguage && vscode.workspace.getConfiguration("flatten", { uri: document.uri, languageId: blockLanguage });
  const settingOf = (name: string): unknown =>
    (inBlock && inBlock.inspect(name)?.languageIds?.includes(blockLanguage) ? inBlock : settings).get(name);
  const stored = Object.fromEntries(
    RULE_NAMES.filter((name) => !RULES[name].isPerDocument).map((name) => [name, settingOf(name)]),
  );
  return { rules: checked("settings", () => resolveRules({ ...stored, ...own, ...given })), path };
}
