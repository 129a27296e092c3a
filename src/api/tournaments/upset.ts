import { Field, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../connection';
import { Player } from './player';

@ObjectType({
  description:
    "A predicted result that holds whatever the ranking. All other pairs follow the tournament's `predictions`.",
})
export class Upset {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Player, { description: 'Who is predicted to win.' })
  winner!: Player;

  @Field(() => Player, { description: 'Who is predicted to lose.' })
  loser!: Player;

  @Field(() => Boolean, {
    description: 'False while the winner is ranked above the loser.',
  })
  isAgainstRanking!: boolean;
}

export const UpsetConnection = connectionOf('Upset', () => Upset);

@ObjectType({ description: 'An order of the players, and how well it agrees with the predictions.' })
export class Ranking {
  @Field(() => [Player], {
    description: 'Strongest first. The `rank` of each is still the one that they have now.',
  })
  players!: readonly Player[];

  @Field(() => Int, { description: 'How many predictions go against this order.' })
  upsetCount!: number;

  @Field(() => Boolean, {
    description: 'True if no order has fewer; false if time ran out before that was proven.',
  })
  isExact!: boolean;
}
