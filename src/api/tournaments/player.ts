import { Field, Float, ID, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: 'Something that a player belongs to, such as a club or a country.' })
export class Label {
  @Field(() => String, { description: 'What kind of thing it is, such as "club".' })
  name!: string;

  @Field(() => String, { description: 'Which one, such as "North".' })
  value!: string;
}

@ObjectType({ description: 'A person or a team in a tournament.' })
export class Player {
  @Field(() => ID, { description: 'Their id, which stays through renaming and re-ranking.' })
  id!: string;

  @Field(() => String, { description: 'Their name, as it was typed.' })
  name!: string;

  @Field(() => Int, { description: 'Their place in the ranking: 1 is the strongest.' })
  rank!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'Their rating on the Elo scale, from which chances come.',
  })
  rating!: number | null;
}
