import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { DateTimeScalar } from '../scalars';
import { Algorithm, JobKind, JobState, SolveStatus } from './enums';

@ObjectType({ description: 'How far a running solve has come.' })
export class SolveProgress {
  @Field(() => String, { description: 'What the solver is doing, in a word or two for people to read.' })
  phase!: string;

  @Field(() => Float, { description: 'How long this attempt has run, in milliseconds.' })
  elapsedMs!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'The value of the best bracket so far; null until there is one.',
  })
  value?: number;

  @Field(() => [String], {
    nullable: 'itemsAndList',
    description:
      "That bracket's names from top to bottom, in which null is a bye; null until there is one, and with `near`.",
  })
  slots?: (string | null)[];

  @Field(() => Float, { nullable: true, description: 'No bracket is worth more; null until that is known.' })
  bound?: number;
}

@ObjectType({ description: 'Solves the tournament as it stood when the job was asked for.' })
export class SolveJob {
  @Field(() => ID, { description: 'The id of the job.' })
  id!: string;

  @Field(() => JobKind, { description: 'What it does.' })
  kind!: JobKind;

  @Field(() => JobState, { description: 'Where it is in its life.' })
  state!: JobState;

  @Field(() => SolveStatus, {
    nullable: true,
    description: 'What it found out; null until it ends, and if it never ran or failed.',
  })
  status!: SolveStatus | null;

  @Field(() => Algorithm, { description: 'The algorithm that was asked for.' })
  algorithm!: Algorithm;

  @Field(() => Algorithm, { nullable: true, description: 'The algorithm that settled it; null until then.' })
  settledBy!: Algorithm | null;

  @Field(() => Float, { description: 'How long it may search.' })
  timeLimitSeconds!: number;

  @Field(() => Float, {
    nullable: true,
    description: 'How long it may search without improving; null for as long as its time limit allows.',
  })
  stallSeconds!: number | null;

  @Field(() => Int, { description: 'The seed of its random choices.' })
  seed!: number;

  @Field(() => Boolean, { description: 'Whether it spreads the strong players.' })
  balance!: boolean;

  @Field(() => ID, { nullable: true, description: 'The id of the bracket that it mends or redraws.' })
  nearId!: string | null;

  @Field(() => Boolean, { description: 'Whether it pairs the survivors of that bracket afresh.' })
  redraw!: boolean;

  @Field(() => String, { nullable: true, description: 'The key with which it was asked for, if any.' })
  idempotencyKey!: string | null;

  @Field(() => Float, { nullable: true, description: 'The time that the solver took, in milliseconds.' })
  solveMs!: number | null;

  @Field(() => String, { nullable: true, description: 'Why it is FAILED.' })
  failure!: string | null;

  @Field(() => DateTimeScalar, { description: 'When it was asked for.' })
  createdAt!: Date;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When a worker took it up.' })
  startedAt!: Date | null;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When someone asked for it to stop.' })
  cancelRequestedAt!: Date | null;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it ended.' })
  finishedAt!: Date | null;
}
