import { languageEntry, whereKeysAreRead } from "../../languages";
import { attempt, emptyReport, Failure, type Report } from "../../model";
import { isConsoleOutput } from "../../parse/language";
import type { Steps } from "../../support";
import { isContainer, NO_NODE, type Kind, type NodeId, type Outline } from "../../tree";
import { Opener } from "../flatten/opener";
import { FlattenTargets } from "../flatten/targets";
import { findValues, type Values } from "../input-values";
import type { Request } from "../operation";
import { readPages } from "../pages";

export function holdsOnly(outline: Outline, list: NodeId, accepts: (kind: Kind) => boolean): boolean {
  return !outline.holds(list, (kind) => !accepts(kind));
}

/** A cursor among a record's tags means the records. */
function recordsAround(outline: Outline, list: NodeId): NodeId {
  if (!outline.isList(list) || outline.holds(list, isContainer)) return list;
  let around = outline.parentOf(list);
  while (around !== NO_NODE && outline.isObject(around)) around = outline.parentOf(around);
  return around !== NO_NODE && outline.isList(around) ? around : list;
}

/** The array that a cursor in a text of values means. Lines of JSON are the records wherever it stands. */
function arrayAtCursor({ language, outline, nodes }: Values, { selections, rules }: Request): NodeId {
  const [{ start, end }] = selections;
  const innermost =
    start < end
      ? NO_NODE
      : outline.nodeAt(language.parser?.cursorRules?.moveCursor(outline, start) ?? start, (node) =>
          outline.isList(node),
        );
  if (innermost === NO_NODE || language.data?.topLevel === "lines") return NO_NODE;
  const list = recordsAround(outline, new FlattenTargets(new Opener(rules)).climb(outline, innermost));
  if (nodes.length === 1) return list;
  const isApart = language.data?.topLevel === "documents" || (isConsoleOutput(language) && nodes.includes(list));
  return isApart && outline.holds(list, isContainer) ? list : NO_NODE;
}

/** The values that some requests mean for a table. There is at least one. */
export function findTableValues(requests: readonly Request[], report: Report = emptyReport()): Steps<Values[]> {
  return readPages(requests, report, (request) => valuesIn(request, report), requests[0].rules.rows === "records");
}

function* valuesIn(request: Request, report: Report): Steps<Values[]> {
  const hasCursor = request.selections.every(({ start, end }) => start === end);
  const found = yield* attempt(findValues(request, report));
  const own = languageEntry(request.language)?.language;
  if (found instanceof Failure && found.foundNothing && own && !own.objects)
    throw found.followedBy(` ${whereKeysAreRead(own)}`);
  if (found instanceof Failure) throw found;
  if (request.rules.rows !== "records") return found;
  return found.map((values) => {
    const { language, outline, nodes, origin } = values;
    if (origin === "selection" && hasCursor)
      return { ...values, nodes: [...new Set(nodes.map((node) => recordsAround(outline, node)))] };
    const list = origin === "text" ? arrayAtCursor(values, request) : NO_NODE;
    if (list !== NO_NODE) return { ...values, nodes: [list], origin: "path" };
    // The lines of a log begin with labels in brackets.
    const objects =
      origin === "text" && isConsoleOutput(language) ? nodes.filter((node) => outline.isObject(node)) : [];
    return objects.length > 1 ? { ...values, nodes: objects } : values;
  });
}
