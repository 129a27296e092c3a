import { visibleTo, type Caller } from '../accounts/access';
import type { Transaction } from '../platform/database';
import { asId } from '../platform/ids';
import { WITHOUT_SNAPSHOT, type Job } from './job';

/** Null if there is no such job, or the caller may not see it. */
export function findJob(db: Transaction, caller: Caller, id: string): Promise<Job | null> {
  return db.solveJob.findFirst({
    where: { id: asId(id), tournament: visibleTo(caller) },
    omit: WITHOUT_SNAPSHOT,
  });
}
