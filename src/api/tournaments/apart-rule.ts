import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Player } from './player';

@ObjectType({ description: 'Keeps players from meeting before a round, whoever wins.' })
export class ApartRule {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => [Player], {
    nullable: true,
    description: 'Who is kept apart, strongest first; null if a label says.',
  })
  players!: readonly Player[] | null;

  @Field(() => String, {
    nullable: true,
    description: 'A label, such as "club": all who share a value are kept apart.',
  })
  label!: string | null;

  @Field(() => Int, { description: 'The first round in which two of them may meet.' })
  untilRound!: number;

  @Field(() => Boolean, {
    description: 'True if `untilRound` is the final, and follows it as the field changes.',
  })
  untilFinal!: boolean;

  @Field(() => Int, { nullable: true, description: 'Only the first so many of each group; null for all.' })
  best!: number | null;

  @Field(() => Boolean, { description: 'False for a preference, which holds as far as possible.' })
  required!: boolean;
}
