import { Args, ArgsType, Ctx, Field, FieldResolver, Resolver, Root } from 'type-graphql';
import { newestUnder } from '../../platform/page';
import { WITHOUT_SNAPSHOT, type Job } from '../../solve-jobs/job';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { Tournament } from '../tournaments/tournament';
import { JobKind, JobState, SolveStatus } from './enums';
import { SolveJob } from './solve-job';

@ArgsType()
class SolveJobsArgs extends PageArgs {
  @Field(() => [JobKind], { nullable: true, description: 'Only jobs of one of these kinds.' })
  kinds?: JobKind[] | null;

  @Field(() => [JobState], { nullable: true, description: 'Only jobs in one of these states.' })
  states?: JobState[] | null;

  @Field(() => [SolveStatus], {
    nullable: true,
    description: 'Only jobs that ended with one of these statuses.',
  })
  statuses?: SolveStatus[] | null;
}

const SolveJobConnection = connectionOf('SolveJob', () => SolveJob);

const anyOf = <Value>(values?: Value[] | null): { in: Value[] } | undefined =>
  values ? { in: [...new Set(values)] } : undefined;

@Resolver(() => Tournament)
export class TournamentJobsResolver {
  @FieldResolver(() => SolveJobConnection, { description: 'Its jobs, newest first.' })
  solveJobs(
    @Root() { id }: Tournament,
    @Args(() => SolveJobsArgs) args: SolveJobsArgs,
    @Ctx() { db }: Context,
  ): Promise<Connection<Job>> {
    const where = { kind: anyOf(args.kinds), state: anyOf(args.states), status: anyOf(args.statuses) };
    return paginate(args, (page) =>
      db.solveJob.findMany({ ...newestUnder(page, 'tournamentId', id, where), omit: WITHOUT_SNAPSHOT }),
    );
  }
}
