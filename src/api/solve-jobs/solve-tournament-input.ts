import { Field, Float, ID, InputType, Int } from 'type-graphql';
import { LIMITS } from '../../model/limits';
import { Algorithm } from './enums';

@InputType({ description: 'What to solve, and how.' })
export class SolveTournamentInput {
  @Field(() => ID, { description: 'The tournament.' })
  tournamentId!: string;

  @Field(() => Algorithm, {
    nullable: true,
    defaultValue: 'AUTO',
    description: 'The way to solve it.',
  })
  algorithm?: Algorithm | null;

  @Field(() => Float, {
    nullable: true,
    description: `How long to search without a proof: ${LIMITS.defaultSolveSeconds} by default, ${LIMITS.solveSeconds} at most, or less if the operator says so.`,
  })
  timeLimitSeconds?: number | null;

  @Field(() => Float, {
    nullable: true,
    description: `End the search once it has a bracket, and neither that nor the bound has improved by a thousandth for this long. By default it goes on to the time limit; with \`near\`, the default is ${LIMITS.defaultNearStallSeconds}.`,
  })
  stallSeconds?: number | null;

  @Field(() => Int, {
    nullable: true,
    description:
      'With one seed, a solve that ends before its limit always gives the same bracket. 0 by default.',
  })
  seed?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Spread the strong players, where that costs no value. True by default.',
  })
  balance?: boolean | null;

  @Field(() => ID, {
    nullable: true,
    description:
      "A bracket's id. Whoever has played in it stays on their line, and as few others as possible move. The job's bracket is a copy with its results, for `adoptLines`.",
  })
  near?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'With `near`: pair the survivors of its last finished round afresh, for the rivalries that are still alive.',
  })
  redraw?: boolean | null;

  @Field(() => String, {
    nullable: true,
    description:
      'Any text of your own. Asking again with the same key, for the same tournament, returns the first job.',
  })
  idempotencyKey?: string | null;
}
