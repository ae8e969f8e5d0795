import {
  counted,
  extrasText,
  Failure,
  fixesFor,
  LineIndex,
  placesOf,
  runAtOnce,
  sizeText,
  summaryOf,
  type Diagnostic,
  type DiagnosticCode,
  type Fix,
  type Noun,
  type Problem,
  type Report,
  type Trial,
} from "../engine/core";
import type { Call } from "./call";
import { describeFileError } from "./files";
import { asFlags, SHELL_TERMS } from "./terms";

/** The name for what is about no one file. */
export const PROGRAM = "flatten-array";

const MAX_PLACES_SHOWN = 20;
/** A longer input is not worth running again for the fixes of a note. */
const MAX_LENGTH_TRIED = 5_000_000;

/** A diagnostic with its file, which may also be about the file itself. */
type Entry = Omit<Diagnostic, "code"> & { file: string; code: DiagnosticCode | "file" };

function advice({ title, options }: Fix): string {
  return `To ${title[0].toLowerCase()}${title.slice(1)}, use ${asFlags(options)}.`;
}

/** Prints to standard error, in the form that `--report` names. */
export class Reporter {
  private readonly shownFixes: Set<string> = new Set();

  constructor(private readonly call: Pick<Call, "report" | "cursors">) {}

  /** Whether warnings and notes are worth working out. */
  get showsAll(): boolean {
    return this.call.report !== "none";
  }

  /** What the engine did not report: a file that cannot be read, or a flag without effect. */
  plain(file: string, severity: Entry["severity"], code: "file" | "option", message: string): void {
    this.print({ file, code, severity, message, count: 1, places: [], fixes: [] });
  }

  failure(file: string, error: unknown, trial?: Trial): void {
    if (error instanceof Failure) this.problem(file, error, new LineIndex(error.at?.source ?? ""), trial);
    else this.plain(file, "error", "file", describeFileError(error));
  }

  /** @param lines those of the text that the problem's places are in, which after `--write` is the new one */
  problem(file: string, problem: Problem, lines: LineIndex, trial?: Trial, original: Problem = problem): void {
    const fixes = trial ? this.fixesOf(original, trial) : [];
    this.print({ file, ...summaryOf(problem, SHELL_TERMS, lines), places: placesOf(problem, lines), fixes });
  }

  extras(file: string, report: Report, noun: Noun): void {
    const extras = extrasText(report);
    if (extras && this.call.report === "text") console.error(`${file}: ${sizeText(report, noun)} · ${extras}`);
  }

  private fixesOf(problem: Problem, trial: Trial): Fix[] {
    const length = trial.requests.reduce((sum, { source }) => sum + source.length, 0);
    if (!(problem instanceof Failure) && problem.severity === "note" && length > MAX_LENGTH_TRIED) return [];
    // A path cannot be given beside --line.
    const isUsable = ({ options }: Fix): boolean => options.path === undefined || this.call.cursors.length === 0;
    return runAtOnce(fixesFor(problem, trial)).filter(isUsable);
  }

  private print(entry: Entry): void {
    if (entry.severity !== "error" && !this.showsAll) return;
    console.error(this.call.report === "json" ? JSON.stringify(entry) : this.linesOf(entry).join("\n"));
  }

  private linesOf({ file, severity, message, count, places, fixes }: Entry): string[] {
    const shown = places.slice(0, MAX_PLACES_SHOWN).map(({ line, column }) => `${file}:${line}:${column}`);
    const [first = file, ...others] = shown;
    const lines =
      severity === "error"
        ? [[`${first}: ${message}`, ...fixes.map(advice)].join(" "), ...others.map((place) => `${place}: here too`)]
        : [first, ...others].map((place) => `${place}: ${severity}: ${message}`);
    if (shown.length > 0 && count > shown.length) lines.push(`  and ${counted(count - shown.length, "more place")}`);
    if (severity === "error") return lines;
    for (const fix of fixes.filter(({ options }) => !this.shownFixes.has(asFlags(options)))) {
      this.shownFixes.add(asFlags(fix.options));
      lines.push(`  ${advice(fix)}`);
    }
    return lines;
  }
}
