import type { FollowedPath } from "../../jsonpath/evaluate";
import { holdsAny, sortedCopy } from "../../jsonpath/node-list";
import { hasFilter, picksMany } from "../../jsonpath/syntax";
import { addPlace, findingOf, type Finding, type Missed, type Report } from "../../model";
import { excerpt, inSteps, type Steps } from "../../support";
import { isContainer, isList, Kind, type NodeId, type Outline } from "../../tree";
import { holdsRecords, isEmptyList } from "./failed-pages";
import { addKeys, keysOf, KEYS_COST, type KeyNames } from "./keys";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2
//
// Each list of nodes here is in the order of the text, so two are compared by going through them once.

/** A path that was followed in one outline. */
export interface FollowedInText extends FollowedPath {
  outline: Outline;
  input: number;
  /** Whether a root is a whole file or line, a value like any other, or no input at all, as a label in a log is. */
  roleOf(root: NodeId): "whole" | "value" | "none";
  /** What has been left out and reported already. */
  leftOut?: Int32Array;
}

/** The nodes that are or lie in none of some others. */
export function outside(outline: Outline, nodes: Int32Array, containers: Int32Array): Int32Array {
  if (containers.length === 0) return nodes;
  let [next, coveredUntil] = [0, 0];
  return nodes.filter((node) => {
    for (; next < containers.length && containers[next] <= node; next++)
      coveredUntil = Math.max(coveredUntil, outline.skip(containers[next]));
    return node >= coveredUntil;
  });
}

/** What a path has reached at one level, split by whether it leads on to a value. */
type Level = Record<"giving" | "others", Int32Array>;

function splitByMatch(outline: Outline, reached: Int32Array, matches: Int32Array): Level {
  const [nodes, others] = [sortedCopy(reached), new Int32Array(reached.length)];
  let count = 0;
  for (let index = 0, match = 0; index < nodes.length; index++) {
    const node = nodes[index];
    while (match < matches.length && matches[match] < node) match++;
    if (match < matches.length && matches[match] < outline.skip(node)) nodes[count++] = node;
    else others[index - count] = node;
  }
  return { giving: nodes.subarray(0, count), others: others.subarray(0, nodes.length - count) };
}

function givesNothing(outline: Outline, node: NodeId): boolean {
  return outline.kind(node) === Kind.Null || isEmptyList(outline, node);
}

function levelsOf({ outline, path, reached, leftOut = new Int32Array(0) }: FollowedInText): Level[] {
  const all = outside(outline, sortedCopy(reached[path.length].nodes), leftOut);
  const matches = all.filter((node) => !givesNothing(outline, node));
  return reached.map(({ nodes }) => splitByMatch(outline, nodes, matches));
}

/** What the values that give something have in common at one level, in all the texts. */
interface Usual {
  keys: KeyNames;
  keysWithValue: KeyNames;
  areObjects: boolean;
  areLists: boolean;
  haveRecords: boolean;
}

function* usualAt(level: number, parts: readonly FollowedInText[], levels: readonly Level[][]): Steps<Usual> {
  const first = levels.findIndex((own) => own[level].giving.length > 0);
  const is = (accepts: (outline: Outline, node: NodeId) => boolean): boolean =>
    first >= 0 && accepts(parts[first].outline, levels[first][level].giving[0]);
  const usual: Usual = {
    keys: new Set(),
    keysWithValue: new Set(),
    areObjects: is((outline, node) => outline.isObject(node)),
    areLists: is((outline, node) => outline.isList(node)),
    haveRecords: is(holdsRecords),
  };
  if (levels.every((own) => own[level].others.length === 0)) return usual;
  for (const [index, { outline }] of parts.entries())
    yield* inSteps(levels[index][level].giving, 2 * KEYS_COST, (some) => {
      addKeys(outline, some, usual.keys, false);
      addKeys(outline, some, usual.keysWithValue, true);
    });
  return usual;
}

