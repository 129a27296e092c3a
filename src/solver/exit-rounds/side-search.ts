import type { Problem } from '../../model/problem';
import type { SearchContext } from '../search-context';

/** A turn of about this many moves. What it finds, it offers to its context. */
export type Turn = (moves: number) => void;

/** Starts another search on a problem, to take a turn after each of the engine's. */
export type SideSearch = (problem: Problem, context: SearchContext) => Turn;
