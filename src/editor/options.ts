import {
  FLATTEN,
  listChoices,
  outcomeOfChoice,
  targetsForChoices,
  targetsOfChoice,
  type Edited,
  type Target,
} from "../engine";
import { ChoiceList, groupedItems, type ChoiceSource } from "./choice-list";
import { compute } from "./compute";
import type { Preview } from "./preview";
import type { PreviewProvider } from "./preview-provider";
import { withFix, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** The levels and rules that matter for some targets. */
function choicesFor(
  snapshot: Snapshot,
  targets: Target[],
  showOutcome: (outcome: Edited | undefined) => void,
): ChoiceSource {
  const { request } = snapshot;
  return {
    title: "Flatten Array",
    async list(pinned): ReturnType<ChoiceSource["list"]> {
      const rules = { ...request.rules, ...pinned };
      const own = await compute(snapshot, targetsOfChoice(request, targets, pinned));
      const items = groupedItems(await compute(snapshot, listChoices({ ...request, rules }, own)));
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
