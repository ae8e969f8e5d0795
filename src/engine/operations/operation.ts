import { Locator, type SelectedText } from "../locate";
import type { Target } from "../locate/target";
import type { TargetRule } from "../locate/target-rule";
import { FlattenError } from "../model/errors";
import { INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "../model/limits";
import type { Report } from "../model/report";
import type { Rules } from "../model/rules";
import type { Wanted } from "../parse/language";
import { DocumentStyle, type DefaultStyle } from "../print/document-style";
import type { Steps } from "../support/steps";
import type { Edit } from "../support/text";

/** A text, where in it to work, and how. */
export interface Request extends SelectedText {
  rules: Rules;
  defaultStyle?: DefaultStyle;
}

export interface Outcome {
  /** The whole new source. */
  text: string;
  /** In order, and trimmed to what they change. */
  edits: Edit[];
  report: Report;
  targets: Target[];
}

export type Operation = (request: Request) => Steps<Outcome>;

export function locatorFor(request: Request, rule: TargetRule, wanted?: Wanted): Locator {
  if (request.source.length > MAX_INPUT_SIZE) throw new FlattenError("limit", INPUT_TOO_LARGE);
  return new Locator(request, rule, wanted);
}

export function styleFor({ outline, language }: Target, defaultStyle?: DefaultStyle): DocumentStyle {
  return new DocumentStyle(outline.source, defaultStyle ?? { indentUnit: language.defaultIndent, lineBreak: "\n" });
}
