import { Field, ID, ObjectType } from 'type-graphql';
import type * as Stored from '../../platform/database';
import { connectionOf } from '../connection';
import { enumOf } from '../enum-of';
import { DateTimeScalar } from '../scalars';

const LotWay = enumOf<Stored.LotWay>('LotWay', 'How a lot was drawn, which says how sure its fairness is.', {
  EXACT: 'Every bracket that keeps the terms had the same chance. That is proven.',
  CHAIN:
    'The rules were too tight for that, so a Markov chain drew it. Its fairness is measured, not proven.',
  ANCHORED_CHAIN:
    'The rules were so tight that the chain had to start from the bracket in the terms, which it may favour.',
});

@ObjectType({
  description: 'A draw by lot: its terms, any announcement, and its text. What is once set never changes.',
})
export class Lot {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'The SHA-256 of `terms`, in hexadecimal.' })
  sha256!: string;

  @Field(() => [String], {
    description:
      'What the terms make public, in sentences. Show them to the organiser before the lot is drawn.',
  })
  discloses!: Stored.Prisma.JsonValue;

  @Field(() => Boolean, {
    description: 'Whether it is proven that no bracket misses the preferences less than the terms allow.',
  })
  missesLeast!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'Where its text was to come from; null unless it was announced.',
  })
  source!: string | null;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it was announced, if it was.' })
  announcedAt!: Date | null;

  @Field(() => String, {
    nullable: true,
    description:
      "Its text, once it is drawn: the organiser's if it was announced, and otherwise the server's.",
  })
  text!: string | null;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it was given its text.' })
  drawnAt!: Date | null;

  @Field(() => LotWay, { nullable: true, description: 'How it was drawn; null until a job has drawn it.' })
  way!: Stored.LotWay | null;

  @Field(() => Boolean, {
    description:
      'True if it came with a copy or an archive. This server then vouches for none of it, and it is never public or drawn.',
  })
  isImported!: boolean;

  @Field(() => DateTimeScalar, { description: 'When it was prepared.' })
  createdAt!: Date;
}

export const LotConnection = connectionOf('Lot', () => Lot);
