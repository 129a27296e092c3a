import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Bracket as BracketRow, Tournament as TournamentRow } from '../../platform/database';
import type { Conflict as SolverConflict } from '../../solver/outcome';
import { hasEnded, WITHOUT_SNAPSHOT, type Job, type JobProgress } from '../../solve-jobs/job';
import { loadPerson, Person } from '../accounts/person';
import { Bracket } from '../brackets/bracket';
import { loadBracketOfJob, loadDraw } from '../brackets/loaders';
import { preferenceFields } from '../brackets/preference-fields';
import type { Context } from '../context';
import { defineRowLoader } from '../loader';
import { loadTournament } from '../tournaments/loaders';
import { Tournament } from '../tournaments/tournament';
import { Conflict, type JobConflict } from './conflict';
import { SolveJob, SolveProgress } from './solve-job';

const loadJob = defineRowLoader<Job>(({ db }, ids) =>
  db.solveJob.findMany({ where: { id: { in: ids } }, omit: WITHOUT_SNAPSHOT }),
);

/** A job that ends between the two reads must not show a bracket beside the state RUNNING. */
const bracketOf = (job: Job, context: Context): ReturnType<typeof loadBracketOfJob> | null =>
  hasEnded(job.state) ? loadBracketOfJob(context, job.id) : null;

export const JobPreferenceFields = preferenceFields(SolveJob, async (job: Job, context) => {
  const bracket = await bracketOf(job, context);
  return bracket ? loadDraw(context, bracket.id) : undefined;
});

@Resolver(() => SolveJob)
export class SolveJobFields {
  @FieldResolver(() => Tournament, { description: 'The tournament, as it is now.' })
  tournament(@Root() job: Job, @Ctx() context: Context): Promise<TournamentRow> {
    return loadTournament(context, job.tournamentId);
  }

  @FieldResolver(() => Person, {
    nullable: true,
    description: 'Who asked for it; null if their account is gone.',
  })
  async requestedBy(@Root() job: Job, @Ctx() context: Context): Promise<Person | undefined> {
    return job.requestedById === null ? undefined : loadPerson(context, job.requestedById);
  }

  @FieldResolver(() => SolveProgress, {
    nullable: true,
    description: 'How far it has come; null unless it is RUNNING.',
  })
  progress(@Root() job: Job): JobProgress | null {
    const progress = job.state === 'RUNNING' ? (job.progress as JobProgress | null) : null;
    // The solver of a mend or a redraw has only a part of the draw before it.
    return progress && job.nearId !== null ? { ...progress, slots: undefined } : progress;
  }

  @FieldResolver(() => Bracket, {
    nullable: true,
    description: 'The bracket that it found. A cancelled job keeps the best bracket that it had found.',
  })
  bracket(@Root() job: Job, @Ctx() context: Context): ReturnType<typeof loadBracketOfJob> | null {
    return bracketOf(job, context);
  }

  @FieldResolver(() => Conflict, {
    nullable: true,
    description: 'With the status INFEASIBLE: what stands in the way.',
  })
  conflict(@Root() job: Job): JobConflict | null {
    const conflict = job.conflict as SolverConflict | null;
    return conflict && { ...conflict, jobId: job.id };
  }
}

@Resolver(() => Bracket)
export class BracketJobField {
  @FieldResolver(() => SolveJob, {
    nullable: true,
    description: 'The job that found it; null for a draw that was made elsewhere.',
  })
  solveJob(
    @Root() { solveJobId }: Pick<BracketRow, 'solveJobId'>,
    @Ctx() context: Context,
  ): Promise<Job | undefined> | null {
    return solveJobId === null ? null : loadJob(context, solveJobId);
  }
}
