import type { Label, YamlOutline } from "../../languages/yaml/outline";
import { FlattenError } from "../../model";
import { covers, excerpt, firstIndex, type Span } from "../../support";
import type { ObjectRewrite } from "./objects";
import { childrenOfBranch, type Branch } from "./tree";

/** Members gather where their first path stood, which must not take an alias past an anchor of its name. */
export function refuseLostAnchors(object: ObjectRewrite, outline: YamlOutline, root: Branch): void {
  const { labels } = outline;
  if (labels.length === 0) return;
  const labelsIn = ({ start, end }: Span): Label[] => {
    const from = (offset: number): number => firstIndex(labels.length, (index) => labels[index].start >= offset);
    return labels.slice(from(start), from(end));
  };
  const whole = outline.spanOfRun(object.run);
  const anchors = new Map<string, Label>();
  const refuse = ({ name, start }: Label): never => {
    const message = `Gathering these paths would change which anchor *${excerpt(name)} means. Put the members in their nested order first.`;
    throw new FlattenError("key", message, { source: outline.source, offset: start });
  };
  const pending = [root];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    if (branch.children) for (const child of childrenOfBranch(object, branch).branches.reverse()) pending.push(child);
    for (const label of branch.children ? [] : labelsIn(outline.spanOf(branch.value))) {
      const own = label.anchor && covers(whole, label.anchor) ? label.anchor : undefined;
      if (label.node !== undefined) anchors.set(label.name, label);
      else if (anchors.get(label.name) !== own) refuse(label);
    }
  }
  for (const label of labelsIn({ start: whole.end, end: outline.source.length })) {
    if (label.anchor && covers(whole, label.anchor) && anchors.get(label.name) !== label.anchor) refuse(label);
  }
}
