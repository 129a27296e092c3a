import { Field, ID, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: "A player's place in one bracket." })
export class Entrant {
  @Field(() => ID, { description: "The entrant's id, which is not the player's." })
  id!: string;

  @Field(() => String, { description: "The player's name now, or as it was when they were removed." })
  name!: string;

  @Field(() => Int, { description: 'Their rank when the bracket was drawn: 1 is the strongest.' })
  rank!: number;

  @Field(() => ID, { nullable: true, description: "The player's id; null once they have been removed." })
  playerId!: string | null;
}
