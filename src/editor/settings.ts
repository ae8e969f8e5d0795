import * as vscode from "vscode";
import { checkPath, FlattenError, isRecord, resolveRules, RULE_NAMES, showValue, type Rules } from "../engine";
import { Refusal } from "./messages";

export function settingsFor(document: vscode.TextDocument): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("flatten", document);
}

function checked<Result>(
  check: () => Result,
  origin: string,
  title: string,
  ...command: [string, ...unknown[]]
): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof FlattenError)) throw error;
    throw new Refusal(`${origin}: ${error.message}`, "error", {
      title,
      run: () => vscode.commands.executeCommand(...command),
    });
  }
}

function checkArguments(rules: Record<string, unknown>, path: unknown): string | undefined {
  resolveRules(rules);
  return checkPath(path);
}

/** The settings, under the command's own rules, under a keybinding's arguments. Read anew each time. */
export function optionsFor(
  document: vscode.TextDocument,
  argument?: unknown,
  own: Partial<Rules> = {},
): { rules: Rules; path?: string } {
  // A menu passes the document's address.
  const options = argument === undefined || argument === null || argument instanceof vscode.Uri ? {} : argument;
  if (!isRecord(options))
    throw new Refusal(
      `The command's argument must be an object of rules, such as { "depth": 1 }, not ${showValue(options)}.`,
      "error",
    );
  const { path: givenPath, ...given } = options;
  const path = checked(
    () => checkArguments(given, givenPath),
    "In the command's arguments",
    "Open Keybindings",
    "workbench.action.openGlobalKeybindingsFile",
  );
  const settings = settingsFor(document);
  const stored = Object.fromEntries(RULE_NAMES.map((name) => [name, settings.get(name)]));
  const rules = checked(
    () => resolveRules({ ...stored, ...own, ...given }),
    "In your settings",
    "Open Settings",
    "workbench.action.openSettings",
    "flatten.",
  );
  return { rules, path };
}
