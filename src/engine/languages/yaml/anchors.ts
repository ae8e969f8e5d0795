import { Failure, warn, type Report } from "../../model";
import type { AffectedName } from "../../parse/naming";
import type { KeyTree } from "../../print/printer-interfaces";
import { covers, excerpt, firstIndex, getOrMake, type Offset, type Span } from "../../support";
import { NO_NODE, type NodeId, type Run } from "../../tree";
import type { Label, YamlOutline } from "./outline";

/** Unflattening moves properties up to their first relative. That must not move an alias past an anchor of its name. */
export function rejectLostAnchors(outline: YamlOutline, run: Run, tree: KeyTree): void {
  const { labels } = outline;
  if (labels.length === 0) return;
  const labelsIn = ({ start, end }: Span): Label[] => {
    const from = (offset: Offset): number => firstIndex(labels.length, (index) => labels[index].start >= offset);
    return labels.slice(from(start), from(end));
  };
  const whole = outline.spanOfRun(run);
  const anchors = new Map<string, Label>();
  const reject = ({ name, start }: Label): never => {
    const message = `Unflattening would reorder the keys, and change which anchor *${excerpt(name)} refers to. Put the keys in their nested order first.`;
    throw new Failure("key", message, { source: outline.source, offset: start });
  };
  const pending = [tree.root];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    if (branch.children) for (const child of tree.childrenOf(branch).branches.reverse()) pending.push(child);
    for (const label of branch.children ? [] : labelsIn(outline.spanOf(branch.value))) {
      const own = label.anchor && covers(whole, label.anchor) ? label.anchor : undefined;
      if (label.node !== undefined) anchors.set(label.name, label);
      else if (anchors.get(label.name) !== own) reject(label);
    }
  }
  for (const label of labelsIn({ start: whole.end, end: outline.source.length })) {
    if (label.anchor && covers(whole, label.anchor) && anchors.get(label.name) !== label.anchor) reject(label);
  }
}

/** The anchors of some changed nodes and of what is around them. Their aliases are their uses. */
export function anchorsAround(outline: YamlOutline, nodes: readonly NodeId[]): AffectedName[] {
  const changed = new Set<NodeId | undefined>();
  for (let node of nodes) {
    for (; node !== NO_NODE && !changed.has(node); node = outline.parentOf(node)) changed.add(node);
  }
  const names = new Map<Label, AffectedName>();
  for (const { start, end, anchor } of outline.labels) {
    if (!anchor || !changed.has(anchor.node)) continue;
    const assignedAt = [{ start: anchor.start + 1, end: anchor.end }];
    getOrMake(names, anchor, () => ({ name: anchor.name, assignedAt, uses: [] })).uses.push({ start: start + 1, end });
  }
  return [...names.values()];
}

export function warnOfLostAnchors(outline: YamlOutline, nodes: readonly NodeId[], report: Report): void {
  const isGathered = ({ start }: Span): boolean => {
    const index = firstIndex(nodes.length, (at) => outline.ends[nodes[at]] > start);
    return index < nodes.length && outline.starts[nodes[index]] <= start;
  };
  for (const alias of outline.labels)
    if (alias.anchor && isGathered(alias) && !isGathered(alias.anchor))
      warn(report, { code: "anchorMissing", name: excerpt(alias.name) }, alias);
}
