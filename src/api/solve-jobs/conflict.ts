import { Ctx, Field, FieldResolver, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { RivalryEntry } from '../../model/problem-file';
import type { Conflict as SolverConflict } from '../../solver/outcome';
import type { Context } from '../context';
import { defineRowLoader } from '../loader';

@ObjectType({ description: 'A rivalry that is part of a conflict, as it stood when the job was asked for.' })
class ConflictRivalry {
  @Field(() => ID, { description: 'The id of the Rivalry, which may since have been changed or removed.' })
  id!: string;

  @Field(() => [String], { description: 'The names of its two players.' })
  playerNames!: readonly string[];

  @Field(() => Int, { nullable: true, description: 'The first round in which it counted; null for any.' })
  earliestRound?: number | null;

  @Field(() => Int, { nullable: true, description: 'The last round in which it counted; null for any.' })
  latestRound?: number | null;
}

@ObjectType({ description: 'Why no bracket exists.' })
export class Conflict {
  @Field(() => String, { description: 'The cause, in a sentence that names the players.' })
  reason!: string;

  @Field(() => Boolean, {
    description: 'True if dropping any one of `rivalries` makes the rest of them playable.',
  })
  minimal!: boolean;
}

export type JobConflict = SolverConflict & { readonly jobId: string };

/** Only these parts of a snapshot are read, since its upsets can run to megabytes. */
const loadRivalriesOfJob = defineRowLoader<{ id: string; ids: string[]; entries: RivalryEntry[] }>(
  ({ db }, jobIds) => db.$queryRaw`
    SELECT id, snapshot -> 'rivalryIds' AS ids, snapshot #> '{problem,rivalries}' AS entries
    FROM "SolveJob" WHERE id = ANY(${jobIds}::uuid[])`,
);

@Resolver(() => Conflict)
export class ConflictResolver {
  @FieldResolver(() => [ConflictRivalry], {
    description:
      'Required rivalries that cannot all be played. Empty if the other rules alone are impossible.',
  })
  async rivalries(
    @Root() { jobId, rivalries }: JobConflict,
    @Ctx() context: Context,
  ): Promise<ConflictRivalry[]> {
    const saved = await loadRivalriesOfJob(context, jobId);
    if (!saved) return [];
    return rivalries.map((index) => {
      const { players, round, earliestRound = round, latestRound = round } = saved.entries[index];
      return { id: saved.ids[index], playerNames: players, earliestRound, latestRound };
    });
  }
}
