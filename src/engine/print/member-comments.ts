import { getOrMake, lineEnd, type Span, type Steps } from "../support";
import type { NodeId } from "../tree";
import { commaIn } from "./commas";
import type { Branch, Entries } from "./printer-interfaces";

/** The comments that go where a property goes. */
export interface MemberComments {
  before: Span[];
  /** On the line on which its value ends. */
  after: Span[];
}

export interface ObjectComments {
  /** By the property's key. */
  ofMembers: Map<NodeId, MemberComments>;
  /** On the line of the opening brace, before a line break. */
  opening: Span[];
  /** On lines of their own after the last property. */
  closing: Span[];
}

/** Gives each comment between the properties of an object to the property that it is about. */
export function* assignComments(
  { outline, budget }: Entries,
  inside: Span,
  leaves: readonly Branch[],
): Steps<ObjectComments> {
  const { source, comments, starts, ends } = outline;

  const assigned: ObjectComments = { ofMembers: new Map(), opening: [], closing: [] };
  const of = (key: NodeId): MemberComments => getOrMake(assigned.ofMembers, key, () => ({ before: [], after: [] }));
  if (!comments.hasWithin(inside.start, inside.end)) return assigned;
  let previous: Branch | undefined;
  for (const next of [...leaves, undefined]) {
    if (budget.isUsedUp(4)) yield;
    const [start, end] = [previous ? ends[previous.value] : inside.start, next ? starts[next.key] : inside.end];
    const firstBreak = lineEnd(source, start, end);
    const comma = commaIn(outline, start, end);
    for (const comment of comments.within(start, end)) {
      const endsLine = comment.start < firstBreak && (firstBreak < end || !next || comment.start < comma);
      if (endsLine) (previous ? of(previous.key).after : assigned.opening).push(comment);
      else (next ? of(next.key).before : assigned.closing).push(comment);
    }
    previous = next;
  }
  return assigned;
}
