import { languageEntry, languageIdOf } from "../languages";
import type { SelectedText } from "../locate/target-rule";
import { attempt, Failure, forgetFindings, type Report } from "../model";
import type { Edited, EditOperation, Request } from "../operations/operation";
import { Focus } from "../parse/focus";
import { EditList } from "../print/edit-list";
import type { Steps } from "../support";

/** The language ids of the code blocks that some selections touch. */
export function* languagesOfBlocks({ source, language, selections }: SelectedText): Steps<string[]> {
  const findBlocks = languageEntry(language)?.findBlocks;
  const blocks = findBlocks ? yield* findBlocks(source) : [];
  const focus = new Focus(selections);
  const touched = blocks.filter(({ start, end }) => focus.touches(start, end));
  return [...new Set(touched.flatMap(({ name }) => languageIdOf(name) ?? []))];
}

function addTo(total: Report, report: Report): void {
  for (const name of ["targets", "elements", "rewrittenUses", "dropped"] as const) total[name] += report[name];
  for (const cause of ["nulls", "mismatches", "repeats", "holes"] as const)
    total.droppedAs[cause] += report.droppedAs[cause];
  for (const [key, finding] of report.findings) total.findings.set(`${total.findings.size} ${key}`, finding);
  total.skips.push(...report.skips);
  total.hasUnknownElements ||= report.hasUnknownElements;
}

/** Runs an operation, and once more for each language whose code blocks have rules of their own. */
export function* runByBlocks(operation: EditOperation, request: Request): Steps<Edited> {
  const { blockRules = {}, source } = request;
  const ids = Object.keys(blockRules);
  if (ids.length === 0) return yield* operation.run(request);
  const parts = [yield* attempt(operation.run({ ...request, takesBlocksOf: (id) => !ids.includes(id) }))];
  for (const own of ids) {
    const rules = { ...request.rules, ...blockRules[own] };
    parts.push(yield* attempt(operation.run({ ...request, rules, takesBlocksOf: (id) => id === own })));
  }
  const failures = parts.filter((part) => part instanceof Failure);
  const results = parts.filter((part): part is Edited => !(part instanceof Failure));
  const failure = results.length === 0 ? failures[0] : failures.find(({ foundNothing }) => !foundNothing);
  if (failure) throw failure;
  const edits = new EditList(source);
  const all = results.flatMap((result) => result.edits.toArray());
  for (const edit of all.sort((one, other) => one.start - other.start)) edits.add(edit);
  const { report } = results[0];
  for (const other of results.slice(1)) addTo(report, other.report);
  // Each run has taken the others' cursors to be in no array.
  forgetFindings(report, "noTarget");
  const [targets, affected] = [results.flatMap((each) => each.targets), results.flatMap((each) => each.affected)];
  const rewrittenUses = results.flatMap((each) => each.rewrittenUses ?? []);
  return { text: edits.text, report, edits, targets, affected, rewrittenUses };
}
