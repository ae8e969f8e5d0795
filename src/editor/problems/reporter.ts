import * as vscode from "vscode";
import { codeOf, counted, type LineIndex, phraseOf, phraseText, type Finding, type Span } from "../../engine";
import { type Problem } from "./batch";
import { remediesFor, type Run } from "./fixes";
import { EDITOR_TERMS } from "../terms";
import { positionIn } from "../documents";

/** VS Code shows no more than this for one file. */
const MAX_PROBLEMS = 1000;
/** The subscripts and members after a name. */
const ACCESSES = /(?:\[[^\]\r\n]{0,200}\]|\??\.\w+)*/y;

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

/** Makes the problems of one run, in a document with a known text. */
export class Reporter {
  constructor(
    private readonly run: Run,
    private readonly lines: LineIndex,
    private readonly uri: vscode.Uri = run.snapshot.document.uri,
  ) {}

  /** @param reach the end of the text in which an edit settles it */
  add(message: string, span: Span, fixes: Problem["fixes"], reach: number = span.end): Problem {
    const start = positionIn(this.lines, span.start);
    const range = new vscode.Range(start, positionIn(this.lines, span.end));
    const diagnostic = new vscode.Diagnostic(range, message, vscode.DiagnosticSeverity.Information);
    diagnostic.source = "Flatten Array";
    const watched = {
      range: new vscode.Range(start, positionIn(this.lines, reach)),
      text: this.lines.text.slice(span.start, reach),
    };
    const problem = { uri: this.uri, diagnostic, watched, count: 1, fixes };
    this.run.batch.problems.push(problem);
    return problem;
  }

  addFinding(finding: Finding): void {
    const { lines, run } = this;
    const { topic, severity, count, spans } = finding;
    const fixes = remediesFor(finding, run);
    const listed = spans.slice(0, Math.max(0, MAX_PROBLEMS - run.batch.problems.length));
    for (const span of listed) {
      const occasion = {
        terms: EDITOR_TERMS,
        count: 1,
        isAtPlace: true,
        lines: (): number[] => [lines.placeOf(span.start).line],
      };
      const unlisted = span === listed.at(-1) ? count - listed.length : 0;
      const more = unlisted > 0 ? ` The same holds in ${counted(unlisted, "more place")}.` : "";
      ACCESSES.lastIndex = span.end;
      const reach = span.end + (topic.code === "uses" ? (ACCESSES.exec(lines.text)?.[0].length ?? 0) : 0);
      const problem = this.add(sentence(phraseText(phraseOf(topic, occasion))) + more, span, fixes, reach);
      const { diagnostic } = Object.assign(problem, { count: 1 + Math.max(0, unlisted) });
      diagnostic.code = codeOf(finding);
      if (severity === "warning") diagnostic.severity = vscode.DiagnosticSeverity.Warning;
    }
  }
}