/** Says what became of each value that gives nothing, in one outline. */
function* reportIn(
  part: FollowedInText,
  levels: Level[],
  usual: Usual[],
  text: string,
  report: Report,
  isExploding: boolean,
): Steps<void> {
  const { outline, path, input, leftOut = new Int32Array(0) } = part;
  const among = (accepts: (node: NodeId, level: number) => boolean): Int32Array =>
    Int32Array.from(levels.flatMap(({ others }, level) => [...others.filter((node) => accepts(node, level))])).sort();
  const hasOdd = (node: NodeId, level: number, needsValue: boolean): boolean =>
    usual[level].areObjects &&
    keysOf(outline, node, needsValue).some((name) => !usual[level][needsValue ? "keysWithValue" : "keys"].has(name));
  const empty = among((node) => isEmptyList(outline, node));
  const nulls = among((node, level) => level === path.length && outline.kind(node) === Kind.Null);
  const filtered = among(
    (node, level) =>
      hasFilter(path.slice(level, level + 1)) && (usual[level].areLists ? isList : isContainer)(outline.kind(node)),
  );
  const noLists = among((node, level) => level < path.length && usual[level].haveRecords && !outline.isList(node));
  const besideEmpty = among((node, level) => holdsAny(outline, node, empty) && hasOdd(node, level, true));
  let reported: Int32Array = new Int32Array(0);
  for (let level = 0; level < path.length; level++) {
    if (level > 0 && !picksMany(path[level - 1])) continue;
    const { others } = levels[level];
    // Inside a value that was reported, nothing more is.
    const missed =
      level === 0 ? others.filter((root) => part.roleOf(root) !== "none") : outside(outline, others, reported);
    reported = others;
    const arePages = usual.slice(level).some(({ haveRecords }) => haveRecords);
    const giveLists = usual.slice(level).some(({ areLists }) => areLists);
    const findings: Record<string, Finding | undefined> = {};
    const add = (node: NodeId, isWarning: boolean, outcome: Missed["outcome"]): void => {
      const topic = {
        code: isWarning ? "pagesWithoutMatch" : "valuesWithoutMatch",
        path: excerpt(text),
        outcome,
      } as const;
      const finding = (findings[`${isWarning}${outcome}`] ??= findingOf(
        { ...report, input },
        isWarning ? "warning" : "note",
        topic,
      ));
      addPlace(finding, outline.spanOf(node));
    };
    yield* inSteps(missed, 4 * KEYS_COST, (some) => {
      for (const node of some) {
        const isWhole = level === 0 && part.roleOf(node) === "whole";
        const isNull = outline.kind(node) === Kind.Null;
        const isOtherKind =
          (usual[level].areObjects && !outline.isObject(node) && (!isNull || giveLists)) ||
          holdsAny(outline, node, noLists);
        if (holdsAny(outline, node, leftOut)) continue;
        if (holdsAny(outline, node, empty) && !isOtherKind) {
          if (!isExploding && (isWhole || arePages) && holdsAny(outline, node, besideEmpty))
            add(node, true, "isEmptyAndOdd");
        } else if (isExploding) add(node, false, "hasOneRow");
        else if (holdsAny(outline, node, filtered)) add(node, false, "isSkipped");
        else
          add(
            node,
            isWhole || isOtherKind || hasOdd(node, level, false),
            holdsAny(outline, node, nulls) ? "givesNull" : "isSkipped",
          );
      }
    });
  }
}

/** Reports each value that a file, a line or a wildcard hands to the rest of a path, and that gives nothing. */
export function* reportMisses(
  parts: readonly FollowedInText[],
  text: string,
  report: Report,
  isExploding: boolean = false,
): Steps<void> {
  const mayMiss = ({ outline, path, reached }: FollowedInText): boolean =>
    reached.some(({ hasDeadEnds }) => hasDeadEnds) ||
    reached[path.length].nodes.some((node) => givesNothing(outline, node));
  if (!parts.some(mayMiss)) return;
  const levels = parts.map(levelsOf);
  const usual: Usual[] = [];
  for (const level of levels[0].keys()) usual.push(yield* usualAt(level, parts, levels));
  for (const [index, part] of parts.entries()) yield* reportIn(part, levels[index], usual, text, report, isExploding);
}
