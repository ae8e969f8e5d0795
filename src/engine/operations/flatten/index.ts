import { Locator, type SelectedText } from "../../locate";
import { FlattenError } from "../../model/errors";
import { MAX_GRID_HEIGHT } from "../../model/flags";
import { isLiteral } from "../../model/kinds";
import type { Seeks } from "../../model/language";
import { INPUT_TOO_LARGE, MAX_DEPTH, MAX_INPUT_SIZE } from "../../model/limits";
import type { Rules } from "../../model/rules";
import type { DefaultStyle } from "../../print/document-style";
import type { Steps } from "../../support/steps";
import { checksNumbers } from "./filter";
import { Flattener, type Outcome } from "./flattener";
import { Opener } from "./opener";
import { FlattenTargets } from "./targets";

/** A text, where in it to flatten, and how. */
export interface Request extends SelectedText {
  rules: Rules;
  defaultStyle?: DefaultStyle;
}

export function prepare(request: Request, seeks?: Seeks): { flattener: Flattener; locator: Locator } {
  if (request.source.length > MAX_INPUT_SIZE) throw new FlattenError("limit", INPUT_TOO_LARGE);
  const flattener = new Flattener(request.rules, request.defaultStyle);
  return { flattener, locator: new Locator(request, new FlattenTargets(flattener.opener), seeks) };
}

function takesDataWhole(rules: Rules): boolean {
  const keepsObjects = rules.objects === "keep" && !rules.iterables.includes("arrayLike");
  const opensGrids = new Opener(rules).opensArrays(MAX_DEPTH, MAX_GRID_HEIGHT) && !checksNumbers(rules);
  return keepsObjects && opensGrids && rules.layout !== "onePerLine";
}

export function* flattenInSteps(request: Request): Steps<Outcome> {
  const { flattener, locator } = prepare(request, {
    accepts: isLiteral,
    takesDataWhole: takesDataWhole(request.rules),
  });
  return yield* flattener.flatten(request.source, yield* locator.targets());
}
