import { Arg, Ctx, Field, FieldResolver, Float, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { compareBracket, COMPARISON_SECONDS } from '../../tournaments/lots/compare-bracket';
import { Bracket } from '../brackets/bracket';
import { Entrant } from '../brackets/entrant';
import { loadDraw, loadDrawSource } from '../brackets/loaders';
import type { Context } from '../context';

@ObjectType({ description: 'A figure of one bracket, beside its mean over fair lots.' })
class ComparedFigure {
  @Field(() => Float, { description: 'In the bracket.' })
  bracket!: number;

  @Field(() => Float, { description: 'The mean over the lots that were drawn.' })
  lots!: number;

  @Field(() => Float, { description: 'The standard error of that mean.' })
  error!: number;
}

@ObjectType({ description: 'What a bracket gives one entrant, beside what a fair lot would.' })
class ComparedEntrant {
  @Field(() => Entrant, { description: 'The entrant.' })
  entrant!: Entrant;

  @Field(() => ComparedFigure, { description: 'Their chance of getting through round 1, by a win or a bye.' })
  firstRound!: ComparedFigure;

  @Field(() => ComparedFigure, { description: 'How many rounds they can expect to get through.' })
  rounds!: ComparedFigure;

  @Field(() => ComparedFigure, { description: 'Their chance of the title.' })
  title!: ComparedFigure;
}

@ObjectType({
  description:
    'A bracket beside fair lots under the same rules, but without the rivalries. It is an estimate.',
})
class LotComparison {
  @Field(() => Int, { description: 'How many lots were drawn.' })
  lotCount!: number;

  @Field(() => ComparedFigure, {
    description: "What the rivalries gain: the sum of each one's weight times its chance of being played.",
  })
  expectedWeight!: ComparedFigure;

  @Field(() => [ComparedEntrant], {
    description:
      'By what the bracket adds to their `rounds`: whoever gains most is first, and whoever loses most last.',
  })
  entrants!: ComparedEntrant[];
}

@Resolver(() => Bracket)
export class BracketComparisonField {
  @FieldResolver(() => LotComparison, {
    nullable: true,
    complexity: 30_000,
    description:
      'Who gains and who loses by this bracket, before any result. Null unless every player had a rating, and once an amendment has replaced a player or redrawn it.',
  })
  comparedWithLots(
    @Root() { id }: BracketRow,
    @Arg('timeLimitSeconds', () => Float, {
      nullable: true,
      defaultValue: COMPARISON_SECONDS.usual,
      description: `How long to draw lots for: ${COMPARISON_SECONDS.most} at most.`,
    })
    seconds: number | null,
    @Ctx() context: Context,
  ): Promise<LotComparison | null> {
    const limit = seconds ?? COMPARISON_SECONDS.usual;
    return context.remember(`comparison ${id} ${limit}`, async () => {
      const comparison = await compareBracket(context.account, await loadDrawSource(context, id), limit);
      if (!comparison) return null;
      const { entrants } = await loadDraw(context, id);
      const { players, ...totals } = comparison;
      return {
        ...totals,
        entrants: players.map(({ rank, ...figures }) => ({ ...figures, entrant: entrants[rank] })),
      };
    });
  }
}
