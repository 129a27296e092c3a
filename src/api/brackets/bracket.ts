import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import type * as Stored from '../../platform/database';
import { connectionOf } from '../connection';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';

const BracketOrigin = enumOf<Stored.BracketOrigin>('BracketOrigin', 'How a bracket came to be.', {
  ARRANGED: 'A solve found it.',
  BY_HAND: 'It was entered with `saveDraw`.',
  LOT: 'It was drawn by lot on this server: see `lot`.',
  LOT_ELSEWHERE:
    'It was copied or imported, and is said to have been drawn by lot. This server does not vouch for its `lot`.',
});

@ObjectType({
  description:
    'A saved draw. Later edits of the tournament never move or remove one of its entrants. Only amendments do.',
})
export class Bracket {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, {
    nullable: true,
    description: 'A name to tell it from the others. Only members see it.',
  })
  name!: string | null;

  @Field(() => BracketOrigin, { description: 'How it came to be, before any amendment.' })
  origin!: Stored.BracketOrigin;

  @Field(() => Float, { description: 'What it is worth under the goal for which it was drawn.' })
  value!: number;

  @Field(() => Float, {
    description:
      'Proven: no bracket that keeps the rules, and misses the preferences no more than this one, is worth more. For a mend or a redraw, that is among those that move no more players.',
  })
  bound!: number;

  @Field(() => Boolean, { description: 'Whether the beaten semi-finalists play for third place.' })
  hasThirdPlaceMatch!: boolean;

  @Field(() => Int, { description: 'Rises by one with each amendment.' })
  version!: number;

  @Field(() => DateTimeScalar, { description: 'When it was saved.' })
  createdAt!: Date;
}

export const BracketConnection = connectionOf('Bracket', () => Bracket);
