import { Ctx, Field, Float, ID, InputType, Mutation, Query, Resolver } from 'type-graphql';
import { LIMITS } from '../../model/limits';
import type { Job } from '../../solve-jobs/job';
import { requestDraw } from '../../solve-jobs/request-draw';
import { requestSolve } from '../../solve-jobs/request-solve';
import { announceLot } from '../../tournaments/lots/announce-lot';
import { findLot, type LotRow } from '../../tournaments/lots/find-lots';
import { IdArg, InputArg } from '../arguments';
import type { Context } from '../context';
import { SolveJob } from '../solve-jobs/solve-job';
import { Lot } from './lot';

@InputType({ description: 'The tournament for which to prepare a lot, and how.' })
class PrepareLotInput {
  @Field(() => ID, { description: 'The tournament.' })
  tournamentId!: string;

  @Field(() => ID, {
    nullable: true,
    description:
      "A bracket's id. The lot must play every rivalry that this one does, besides the required ones.",
  })
  sameRivalriesAs?: string | null;

  @Field(() => Float, {
    nullable: true,
    description: `How long to search for a bracket that keeps the rules and misses the preferences least: ${LIMITS.defaultSolveSeconds} by default.`,
  })
  timeLimitSeconds?: number | null;

  @Field(() => Float, { nullable: true, description: 'As for a solve.' })
  stallSeconds?: number | null;

  @Field(() => String, { nullable: true, description: 'As for a solve.' })
  idempotencyKey?: string | null;
}

@InputType({ description: 'A lot, and where its text will come from.' })
class AnnounceLotInput {
  @Field(() => ID, { description: 'The lot.' })
  lotId!: string;

  @Field(() => String, {
    description: `Something public that nobody knows yet, with how it is to be written: "The six main numbers of the national lottery of 6 March 2027, in rising order". One line of up to ${LIMITS.nameLength} characters.`,
  })
  source!: string;
}

@InputType({ description: 'A lot, and its text.' })
class DrawLotInput {
  @Field(() => ID, { description: 'The lot.' })
  lotId!: string;

  @Field(() => String, {
    nullable: true,
    description: `For an announced lot, what its source gave, in up to ${LIMITS.nameLength} characters of ASCII. For any other the server chooses.`,
  })
  text?: string | null;
}

@Resolver()
export class LotResolver {
  @Query(() => Lot, { nullable: true, description: 'One lot.' })
  lot(@IdArg('lot') id: string, @Ctx() { db, caller }: Context): Promise<LotRow | null> {
    return findLot(db, caller, id);
  }

  @Mutation(() => SolveJob, {
    complexity: 2000,
    description:
      'Queues a job that settles the rules of a draw by lot. It ends with a `lot`, or with a `conflict`. For organisers.',
  })
  prepareLot(
    @InputArg(() => PrepareLotInput, 'The tournament, and the options.') input: PrepareLotInput,
    @Ctx() { services, caller }: Context,
  ): Promise<Job> {
    return requestSolve(services, caller, { ...input, kind: 'PREPARE_LOT', balance: false });
  }

  @Mutation(() => Lot, {
    complexity: 2000,
    description:
      "Publishes a lot's SHA-256 and the source of its text, with the time. It cannot be taken back: the tournament's public pages list it from then on. For organisers.",
  })
  announceLot(
    @InputArg(() => AnnounceLotInput, 'The lot, and the source of its text.') input: AnnounceLotInput,
    @Ctx() { db, caller }: Context,
  ): Promise<LotRow> {
    return announceLot(db, caller, input);
  }

  @Mutation(() => SolveJob, {
    complexity: 2000,
    description:
      'Gives a lot its text for good, and queues the job that draws its `bracket`. Asking again gives the same bracket. For organisers.',
  })
  drawLot(
    @InputArg(() => DrawLotInput, 'The lot, and its text.') input: DrawLotInput,
    @Ctx() { services, caller }: Context,
  ): Promise<Job> {
    return requestDraw(services, caller, input);
  }
}
