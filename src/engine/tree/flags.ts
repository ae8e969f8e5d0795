import type { AllBelow, Assert } from "../support";

/** What the tokenizer saw in and around a token. */
export const enum Flag {
  None = 0,
  /** A comma follows it. */
  Comma = 1,
  /** A colon follows it. */
  Colon = 2,
  StartsLine = 4,
  /** Something in it is not plain data. */
  Code = 8,
  Unclosed = 16,
  /** It opens directly after an operand, as a call or a subscript does. */
  AfterOperand = 32,
  /** It is or holds something that the selections may mean. */
  Candidate = 64,
  /**
   * A grid is an array on one line that holds only numbers, all equally deep, with nothing between them but brackets
   * and one kind of separator. Without its inner brackets it is flat already. This one has `,` for its separator.
   */
  TightGrid = 128,
  /** A grid with `, ` for its separator. One without any separator is of both kinds. */
  SpacedGrid = 256,
  Grid = TightGrid | SpacedGrid,
  /**
   * The bits from this one up count how many levels a grid nests. On a node that is not a grid, this bit marks packed
   * rows.
   */
  GridLevel = 512,
}

export type FlagsLeaveRoomForHeight = Assert<AllBelow<Exclude<Flag, Flag.GridLevel>, 512>>;

/** What the rest of a node's 16 bits can count. */
export const MAX_GRID_HEIGHT = 127;

export function gridHeight(flags: Flag): number {
  return flags >> 9;
}
