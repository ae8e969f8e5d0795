import { whyNoMatch, type PathInOutline } from "../jsonpath/dead-end";
import { matchPath } from "../jsonpath/matches";
import { parsePath } from "../jsonpath/parse";
import { pathText } from "../jsonpath/spelling";
import { EACH_ELEMENT, findFields, OTHER_KEYS, surveyPaths, type Field, type FieldTree } from "../jsonpath/survey";
import { languageEntry } from "../languages";
import type { Roots } from "../locate/roots";
import { attempt, Failure, resolveRules, type Noun } from "../model";
import { Opener } from "../operations/flatten/opener";
import { FlattenTargets } from "../operations/flatten/targets";
import { locatorFor, type Request } from "../operations/operation";
import { isConsoleOutput } from "../parse/language";
import { groupBy, StepBudget, type Span, type Steps } from "../support";
import { isContainer, isList, Kind } from "../tree";

// The JSONPaths that a document has, for a person to choose from.

/** The nested arrays of a document that one path picks. */
export interface Pattern {
  path: string;
  count: number;
  /** How many levels the deepest of them nests. */
  depth: number;
  /** Where the first of them are. */
  spans: Span[];
}

const MAX_PATTERNS = 40;
const MAX_SPANS = 1000;

/** With more distinct keys than this in one place, they fold into `*`. Each limit is tried until the list is short. */
const KEY_LIMITS: readonly number[] = [20, 6, 1];

/** What `$` would stand for. Nothing where a path cannot be followed. */
function* rootsFor(request: Request): Steps<Roots[]> {
  const { source, language, rules } = request;
  if (isConsoleOutput(languageEntry(language)?.language) && !/^\s*[[{]/.test(source)) return [];
  const roots = yield* attempt(
    locatorFor({ ...request, path: "$" }, new FlattenTargets(new Opener(rules)), { accepts: isContainer }).roots(),
  );
  return roots instanceof Failure ? [] : roots;
}

/** The segments to each nested array that is not an array's element. */
function pathsToNestedArrays(field: FieldTree, segments: readonly string[] = []): (readonly string[])[] {
  const further = [...field.inside].flatMap(([segment, inner]) => pathsToNestedArrays(inner, [...segments, segment]));
  return field.rows > 0 && segments.at(-1) !== EACH_ELEMENT ? [segments, ...further] : further;
}

function folded(paths: readonly (readonly string[])[], keyLimit: number, from: number = 0): string[] {
  const further = paths.filter((segments) => segments.length > from);
  const isKey = (segment: string): boolean => segment !== EACH_ELEMENT && !segment.startsWith("..");
  const keys = new Set(further.map((segments) => segments[from]).filter(isKey));
  const folds = keys.size > keyLimit || keys.has(OTHER_KEYS);
  const groups = groupBy(further, (segments) =>
    folds && !segments[from].startsWith("..") ? OTHER_KEYS : segments[from],
  );
  const longer = [...groups].flatMap(([first, group]) => folded(group, keyLimit, from + 1).map((rest) => first + rest));
  return further.length < paths.length ? ["", ...longer] : longer;
}

function* patternOf({ outline, nodes }: Pick<Roots, "outline" | "nodes">, path: string): Steps<Pattern> {
  const pattern: Pattern = { path, count: 0, depth: 0, spans: [] };
  const [opener, budget] = [new Opener(resolveRules({})), new StepBudget()];
  for (const node of (yield* matchPath(outline, parsePath(path), nodes, isList)).nodes) {
    if (budget.isUsedUp(4)) yield;
    if (!outline.holds(node, isList)) continue;
    if (pattern.count++ < MAX_SPANS) pattern.spans.push(outline.spanOf(node));
    pattern.depth = Math.max(pattern.depth, opener.heightAround(outline, outline.childrenOf(node)));
  }
  return pattern;
}

/** The nested arrays of a document, or of the literals at the cursors, grouped by path, in the order of the text. */
export function* findPatterns(request: Request): Steps<Pattern[]> {
  const [roots] = yield* rootsFor(request);
  if (!roots) return [];
  const paths = pathsToNestedArrays(yield* surveyPaths(roots.outline, roots.nodes, { onlyContainers: true }));
  let list: string[] = [];
  for (const keyLimit of KEY_LIMITS) {
    yield;
    list = folded(paths, keyLimit);
    if (list.length <= MAX_PATTERNS) break;
  }
  const patterns: Pattern[] = [];
  for (const segments of list.slice(0, MAX_PATTERNS)) {
    // A key may be too long for a path.
    const pattern = yield* attempt(patternOf(roots, pathText(segments)));
    if (!(pattern instanceof Failure) && pattern.count > 0) patterns.push(pattern);
  }
  return patterns.sort((one, other) => one.spans[0].start - other.spans[0].start);
}

/** The paths of a document's arrays or objects, outer ones first. */
export function* existingPaths(request: Request, noun: Noun): Steps<string[]> {
  const [roots] = yield* rootsFor(request);
  const isWanted = ({ arrays, objects, path }: Field): boolean =>
    !path.endsWith("*") && (noun === "array" ? arrays > 0 && !path.endsWith("[*]") : objects > 0);
  return roots ? (yield* findFields(roots.outline, roots.nodes)).filter(isWanted).map(({ path }) => path) : [];
}

/** Counts the matches of one path after another, with the text parsed once. */
export function* pathCounter(
  request: Request,
  accepts?: Noun,
): Steps<(path: string) => Steps<{ count: number; spans: Span[]; whyNone: string }>> {
  const all = yield* rootsFor(request);
  const isWanted = accepts && ((kind: Kind): boolean => (accepts === "array" ? isList(kind) : kind === Kind.Object));
  return function* (text) {
    const path = parsePath(text);
    const found = { count: 0, spans: [] as Span[] };
    const tried: PathInOutline[] = [];
    for (const { outline, nodes: roots } of all) {
      const matches = yield* matchPath(outline, path, roots, isWanted);
      const { nodes } = matches;
      tried.push({ ...matches, outline });
      found.count += nodes.length;
      found.spans.push(...nodes.slice(0, MAX_SPANS - found.spans.length).map((node) => outline.spanOf(node)));
    }
    return { ...found, whyNone: found.count > 0 ? "" : whyNoMatch(tried, accepts ?? "value") };
  };
}
