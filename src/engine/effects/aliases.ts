import type { Label, YamlOutline } from "../languages/yaml/outline";
import type { Target } from "../locate/target";
import { NO_NODE } from "../tree";
import type { AffectedName } from "./affected-name";

/** The anchors of some changed targets and of what is around them. Their aliases are their uses. */
export function anchorsAround(outline: YamlOutline, targets: readonly Target[]): AffectedName[] {
  const changed = new Set<number | undefined>();
  for (const target of targets) {
    for (let { node } = target; node !== NO_NODE && !changed.has(node); node = outline.parentOf(node))
      changed.add(node);
  }
  const names = new Map<Label, AffectedName>();
  for (const { start, end, anchor } of outline.labels) {
    if (!anchor || !changed.has(anchor.node)) continue;
    const assignedAt = [{ start: anchor.start + 1, end: anchor.end }];
    const name = names.get(anchor) ?? { name: anchor.name, assignedAt, uses: [] };
    name.uses.push({ start: start + 1, end });
    names.set(anchor, name);
  }
  return [...names.values()];
}
