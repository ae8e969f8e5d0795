import * as vscode from "vscode";
import { FlattenError, isRecord, resolveRules, RULE_NAMES, showValue, type Rules } from "../engine";
import { Refusal } from "./messages";

export function settingsFor(document: vscode.TextDocument): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("flatten", document);
}

function checked(
  given: Record<string, unknown>,
  origin: string,
  title: string,
  ...command: [string, ...unknown[]]
): Rules {
  try {
    return resolveRules(given);
  } catch (error) {
    if (!(error instanceof FlattenError)) throw error;
    throw new Refusal(`${origin}: ${error.message}`, "error", {
      title,
      run: () => vscode.commands.executeCommand(...command),
    });
  }
}

/** The settings, under the command's own rules, under a keybinding's arguments. Read anew each time. */
export function rulesFor(document: vscode.TextDocument, argument: unknown, own: Partial<Rules>): Rules {
  // A menu passes the document's address.
  const given = argument === undefined || argument === null || argument instanceof vscode.Uri ? {} : argument;
  if (!isRecord(given))
    throw new Refusal(
      `The command's argument must be an object of rules, such as { "depth": 1 }, not ${showValue(given)}.`,
      "error",
    );
  checked(given, "In the command's arguments", "Open Keybindings", "workbench.action.openGlobalKeybindingsFile");
  const settings = settingsFor(document);
  const stored = Object.fromEntries(RULE_NAMES.map((name) => [name, settings.get(name)]));
  return checked(
    { ...stored, ...own, ...given },
    "In your settings",
    "Open Settings",
    "workbench.action.openSettings",
    "flatten.",
  );
}
