import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { ByeRule, Goal, PredictionBasis } from '../../model/problem-file';
import { connectionOf } from '../connection';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';

export const GoalEnum = enumOf<Goal>('Goal', 'What a solve maximises.', {
  ALL: 'Every rivalry must be played under the predictions.',
  MAX_WEIGHT: 'The weight of the rivalries that are played under the predictions.',
  MAX_EXPECTED_WEIGHT: "Each rivalry's weight times its chance, summed. Needs ratings.",
  MAX_CHANCE_OF_ALL: 'The chance that every rivalry is played. Needs ratings.',
});

export const ByeRuleEnum = enumOf<ByeRule>('ByeRule', 'Who gets the byes, if there are any.', {
  TOP_RANKED: 'The strongest players.',
  ANY: 'Whoever the solver chooses.',
  STANDARD_LINES: 'Whoever stands beside the lines of the ranks that are missing from the standard draw.',
});

export const PredictionBasisEnum = enumOf<PredictionBasis>(
  'PredictionBasis',
  'What decides a pair that no upset does.',
  {
    RANKING: 'The better ranked wins.',
    RATINGS:
      'The higher rated wins, or of equals the better ranked. The ranking is then the order of seeding. Needs ratings.',
  },
);

@ObjectType({ description: 'A knockout: its players, its rules, and the brackets that were drawn for it.' })
export class Tournament {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name, which is also the title of its exports and public page.' })
  name!: string;

  @Field(() => Int, { description: 'Rises by one with each edit that changes its name, players or rules.' })
  version!: number;

  @Field(() => GoalEnum, { description: 'What a solve maximises.' })
  goal!: Goal;

  @Field(() => PredictionBasisEnum, { description: 'What predicts the winner of a pair.' })
  predictions!: PredictionBasis;

  @Field(() => ByeRuleEnum, { description: 'Who gets the byes.' })
  byes!: ByeRule;

  @Field(() => Int, { nullable: true, description: 'How many of the strongest are seeded; null for none.' })
  seeds!: number | null;

  @Field(() => DateTimeScalar, { description: 'When it was created.' })
  createdAt!: Date;

  @Field(() => DateTimeScalar, { description: 'When its name, players or rules last changed.' })
  updatedAt!: Date;
}

export const TournamentConnection = connectionOf('Tournament', () => Tournament);
