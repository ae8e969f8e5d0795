/** What `effects/indexing/` must know of a language to rewrite `grid[y][x]`. */
export interface Indexing {
  /** The index of the first element, if not 0. */
  first?: 1;
  /**
   * Which indexes mean the same in the flat table. It is `any` where one past a row's end is an error, and `numbers`
   * where that gives a value, or where arithmetic may overflow or mix integer types.
   */
  safe: "any" | "numbers";
  /** `grid[y, x]` is two indexes. */
  takesCommas?: boolean;
  /** A declaration may look like a use, as `int grid[2][3]` does. */
  declaresWithBrackets?: boolean;
  /** The operands of `+` are evaluated in no fixed order. */
  hasUnorderedOperands?: boolean;
  /** Matches the declaration of a table whose own elements cannot be assigned to, though those of its rows may be. */
  readOnly?: RegExp;
  /** Matches the line before an element that is removed, which moves those after it. */
  removes?: RegExp;
  /** Its group is a name whose fraction an index would cut off. It must be global. */
  fractions?: RegExp;
  /** An operator that is a word, and binds more tightly than `*`. */
  tightWord?: string;
  /** Its formatter writes `grid[y*3+x]`. */
  hasTightIndexes?: boolean;
}
