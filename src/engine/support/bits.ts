type Below<Limit extends number, Found extends number[] = []> = Found["length"] extends Limit
  ? Found[number]
  : Below<Limit, [...Found, Found["length"]]>;

/** `true` only if every member of an enum is less than `Limit`. */
export type AllBelow<Enum extends number, Limit extends number> = `${Enum}` extends `${Below<Limit>}` ? true : false;

/** Fails to compile unless its argument is `true`. It guards an enum that is packed into a few bits. */
export type Assert<Condition extends true> = Condition;
