import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { Player } from './player';

@ObjectType()
export abstract class RivalryTerms {
  @Field(() => Int, {
    nullable: true,
    description: 'The first round in which the match counts; null for round 1.',
  })
  earliestRound!: number | null;

  @Field(() => Int, {
    nullable: true,
    description: 'The last round in which the match counts; null for the final.',
  })
  latestRound!: number | null;

  @Field(() => Float, { description: 'What the match is worth.' })
  weight!: number;

  @Field(() => Boolean, {
    description: 'Whether it must be played whatever the goal. Under ALL, every rivalry must.',
  })
  required!: boolean;
}

@ObjectType({ description: 'A match that is wanted.' })
export class Rivalry extends RivalryTerms {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => [Player], { description: 'The two who should meet.' })
  players!: readonly Player[];
}
