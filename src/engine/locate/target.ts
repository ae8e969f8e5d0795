import type { KnownLanguage } from "../parse/language";
import type { IntList, Span } from "../support";
import type { NodeId, Outline, Run } from "../tree";

/** The comment, string or macro that a target is inside. A new line break, or its closing text, would end it. */
export interface Enclosure extends Span {
  what: "comment" | "string" | "macro";
  closer?: string;
}

/** A literal to work on. */
export interface Target {
  language: KnownLanguage;
  outline: Outline;
  node: NodeId;
  /** The neighbours to flatten, in order, if not the whole literal. */
  runs?: readonly Run[];
  /** Later targets in the same plain data. Half a million tiny ones would take far more memory as objects. */
  others?: IntList;
  /** For a literal that was parsed by itself: the code around it. */
  document?: { language: KnownLanguage; outline: Outline };
  enclosure?: Enclosure;
  /** It was selected from end to end. */
  isExact?: boolean;
  isAtCursor?: boolean;
}

export function* eachTarget(batches: readonly Target[]): Generator<Target, void> {
  for (const batch of batches) {
    const { language, outline, node, others } = batch;
    yield others ? { language, outline, node } : batch;
    for (let index = 0; others && index < others.size; index++) yield { language, outline, node: others.at(index) };
  }
}

export function runsOf({ outline, node, runs }: Target): readonly Run[] {
  return runs ?? [outline.contentsOf(node)];
}

/** The literal itself, or the elements of it that are selected. */
export function selectedNodes({ outline, node, runs }: Target): NodeId[] {
  return runs?.flatMap((run) => [...outline.nodesOf(run)]) ?? [node];
}

/** Where the target is in the text: the literal, or each run of it. */
export function spansOf({ outline, node, runs }: Target): Span[] {
  return runs?.map((run) => outline.spanOfRun(run)) ?? [outline.coreOf(node)];
}

/** The children of a literal that lie in none of its runs. */
export function untouchedChildren({ outline, node, runs }: Target): NodeId[] {
  if (!runs) return [];
  let run = 0;
  return outline.childrenOf(node).filter((child) => {
    if (run < runs.length && child >= runs[run].after) run++;
    return run === runs.length || child < runs[run].first;
  });
}
