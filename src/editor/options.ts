import {
  compose,
  counted,
  FLATTEN,
  Failure,
  listChoices,
  outcomeOfChoice,
  targetsForChoices,
  targetsOfChoice,
  type Choice,
  type Edited,
  type Rules,
  type Target,
} from "../engine";
import { ChoiceList, groupedItems, type ChoiceSource } from "./choice-list";
import type { Preview } from "./preview";
import type { PreviewProvider } from "./preview-provider";
import { compute } from "./compute";
import { withFix, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { EDITOR_TERMS } from "./terms";

function describeResult(result: Choice["result"]): string {
  if (result instanceof Failure) return `Fails: ${compose(result.words, EDITOR_TERMS)}`;
  return (
    counted(result.elements, "element") +
    (result.dropped > 0 ? `, ${counted(result.dropped, "dropped", "dropped")}` : "")
  );
}

/** The levels and rules that matter for some targets. */
function choicesFor(
  snapshot: Snapshot,
  targets: Target[],
  showOutcome: (outcome: Edited | undefined) => void,
): ChoiceSource<Partial<Rules>> {
  const { request } = snapshot;
  return {
    title: "Flatten Array",
    async list(pinned): ReturnType<ChoiceSource<Partial<Rules>>["list"]> {
      const rules = { ...request.rules, ...pinned };
      const own = await compute(snapshot, targetsOfChoice(request, targets, pinned));
      const choices = await compute(snapshot, listChoices({ ...request, rules }, own));
      const items = groupedItems(choices.map((choice) => ({ ...choice, description: describeResult(choice.result) })));
      return { items, active: items.find(({ change }) => change?.depth === rules.depth) };
    },
    async show(change, isUnwanted): Promise<void> {
      // A choice that fails shows its error in the list, and no change in the preview.
      const outcome = await compute(snapshot, outcomeOfChoice(request, targets, change), isUnwanted).catch(
        () => undefined,
      );
      if (!isUnwanted()) showOutcome(outcome);
    },
  };
}

export async function flattenWithOptions(snapshot: Snapshot, previews: PreviewProvider): Promise<Status> {
  const { request } = snapshot;
  const targets = await compute(snapshot, targetsForChoices(request));
  let preview: Preview | undefined = undefined;
  const list = new ChoiceList(
    choicesFor(snapshot, targets, (outcome) => preview && previews.update(preview, outcome)),
    {},
  );
  await list.list();
  const asItIs = await compute(snapshot, outcomeOfChoice(request, targets, {})).catch(() => undefined);
  preview = await previews.show(snapshot, FLATTEN, targets, asItIs, true);
  try {
    const change = await list.choose();
    preview.outcome = await compute(snapshot, outcomeOfChoice(request, targets, change));
    preview.snapshot = withFix(snapshot, change);
  } catch (error) {
    await preview.close();
    throw error;
  }
  return preview.apply();
}
