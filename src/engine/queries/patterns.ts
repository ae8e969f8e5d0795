import { languageEntry } from "../languages";
import { keyStep, matchPath, parsePath, valuesOf } from "../locate/path";
import { attempt, Failure } from "../model";
import type { Request } from "../operations/operation";
import { readWhole } from "../parse";
import { isConsoleOutput } from "../parse/language";
import { StepBudget, type Span, type Steps } from "../support";
import { Flag, gridHeight, isContainer, isList, keyName, NO_NODE, type Outline } from "../tree";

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

/** A longer path is given by its last key alone. */
const MAX_STEPS = 40;

/** With more distinct keys than this in one place, they fold into `*`. Each limit is tried until the list is short. */
const KEY_LIMITS: readonly number[] = [20, 6, 1];

const EACH = "[*]";

function isNested(outline: Outline, node: number): boolean {
  return isList(outline.kind(node)) && outline.some(outline.contentsOf(node), (child) => isList(outline.kind(child)));
}

/** The steps to each nested array that is not an array's element, each distinct list once. */
function* pathsToNestedArrays(outline: Outline): Steps<string[][]> {
  const paths = new Map<string, string[]>();
  const budget = new StepBudget();
  const stepOf = (key: number): string => (key === NO_NODE ? EACH : keyStep(keyName(outline, key) ?? ""));
  for (const root of outline.nodesOf(outline.all)) {
    if (isNested(outline, root)) paths.set("", []);
    const levels = [{ key: NO_NODE, values: valuesOf(outline, root) }];
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      if (budget.isUsedUp(3)) yield;
      const next = level.values.next();
      if (next.done) levels.pop();
      if (next.done || !isContainer(outline.kind(next.value[0]))) continue;
      const [value, key] = next.value;
      if (key !== NO_NODE && isNested(outline, value)) {
        const before = levels.length > MAX_STEPS ? ["."] : levels.slice(1).map((each) => stepOf(each.key));
        const steps = [...before, stepOf(key)];
        paths.set(steps.join(""), steps);
      }
      if (!outline.has(value, Flag.Grid)) levels.push({ key, values: valuesOf(outline, value) });
    }
  }
  return [...paths.values()];
}

function folded(paths: readonly (readonly string[])[], keyLimit: number, from: number = 0): string[] {
  const groups = new Map<string, (readonly string[])[]>();
  const further = paths.filter((steps) => steps.length > from);
  const folds =
    new Set(further.map((steps) => steps[from]).filter((step) => step !== EACH && step !== ".")).size > keyLimit;
  for (const steps of further) {
    const step = folds && steps[from] !== "." ? ".*" : steps[from];
    if (!groups.get(step)?.push(steps)) groups.set(step, [steps]);
  }
  const longer = [...groups].flatMap(([step, group]) => folded(group, keyLimit, from + 1).map((rest) => step + rest));
  return further.length < paths.length ? ["", ...longer] : longer;
}

function depthOf(outline: Outline, array: number): number {
  const open: number[] = [];
  let depth = 0;
  for (let node = array; node < outline.skip(array);) {
    while (open.length > 0 && open[open.length - 1] <= node) open.pop();
    const opens = isList(outline.kind(node)) && !outline.has(node, Flag.Grid);
    depth = Math.max(depth, open.length + (opens ? 1 : gridHeight(outline.flags[node])));
    if (opens) open.push(outline.skip(node));
    node = opens ? node + 1 : outline.skip(node);
  }
  return depth;
}

function* patternOf(outline: Outline, steps: string): Steps<Pattern> {
  // A JSONPath that begins with `..` or a bracket needs `$` before it.
  const path = steps === "" ? "$" : steps.startsWith(".[") ? `$.${steps}` : steps.replace(/^\.(?!\.)/, "");
  const pattern: Pattern = { path, count: 0, depth: 0, spans: [] };
  const budget = new StepBudget();
  for (const node of yield* matchPath(outline, parsePath(path), isList)) {
    if (budget.isUsedUp(4)) yield;
    if (!isNested(outline, node)) continue;
    if (pattern.count++ < MAX_SPANS) pattern.spans.push(outline.spanOf(node));
    pattern.depth = Math.max(pattern.depth, depthOf(outline, node));
  }
  return pattern;
}

/**
 * The nested arrays of a JSON or YAML document, grouped by path, in the order of the text. In any other language, none.
 */
export function* findPatterns({ source, language: id, rules }: Request): Steps<Pattern[]> {
  const language = languageEntry(id)?.language;
  if (!language?.data) return [];
  if (isConsoleOutput(language) && !/^\s*[[{]/.test(source)) return [];
  const outline = yield* attempt(readWhole(source, language, rules.collections));
  if (outline instanceof Failure || outline.syntaxErrors.amongBrackets(outline.span)) return [];
  const paths = yield* pathsToNestedArrays(outline);
  let list: string[] = [];
  for (const keyLimit of KEY_LIMITS) {
    yield;
    list = folded(paths, keyLimit);
    if (list.length <= MAX_PATTERNS) break;
  }
  const patterns: Pattern[] = [];
  for (const steps of list.slice(0, MAX_PATTERNS)) patterns.push(yield* patternOf(outline, steps));
  return patterns.filter(({ count }) => count > 0).sort((one, other) => one.spans[0].start - other.spans[0].start);
}
