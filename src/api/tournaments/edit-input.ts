import { Field, ID, InputType, Int } from 'type-graphql';

@InputType()
export abstract class EditInput {
  @Field(() => ID, { description: 'The id of the tournament.' })
  tournamentId!: string;

  @Field(() => Int, {
    nullable: true,
    description: "The tournament's version as you last saw it. If that has passed, the answer is CONFLICT.",
  })
  expectedVersion?: number | null;
}
