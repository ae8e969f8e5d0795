import type { TextOperation } from "../engine";
import { deliver } from "./deliver";
import { pickPlace } from "./places";
import { asPlainText } from "./plain-text";
import { compute } from "./slices";
import { withFix, withRequest, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** @param given the rules that the command's argument has settled */
async function answered(snapshot: Snapshot, { questions }: TextOperation, given: readonly string[]): Promise<Snapshot> {
  for (const ask of questions) {
    const question = await compute(snapshot, ask(snapshot.request));
    if (!question || (question.rule && given.includes(question.rule))) continue;
    const items = question.answers.map((answer) => ({ ...answer, label: asPlainText(answer.title) }));
    snapshot = withFix(snapshot, (await pickPlace(snapshot, items, question.text)).options);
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
