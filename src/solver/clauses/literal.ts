/** A variable's number, doubled, says that it is true. The odd number after that says that it is false. */
export type Literal = number;

/** The first variable is always true. */
export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export const not = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;
