import type { Problem } from '../../model/problem';
import type { Budget } from '../budget';

/** A turn of about this many moves. What it finds, it offers to its budget. */
export type Turn = (moves: number) => void;

/** Starts another search on a problem, to take a turn after each of the engine's. */
export type Companion = (problem: Problem, budget: Budget) => Turn;
