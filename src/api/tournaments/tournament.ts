import { Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { ByeRule, Goal } from '../../platform/database';
import { connectionOf } from '../connection';
import { DateTimeScalar } from '../scalars';

registerEnumType(Goal, {
  name: 'Goal',
  description: 'What a solve maximises.',
  valuesConfig: {
    ALL: { description: 'Every rivalry must be played under the predictions.' },
    MAX_WEIGHT: { description: 'The weight of the rivalries that are played under the predictions.' },
    MAX_EXPECTED_WEIGHT: { description: "Each rivalry's weight times its chance, summed. Needs ratings." },
    MAX_CHANCE_OF_ALL: { description: 'The chance that every rivalry is played. Needs ratings.' },
  },
});

registerEnumType(ByeRule, {
  name: 'ByeRule',
  description: 'Who gets the byes when the number of players is not a power of two.',
  valuesConfig: {
    TOP_RANKED: { description: 'The strongest players.' },
    ANY: { description: 'Whoever the solver chooses.' },
  },
});

@ObjectType({ description: 'A knockout: its players, its rules, and the brackets that were drawn for it.' })
export class Tournament {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name, which is also the title of its exports and public page.' })
  name!: string;

  @Field(() => Int, { description: 'Rises by one with each edit that changes its name, players or rules.' })
  version!: number;

  @Field(() => Goal, { description: 'What a solve maximises.' })
  goal!: Goal;

  @Field(() => ByeRule, { description: 'Who gets the byes.' })
  byes!: ByeRule;

  @Field(() => Int, { nullable: true, description: 'How many of the strongest are seeded; null for none.' })
  seeds!: number | null;

  @Field(() => DateTimeScalar, { description: 'When it was created.' })
  createdAt!: Date;

  @Field(() => DateTimeScalar, { description: 'When its name, players or rules last changed.' })
  updatedAt!: Date;
}

export const TournamentConnection = connectionOf('Tournament', () => Tournament);
