import { languageEntry } from "../../languages";
import type { Locator } from "../../locate";
import { objectTargets } from "../../locate/objects";
import type { Target } from "../../locate/target";
import { attempt, Failure, MAX_DEPTH, type RuleName, type Rules } from "../../model";
import type { Wanted } from "../../parse/parser";
import type { Steps } from "../../support";
import { isList, MAX_GRID_HEIGHT } from "../../tree";
import { locatorFor, type EditOperation, type Request } from "../operation";
import { checksNumbers } from "./filter";
import { Flattener } from "./flattener";
import { Opener } from "./opener";
import { FlattenTargets } from "./targets";

export function prepare(request: Request, wanted?: Wanted): { flattener: Flattener; locator: Locator } {
  const flattener = new Flattener(request.rules, request.defaultStyle);
  return { flattener, locator: locatorFor(request, new FlattenTargets(flattener.opener), wanted) };
}

function takesDataWhole(rules: Rules): boolean {
  const keepsObjects = rules.objects === "keep" && rules.children === "" && !rules.iterables.includes("arrayLike");
  const opensGrids = new Opener(rules).opensArrays(MAX_DEPTH, MAX_GRID_HEIGHT) && !checksNumbers(rules);
  return keepsObjects && opensGrids && rules.layout !== "onePerLine";
}

/** The parser's fast paths that these rules allow. */
export function fastPathsFor(rules: Rules): Pick<Wanted, "takesDataWhole" | "takesRowsWhole"> {
  return { takesDataWhole: takesDataWhole(rules), takesRowsWhole: rules.strings === "keep" && rules.nulls === "keep" };
}

/** For work that does not inspect single elements, and so allows the parser's fast paths. */
export function prepareToFlatten(request: Request): { flattener: Flattener; locator: Locator } {
  return prepare(request, { accepts: isList, ...fastPathsFor(request.rules) });
}

/** Where there is no other array, one with keys is a target if the rules flatten objects. */
function* keyedArrays(request: Request, failure: Failure): Steps<Target[]> {
  const areArrays = languageEntry(request.language)?.language?.objects?.areArrays;
  if (!failure.foundNothing || !areArrays || request.rules.objects === "keep") throw failure;
  const targets = yield* attempt(locatorFor(request, { ...objectTargets(request), takesMembers: false }).targets());
  if (targets instanceof Failure) throw targets.foundNothing ? failure : targets;
  return targets;
}

/** The rules that say which elements come out, and how they are laid out. */
export const ELEMENT_RULES: readonly RuleName[] = [
  "depth",
  "keepInnermost",
  "strings",
  "iterables",
  "objects",
  "collections",
  "nulls",
  "elementType",
  "onMismatch",
  "layout",
  "repeats",
  "children",
];

// [[1, 2], [3]]  →  [1, 2, 3]
export const FLATTEN: EditOperation = {
  name: "flatten",
  help: {
    group: "Arrays",
    summary: "Flatten every outermost array. This is the default.",
    example: { input: "[1, [2, [3]]]", output: "[1, 2, 3]" },
  },
  command: { id: "flatten.replace", title: "Flatten Array" },
  preview: { id: "flatten.preview", title: "Preview Flattened Array" },
  noun: "array",
  rules: [...ELEMENT_RULES, "declaredTypes", "indexedUses", "flatCalls", "expressions"],
  makes: "edits",
  done: "Flattened",
  needless: "Already flat",
  *run(request) {
    const { flattener, locator } = prepareToFlatten(request);
    const found = yield* attempt(locator.batches());
    if (!(found instanceof Failure)) locator.reportSkipped(flattener.report);
    return yield* flattener.flatten(request, found instanceof Failure ? yield* keyedArrays(request, found) : found);
  },
};
