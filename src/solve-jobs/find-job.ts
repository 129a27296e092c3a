import { visibleRowFinder } from '../accounts/find-visible';
import type { Job } from './job';

/** Null if there is no such job, or the caller may not see it. */
export const findJob = visibleRowFinder<Job>('SolveJob');
