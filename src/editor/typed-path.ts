import * as vscode from "vscode";
import { counted, Failure, pathCounter, type Options } from "../engine";
import { compute, rejectIfChanged } from "./compute";
import { Highlight, pickPlace, type PlaceItem } from "./places";
import { selectionOf, type Snapshot } from "./snapshot";
import { asPlainText } from "./terms";
import { runInSlices } from "./time-slices";

/** The last entry of a list of paths. */
const TYPE_A_PATH: OptionsItem = { label: "$(edit) Type a JSONPath…", spans: [], options: {}, alwaysShow: true };

/** Asks for a JSONPath. While it is typed, its matches are counted and highlighted. */
async function askForPath(snapshot: Snapshot, value: string): Promise<string> {
  const { editor, document, request } = snapshot;
  const { operation } = snapshot.task;
  const count = await compute(snapshot, pathCounter(request, operation.makes === "edits" ? operation.noun : undefined));
  const highlight = new Highlight(editor);
  let latest: string | undefined;
  const validateInput = async (text: string): Promise<vscode.InputBoxValidationMessage | undefined> => {
    const { Error, Info } = vscode.InputBoxValidationSeverity;
    const giveUpIfStale = (): void => {
      if (latest !== text) throw new vscode.CancellationError();
    };
    latest = text;
    try {
      const found = await runInSlices(count(text), giveUpIfStale);
      giveUpIfStale();
      highlight.show(found.spans.map((span) => selectionOf(document, span)));
      if (found.count === 0) return { message: asPlainText(`0 matches. ${found.whyNone}`), severity: Error };
      return { message: counted(found.count, "match", "matches"), severity: Info };
    } catch (error) {
      if (error instanceof vscode.CancellationError) return undefined;
      if (!(error instanceof Failure)) throw error;
      highlight.show([]);
      return { message: asPlainText(error.message), severity: Error };
    }
  };
  try {
    const path = await vscode.window.showInputBox({
      title: operation.command.title,
      prompt: "A JSONPath, such as items[-1] or features[?@.type == 'road'].name",
      value,
      valueSelection: [value.length, value.length],
      validateInput,
    });
    if (path === undefined) throw new vscode.CancellationError();
    highlight.stay();
    rejectIfChanged(snapshot);
    return path;
  } finally {
    latest = undefined;
    highlight.dispose();
  }
}

export interface OptionsItem extends PlaceItem {
  options: Options;
}

/** Asks for one of some options or, if it takes one, for a path. What was typed into the list begins that path. */
export async function pickOptions(
  snapshot: Snapshot,
  items: OptionsItem[],
  question: string,
  takesPath: boolean = false,
): Promise<Options> {
  const { item, typed } = await pickPlace(snapshot, takesPath ? [...items, TYPE_A_PATH] : items, question);
  return item === TYPE_A_PATH ? { path: await askForPath(snapshot, typed) } : item.options;
}
