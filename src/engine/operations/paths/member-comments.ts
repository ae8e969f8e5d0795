import { commaIn } from "../../print/commas";
import { lineEnd, type Span, type Steps } from "../../support";
import { NO_NODE } from "../../tree";
import type { ObjectRewrite } from "./objects";

/** The comments that go where a member goes. */
export interface MemberComments {
  before: Span[];
  /** On the line on which its value ends. */
  after: Span[];
}

export interface ObjectComments {
  /** By the member's key. */
  ofMembers: Map<number, MemberComments>;
  /** On the line of the opening brace, before a line break. */
  opening: Span[];
  /** On lines of their own after the last member. */
  closing: Span[];
}

export function isLineComment(source: string, { start }: Span): boolean {
  return !source.startsWith("/*", start);
}

/** Gives each comment between the members of an object to the member that it is about. */
export function* assignComments({ outline, node, budget }: ObjectRewrite): Steps<ObjectComments> {
  const { source, comments, starts, ends } = outline;
  const inside = outline.insideOf(node);
  const assigned: ObjectComments = { ofMembers: new Map(), opening: [], closing: [] };
  const of = (key: number): MemberComments => {
    const known = assigned.ofMembers.get(key) ?? { before: [], after: [] };
    assigned.ofMembers.set(key, known);
    return known;
  };
  if (!comments.hasWithin(inside.start, inside.end)) return assigned;
  let previous = NO_NODE;
  for (const key of [...outline.keysOf(node), NO_NODE]) {
    if (budget.isUsedUp(4)) yield;
    const isEnd = key === NO_NODE;
    const [start, end] = [previous === NO_NODE ? inside.start : ends[previous + 1], isEnd ? inside.end : starts[key]];
    const firstBreak = lineEnd(source, start, end);
    const comma = commaIn(outline, start, end);
    for (const comment of comments.within(start, end)) {
      const endsLine = comment.start < firstBreak && (firstBreak < end || isEnd || comment.start < comma);
      if (endsLine) (previous === NO_NODE ? assigned.opening : of(previous).after).push(comment);
      else (isEnd ? assigned.closing : of(key).before).push(comment);
    }
    previous = key;
  }
  return assigned;
}
