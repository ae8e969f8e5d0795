import type { Rules } from "../../model";
import { StepSpelling } from "../paths/path-syntax";

/** Spells the name of a place in a record as its dotted key. */
export class ColumnNames {
  private readonly spelling: StepSpelling;

  constructor(private readonly rules: Rules) {
    this.spelling = new StepSpelling(rules);
  }

  /**
   * @param prefix the name of the place around it, as a parent. Absent directly in the record.
   * @param isNumbered the keys of its object would be taken for an array's indexes
   */
  nameOf(prefix: string | undefined, step: string | number, isNumbered: boolean, isParent: boolean): string {
    const { spelling } = this;
    const bare = (): string => (prefix === undefined ? String(step) : `${prefix}${this.rules.separator}${step}`);
    if (typeof step === "number") return spelling.bracketsIndexes ? (prefix ?? "") + spelling.index(step) : bare();
    const place = isParent ? "parent" : prefix === undefined ? "alone" : "last";
    const isQuoted = spelling.quotesKeys && spelling.isAmbiguous(step, place, isNumbered);
    return isQuoted ? (prefix ?? "") + spelling.quoted(step) : bare();
  }
}
