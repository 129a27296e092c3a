import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { MatchState } from '../../model/live/match';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';
import { Entrant } from './entrant';

export const MatchStateEnum = enumOf<MatchState>('MatchState', 'How a match stands.', {
  WAITING: 'An entrant is not known yet.',
  READY: 'Both entrants are known, and it has no result.',
  PLAYED: 'It was played.',
  FORFEIT: 'The loser did not play.',
  DOUBLE_FORFEIT: 'Neither played, and nobody goes through.',
  BYE: 'Its one entrant has a bye.',
  WALKOVER: 'After a withdrawal or a double forfeit only one entrant can play, and goes through.',
  VOID: 'After withdrawals or double forfeits nobody can play it.',
});

@ObjectType({ description: 'One match of a bracket: as it is predicted, and as it really stands.' })
export class Match {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => Int, { description: 'Its round, from 1.' })
  round!: number;

  @Field(() => String, { description: 'Such as "Round of 16", "Semi-finals" or "Third place".' })
  roundName!: string;

  @Field(() => Int, {
    description: 'Its place in the round, from 0 at the top. Matches 0 and 1 lead to match 0 of the next.',
  })
  position!: number;

  @Field(() => Boolean, {
    description: 'Whether it is the match for third place, which follows the final in its round.',
  })
  isThirdPlace!: boolean;

  @Field(() => [Entrant], {
    nullable: 'items',
    description: 'The two who are predicted to meet here; null is a bye.',
  })
  predicted!: readonly (Entrant | null)[];

  @Field(() => Entrant, { nullable: true, description: 'Who is predicted to go through.' })
  predictedWinner!: Entrant | null;

  @Field(() => Boolean, { description: 'Whether the predicted pair is a rivalry that counts in this round.' })
  isRivalry!: boolean;

  @Field(() => [Entrant], {
    nullable: 'items',
    description: 'The two who really meet here; null is a bye, or not known yet.',
  })
  entrants!: readonly (Entrant | null)[];

  @Field(() => Boolean, { description: 'Whether the real pair is a rivalry that counts in this round.' })
  entrantsAreRivals!: boolean;

  @Field(() => MatchStateEnum, { description: 'How it stands.' })
  state!: MatchState;

  @Field(() => Entrant, {
    nullable: true,
    description: 'Who really went through, by a bye or a walkover too.',
  })
  winner!: Entrant | null;

  @Field(() => String, { nullable: true, description: 'The score, as it was reported.' })
  score!: string | undefined;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it starts.' })
  startsAt!: Date | null;

  @Field(() => String, { nullable: true, description: 'Where it is played.' })
  venue!: string | null;

  @Field(() => String, { nullable: true, description: 'A remark for the public page.' })
  note!: string | null;

  @Field(() => Int, {
    description:
      'Rises by one with each change of its result, time, venue or note, and with each amendment that changes who plays it.',
  })
  version!: number;
}
