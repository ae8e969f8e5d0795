import * as vscode from "vscode";
import { attempt, counted, Failure, pathCounter, type Options } from "../engine";
import { compute } from "./compute";
import { pickPlace, withHighlight, type Highlight, type PlaceItem } from "./places";
import type { Snapshot } from "./snapshot";
import { asPlainText } from "./terms";

/** The last entry of a list of paths. */
const TYPE_A_PATH: OptionsItem = { label: "$(edit) Type a JSONPath…", spans: [], options: {}, alwaysShow: true };

/** Asks for a JSONPath. While it is typed, its matches are counted and highlighted. */
async function askForPath(snapshot: Snapshot, value: string, highlight: Highlight): Promise<string> {
  const { request, task } = snapshot;
  const { operation } = task;
  const count = await compute(snapshot, pathCounter(request, operation.makes === "edits" ? operation.noun : undefined));
  const box = vscode.window.createInputBox();
  const prompt = "A JSONPath, such as items[-1] or features[?@.type == 'road'].name";
  Object.assign(box, { title: operation.command.title, prompt, value, valueSelection: [value.length, value.length] });
  let latest: string | undefined;
  /** Resolves to whether the path matches something. */
  const check = async (text: string): Promise<boolean> => {
    const { Error, Info } = vscode.InputBoxValidationSeverity;
    latest = text;
    const found = await compute(snapshot, attempt(count(text)), () => latest !== text).catch((error) => {
      if (latest === text) throw error;
    });
    if (!found || latest !== text) return false;
    const spans = found instanceof Failure ? [] : found.spans;
    highlight(spans);
    const message =
      found instanceof Failure
        ? found.message
        : `${counted(found.count, "match", "matches")}${found.whyNone && `. ${found.whyNone}`}`;
    box.validationMessage = { message: asPlainText(message), severity: spans.length > 0 ? Info : Error };
    return spans.length > 0;
  };
  try {
    return await new Promise<string>((resolve, reject) => {
      box.onDidChangeValue((text) => void check(text).catch(reject));
      box.onDidAccept(() => void check(box.value).then((matches) => matches && resolve(box.value), reject));
      box.onDidHide(() => reject(new vscode.CancellationError()));
      box.show();
      if (value !== "") check(value).catch(reject);
    });
  } finally {
    latest = undefined;
    box.dispose();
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
  if (item !== TYPE_A_PATH) return item.options;
  return { path: await withHighlight(snapshot, (highlight) => askForPath(snapshot, typed, highlight)) };
}
