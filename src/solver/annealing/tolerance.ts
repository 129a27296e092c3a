/** Sums and products of one set of terms differ by about this share when they are taken in another order. */
export const TOLERANCE = 1e-12;

/** Whether a value reaches another, rounding aside. */
export const isAsGood = (value: number, other: number): boolean => value >= other * (1 - TOLERANCE);
