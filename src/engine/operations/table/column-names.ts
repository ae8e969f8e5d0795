import type { Rules } from "../../model";
import { PartSpelling } from "../dotted-keys/syntax";

/** Spells the name of a slot in a record as its dotted key. */
export class ColumnNames {
  private readonly spelling: PartSpelling;

  constructor(private readonly rules: Rules) {
    this.spelling = new PartSpelling(rules);
  }

  /**
   * @param prefix the name of the slot around it, as a parent. Absent directly in the record.
   * @param isNumbered the keys of its object would be taken for an array's indexes
   */
  nameOf(prefix: string | undefined, part: string | number, isNumbered: boolean, isParent: boolean): string {
    const { spelling } = this;
    const bare = (): string => (prefix === undefined ? String(part) : `${prefix}${this.rules.separator}${part}`);
    if (typeof part === "number") return spelling.bracketsIndexes ? (prefix ?? "") + spelling.index(part) : bare();
    const position = isParent ? "parent" : prefix === undefined ? "alone" : "last";
    const isQuoted = spelling.quotesKeys && spelling.isAmbiguous(part, position, isNumbered);
    return isQuoted ? (prefix ?? "") + spelling.quoted(part) : bare();
  }
}
