type Below<Limit extends number, Found extends number[] = []> = Found["length"] extends Limit
  ? Found[number]
  : Below<Limit, [...Found, Found["length"]]>;

/** `true` only if every member of an enum is less than `Limit`. */
export type AllBelow<Enum extends number, Limit extends number> = `${Enum}` extends `${Below<Limit>}` ? true : false;

/** Fails to compile unless its argument is `true`. It guards an enum that is packed into a few bits. */
export type Assert<Condition extends true> = Condition;

/**
 * A number that says what it counts, and is a plain number at run time. Any plain number is accepted for one, so
 * arithmetic needs no casts, but one in another unit is not.
 */
export type InUnit<Unit extends string> = number & { readonly unit?: Unit };

/** An `Int32Array` of such numbers. */
export interface ListInUnit<Unit extends string> extends Int32Array {
  [index: number]: InUnit<Unit>;
}
