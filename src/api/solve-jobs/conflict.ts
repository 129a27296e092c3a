import { Ctx, Field, FieldResolver, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { RivalryEntry } from '../../model/problem-file';
import { Prisma } from '../../platform/database';
import { readJson } from '../../platform/read-json';
import type { Conflict as SolverConflict } from '../../solver/outcome';
import { RuleKindEnum } from '../brackets/appraisal';
import type { Context } from '../context';
import { defineLoader } from '../loader';

@ObjectType({ description: 'A rivalry that is part of a conflict, as it stood when the job was asked for.' })
class ConflictRivalry {
  @Field(() => ID, { description: 'The id of the Rivalry, which may since have been changed or removed.' })
  rivalryId!: string;

  @Field(() => ID, {
    description: 'The same as `rivalryId`.',
    deprecationReason:
      "Use `rivalryId`. A cache that knows objects by `id` takes two jobs' versions of a rivalry for one.",
  })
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

/** Only the conflict's own rivalries are read, since a snapshot can run to megabytes. */
const loadRivalriesOfJob = defineLoader(async ({ db, meter }, jobIds) => {
  const select = (id: Prisma.Sql): Prisma.Sql => Prisma.sql`
    SELECT ARRAY(
      SELECT (entries -> index::int) || jsonb_build_object('id', ids -> index::int)
      FROM jsonb_array_elements_text(conflict -> 'rivalries') index
    ) AS rivalries
    FROM (
      SELECT conflict, snapshot -> 'rivalryIds' AS ids, snapshot #> '{problem,rivalries}' AS entries
      FROM "SolveJob" WHERE id = ${id} OFFSET 0
    ) job`;
  const found = new Map<string, (RivalryEntry & { id: string })[]>();
  for await (const { id, json } of readJson(db, jobIds, select)) {
    meter.countRead(json.length);
    found.set(id, (JSON.parse(json) as { rivalries: [] }).rivalries);
  }
  return found;
});

@Resolver(() => Conflict)
export class ConflictResolver {
  @FieldResolver(() => [RuleKindEnum], {
    description:
      'The kinds of rule that take part, besides the rivalries. Release 0.1.0 did not record them.',
  })
  rules(@Root() { rules }: Partial<JobConflict>): JobConflict['rules'] {
    return rules ?? [];
  }

  @FieldResolver(() => [ConflictRivalry], {
    description:
      'Required rivalries that cannot all be played. Empty if the other rules alone are impossible.',
  })
  async rivalries(@Root() { jobId }: JobConflict, @Ctx() context: Context): Promise<ConflictRivalry[]> {
    const entries = (await loadRivalriesOfJob(context, jobId)) ?? [];
    return entries.map(({ id, players, round, earliestRound = round, latestRound = round }) => ({
      id,
      rivalryId: id,
      playerNames: players,
      earliestRound,
      latestRound,
    }));
  }
}
