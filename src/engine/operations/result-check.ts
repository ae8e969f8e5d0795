import type { Target } from "../locate/target";
import type { ExpectedChange, ExpectedEntry, ResultChecks } from "../parse/expected-result";
import type { EditList } from "../print/edit-list";
import { getOrMake, type Steps } from "../support";
import type { Outline, Run } from "../tree";
import type { Sink } from "./flatten/filter";

/** Notes what an operation means to write, in each language that checks its results. */
export class ResultCheck {
  private readonly expected: Map<Outline, { checks: ResultChecks; changes: ExpectedChange[] }> = new Map();

  /** Gives the list in which to note a run's new entries, or nothing if its language needs no check. */
  begin({ language, outline }: Target, run: Run): ExpectedEntry[] | undefined {
    const checks = language.parser?.checks;
    if (!checks) return undefined;
    const entries: ExpectedEntry[] = [];
    getOrMake(this.expected, outline, () => ({ checks, changes: [] })).changes.push({ run, entries });
    return entries;
  }

  *run(edits: EditList): Steps<void> {
    for (const [outline, { checks, changes }] of this.expected) yield* checks.edited(outline, changes, edits);
  }
}

/** A sink that notes each element in `entries`, if there is such a list, before it hands the element on. */
export function noting(entries: ExpectedEntry[] | undefined, sink: Sink): Sink {
  if (!entries) return sink;
  return {
    add(node, text, kind): void {
      entries.push(text === undefined ? node : { is: "made", kind, text });
      sink.add(node, text, kind);
    },
    addWithout(object, key): void {
      entries.push({ is: "objectWithout", object, key });
      sink.addWithout?.(object, key);
    },
  };
}
