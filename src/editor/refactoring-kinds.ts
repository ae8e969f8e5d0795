import * as vscode from "vscode";

export const FLATTEN_KIND: vscode.CodeActionKind = vscode.CodeActionKind.RefactorRewrite.append("flatten");
/** As an inline refactoring it would come first in the menu, and as a rewrite it would answer keys bound to those. */
export const UNWRAP_KIND: vscode.CodeActionKind = vscode.CodeActionKind.Refactor.append("unwrap");
