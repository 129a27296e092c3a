/** Values that differ by less than this share are equal: long sums of doubles, taken in another order, differ so. */
export const TOLERANCE = 1e-11;

/** Whether a value reaches another, rounding aside. */
export const isAsGood = (value: number, other: number): boolean => value >= other * (1 - TOLERANCE);
