import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root, type ClassType } from 'type-graphql';
import { LIMITS } from '../../model/limits';
import type { Miss } from '../../model/rules/rule';
import { missCounts, preferencesMissedBy } from '../../tournaments/brackets/appraisal';
import type { SavedDraw } from '../../tournaments/brackets/saved-draw';
import type { Context } from '../context';
import { RuleKindEnum } from './appraisal';
import { Entrant } from './entrant';

@ObjectType({ description: 'One place in a draw where a preference is not met.' })
class MissedPreference {
  @Field(() => RuleKindEnum, { description: 'Which kind of rule it is.' })
  rule!: Miss['rule'];

  @Field(() => [Entrant], {
    description: 'The one who is off their lines, or the members of a group who can meet at one match.',
  })
  entrants!: readonly Entrant[];

  @Field(() => Int, {
    nullable: true,
    description: 'The round of that match; null for one who is misplaced.',
  })
  round?: number;

  @Field(() => Int, { description: "What it adds to `misplaced`, or to that round's `clashes`." })
  count!: number;

  @Field(() => String, { description: 'Who and how, in a sentence.' })
  message!: string;
}

/** A resolver that gives a type the fields on missed preferences. `drawOf` finds its bracket, if it has one. */
export function preferenceFields<Row>(
  type: ClassType,
  drawOf: (row: Row, context: Context) => Promise<SavedDraw | undefined>,
): ClassType {
  @Resolver(() => type)
  class PreferenceFields {
    @FieldResolver(() => Int, {
      nullable: true,
      description: 'How many of the draw are off the lines of a preferred place; null without preferences.',
    })
    async misplaced(@Root() row: Row, @Ctx() context: Context): Promise<number | undefined> {
      const saved = await drawOf(row, context);
      return saved && missCounts(saved)?.misplaced;
    }

    @FieldResolver(() => [Int], {
      nullable: true,
      description:
        'For each round, how many pairs of a preferred group can meet in it, too early; null without preferences.',
    })
    async clashes(@Root() row: Row, @Ctx() context: Context): Promise<number[] | undefined> {
      const saved = await drawOf(row, context);
      return saved && missCounts(saved)?.clashes;
    }

    @FieldResolver(() => [MissedPreference], {
      complexity: 500,
      description: `Each preference that the draw misses, up to ${LIMITS.listedBreaches}: the misplaced first, and then the clashes by round.`,
    })
    async missedPreferences(@Root() row: Row, @Ctx() context: Context): Promise<MissedPreference[]> {
      const saved = await drawOf(row, context);
      return saved ? preferencesMissedBy(saved) : [];
    }
  }
  return PreferenceFields;
}
