import type { Options, TextOperation } from "../engine";
import { compute } from "./compute";
import { deliver } from "./deliver";
import { pickPlace, type PlaceItem } from "./places";
import { withFix, withRequest, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { asPlainText } from "./terms";
import { askForPath, TYPE_A_PATH } from "./typed-path";

/** @param given the rules that the command's argument has settled */
async function answered(snapshot: Snapshot, { questions }: TextOperation, given: readonly string[]): Promise<Snapshot> {
  for (const ask of questions) {
    const question = await compute(snapshot, ask(snapshot.request));
    if (!question || (question.rule && given.includes(question.rule))) continue;
    const items = question.answers.map<PlaceItem & { options?: Options }>((answer) => ({
      ...answer,
      label: asPlainText(answer.title),
    }));
    const { options } = await pickPlace<(typeof items)[number]>(
      snapshot,
      question.takesPath ? [...items, TYPE_A_PATH] : items,
      question.text,
    );
    snapshot = withFix(snapshot, options ?? { path: await askForPath(snapshot) });
  }
  return snapshot;
}

/** Asks what is not clear, and opens the result beside its source, unsaved. */
export async function openBeside(
  snapshot: Snapshot,
  operation: TextOperation,
  given: readonly string[],
): Promise<Status> {
  return deliver(await answered(withRequest(snapshot, { parsed: {} }), operation, given), operation);
}
