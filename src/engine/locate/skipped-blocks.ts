import type { Failure, Warning } from "../model";
import { isConsoleOutput } from "../parse/language";
import { DocumentError } from "../parse/parser";
import type { Section } from "./section";
import type { Search } from "./target-rule";

const TEMPLATE_TAG = /\{\{.*\}\}|\{%.*%\}|<%.*%>/;

/**
 * A page has templates, output and sketches beside its real code. In a run over several code blocks, a syntax error in
 * such a block only skips that block.
 * @returns the warning that it was skipped, or nothing if its error should be thrown
 */
export function whySkipped(block: Section, error: Failure, { source, rule }: Search): Warning | undefined {
  const { language, bounds } = block;
  if (error.code !== "syntax" || !language?.data) return undefined;
  const { start } = bounds;
  if (isConsoleOutput(language)) return { code: "skippedBlock", start, because: "hasNoLanguage" };
  if (TEMPLATE_TAG.test(source.slice(bounds.start, bounds.end)))
    return { code: "skippedBlock", start, because: "isTemplate" };
  const isFlat = error instanceof DocumentError && !error.hasNestedArrays && rule.noun === "array";
  return isFlat ? { code: "skippedBlock", start, because: "isInvalid" } : undefined;
}
