import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { EntrantStatus } from '../../tournaments/brackets/entrants';
import { enumOf } from '../enum-of';

const EntrantStatusEnum = enumOf<EntrantStatus>('EntrantStatus', 'What amendments have made of an entrant.', {
  ENTERED: 'They stand on their line, beaten or not.',
  WITHDRAWN: 'They keep their line and their results, and play no more.',
  DISQUALIFIED: 'As WITHDRAWN, but they take no place.',
  REPLACED: 'They are on no line. Only rivalries and the history still name them.',
});

@ObjectType({ description: "A player's place in one bracket." })
export class Entrant {
  @Field(() => ID, { description: "The entrant's id, which is not the player's." })
  id!: string;

  @Field(() => String, { description: "The player's name now, or as it was when they were removed." })
  name!: string;

  @Field(() => Int, {
    description:
      'Their rank when the bracket was drawn or last mended: 1 is the strongest. One who was placed since comes last.',
  })
  rank!: number;

  @Field(() => ID, { nullable: true, description: "The player's id; null once they have been removed." })
  playerId!: string | null;

  @Field(() => Int, {
    nullable: true,
    description: 'Their line, from 1 at the top; null once they are REPLACED.',
  })
  line!: number | null;

  @Field(() => EntrantStatusEnum, { description: 'Whether they have withdrawn or been replaced.' })
  status!: EntrantStatus;

  @Field(() => Boolean, {
    description: 'Whether the same player has lost on another line, as another entrant.',
  })
  isLuckyLoser!: boolean;
}
