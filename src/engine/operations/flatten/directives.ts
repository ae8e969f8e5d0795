import { note, type Report } from "../../model";
import { lineStart, skipSpaceBack, type Offset } from "../../support";
import type { Outline } from "../../tree";

/** How the comments begin that formatters, linters, type checkers and coverage tools read. */
const DIRECTIVE = new RegExp(
  String.raw`^\W*(?:@?keep-(?:sorted|unique|aligned)|@(?:ts-|formatter:|phpstan-|psalm-)|[\w-]+-(?:ignore|disable)\b|` +
    String.raw`(?:istanbul|[cv]8) ignore|clang-format o|NOLINT|noinspection\b|yamllint |` +
    String.raw`(?:fmt|yapf|pylint|rubocop|swiftlint|swiftformat|stylua|phpcs|nolint|cspell|ignore):)`,
);

/** A comment for a tool is about what follows it, so it means something else once that has lost its brackets. */
export function noteDirectiveAbove({ source, comments }: Outline, bracket: Offset, report: Report): void {
  if (comments.size === 0) return;
  // In YAML, a dash may stand between the two.
  const end = skipSpaceBack(source, source.startsWith("- ", bracket - 2) ? bracket - 2 : bracket);
  if (comments.endAround(end - 1) === undefined) return;
  const comment = comments.within(lineStart(source, end), bracket).at(-1);
  if (!comment || !DIRECTIVE.test(source.slice(comment.start, comment.end))) return;
  // One at the end of a line is about that line.
  const before = source.slice(lineStart(source, comment.start), comment.start);
  if (before.trim() === "" || !/[\r\n]/.test(source.slice(end, bracket))) note(report, { code: "directive" }, comment);
}
