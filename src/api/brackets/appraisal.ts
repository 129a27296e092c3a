import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import type { BrokenRule as Broken } from '../../model/broken-rules';
import type { RivalryState } from '../../model/live/rivalry-fates';
import { enumOf } from '../enum-of';
import { RivalryTerms } from '../tournaments/rivalry';
import { Entrant } from './entrant';
import { Match } from './match';

const RivalryStateEnum = enumOf<RivalryState>('RivalryState', 'What has become of a rivalry.', {
  PLAYED: 'The two have played each other in one of its rounds.',
  POSSIBLE: 'They can still meet in one of its rounds.',
  LOST: 'They cannot: one is out, or their paths cross in another round.',
});

export const RuleKindEnum = enumOf<Broken['rule']>('RuleKind', 'A kind of rule.', {
  BYES: 'The byes are beside the strongest, or on the standard lines.',
  SEEDS: 'The seeds are spread over the bracket.',
  TIERS: 'Each tier of seeds stands on its lines of the standard draw.',
  PLACES: 'Players stand on the lines that were given for them.',
  APART: 'A keep-apart rule.',
  CHAMPION: 'The required champion wins under the predictions.',
  RIVALRY: 'A required rivalry is played under the predictions.',
});

@ObjectType({ description: 'A rivalry as it was when a bracket was drawn, and how it fares there.' })
export class BracketRivalry extends RivalryTerms {
  @Field(() => ID, {
    description: "The id of the tournament's rivalry, which may since have been changed or removed.",
  })
  rivalryId!: string;

  @Field(() => [Entrant], { description: 'The two who should meet, the predicted winner first.' })
  entrants!: readonly Entrant[];

  @Field(() => Boolean, { description: 'True if it is not played under the predictions.' })
  isLeftOut!: boolean;

  @Field(() => Match, {
    nullable: true,
    description: 'Where the two can meet; null if that is outside its rounds.',
  })
  match!: Match | undefined;

  @Field(() => RivalryStateEnum, { description: 'What the results so far have made of it.' })
  state!: RivalryState;

  @Field(() => Float, {
    nullable: true,
    description: 'Its chance of being played, before any result. Needs ratings.',
  })
  chance!: number | undefined;

  @Field(() => Float, {
    nullable: true,
    description: 'Its chance given the results so far. Needs ratings while it is POSSIBLE.',
  })
  chanceNow!: number | undefined;
}

@ObjectType({ description: "An entrant's exact chances, from the ratings at the time of the draw." })
export class EntrantChances {
  @Field(() => Entrant, { description: 'Whose they are.' })
  entrant!: Entrant;

  @Field(() => [Float], {
    description: 'Of reaching round 1, round 2 and so on up to the final, before any result.',
  })
  ofReaching!: readonly number[];

  @Field(() => Float, { description: 'Of winning the final, before any result.' })
  ofWinning!: number;

  @Field(() => [Float], { description: 'Of reaching each round, given the results so far.' })
  ofReachingNow!: readonly number[];

  @Field(() => Float, { description: 'Of winning the final, given the results so far.' })
  ofWinningNow!: number;
}

@ObjectType({ description: 'A rule of the tournament that a draw does not keep.' })
export class BrokenRule {
  @Field(() => RuleKindEnum, { description: 'Which kind of rule it is.' })
  rule!: Broken['rule'];

  @Field(() => String, { description: 'Who breaks it and how, in a sentence.' })
  message!: string;
}

@ObjectType({ description: 'How far an entrant has come.' })
export class Standing {
  @Field(() => Entrant, { description: 'Who.' })
  entrant!: Entrant;

  @Field(() => Int, {
    nullable: true,
    description:
      'Their final place: 1, 2, 3, 5, 9 and so on, shared by those who went out together. Null while they have a match to come, and if they are disqualified.',
  })
  place!: number | undefined;

  @Field(() => Int, { description: 'The furthest round that they have reached.' })
  round!: number;

  @Field(() => Int, { description: 'Matches won, by forfeit too. Byes and walkovers do not count.' })
  wins!: number;
}
