import { isDeepStrictEqual } from 'node:util';
import { Ctx, Mutation, Query, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import { topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { cancelSolve } from '../../solve-jobs/cancel-solve';
import { findJob } from '../../solve-jobs/find-job';
import { hasEnded, WITHOUT_SNAPSHOT, type Job } from '../../solve-jobs/job';
import { requestSolve } from '../../solve-jobs/request-solve';
import { IdArg, InputArg } from '../arguments';
import type { Context } from '../context';
import { follow } from '../follow';
import { SolveJob } from './solve-job';
import { SolveTournamentInput } from './solve-tournament-input';

async function followJob({
  args,
  context,
}: SubscribeResolverData<unknown, { id: string }, Context>): Promise<AsyncIterable<Job>> {
  const { db, pool, caller } = context;
  const job = await findJob(pool, caller, args.id);
  if (!job) throw Refusal.notFound('job');
  return follow(context, {
    what: 'job',
    tournamentId: job.tournamentId,
    topic: topics.job(job.id),
    read: () => db.solveJob.findUnique({ where: { id: job.id }, omit: WITHOUT_SNAPSHOT }),
    isSame: (now, before) =>
      isDeepStrictEqual({ ...now, heartbeatAt: null }, { ...before, heartbeatAt: null }),
    isLast: ({ state }) => hasEnded(state),
  });
}

@Resolver()
export class SolveJobResolver {
  @Query(() => SolveJob, { nullable: true, description: 'One job.' })
  solveJob(@IdArg('job') id: string, @Ctx() { pool, caller }: Context): Promise<Job | null> {
    return findJob(pool, caller, id);
  }

  @Mutation(() => SolveJob, {
    complexity: 2000,
    description: 'Queues a solve of the tournament as it stands, and returns at once. For organisers.',
  })
  solveTournament(
    @InputArg(() => SolveTournamentInput, 'The tournament to solve, and the options of the solve.')
    input: SolveTournamentInput,
    @Ctx() { services, caller }: Context,
  ): Promise<Job> {
    return requestSolve(services, caller, input);
  }

  @Mutation(() => SolveJob, {
    description:
      'Stops a job: a queued one at once, a running one within two seconds. One that has ended stays as it is. For organisers.',
  })
  cancelSolveJob(@IdArg('job') id: string, @Ctx() { services, caller }: Context): Promise<Job> {
    return cancelSolve(services, caller, id);
  }

  @Subscription(() => SolveJob, {
    subscribe: followJob,
    description: 'The job as it is now, then each change, until it ends.',
  })
  solveJobChanged(@IdArg('job') _id: string, @Root() job: Job): Job {
    return job;
  }
}
