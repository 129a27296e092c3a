import { Field, Float, ID, InputType, Int } from 'type-graphql';
import { EditInput } from './edit-input';

@InputType({ description: 'Something that a player belongs to, such as a club or a country.' })
class LabelInput {
  @Field(() => String, { description: 'What kind of thing it is, such as "club".' })
  name!: string;

  @Field(() => String, { description: 'Which one, such as "North".' })
  value!: string;
}

@InputType()
abstract class PlayerDetails {
  @Field(() => Float, {
    nullable: true,
    description: 'Their rating on the Elo scale; null for none. It does not move them in the ranking.',
  })
  rating?: number | null;

  @Field(() => [LabelInput], {
    nullable: true,
    description:
      'All their labels: 20 at most. Give a name again for each further value, as for the two clubs of a doubles pair.',
  })
  labels?: LabelInput[] | null;

  @Field(() => Int, {
    nullable: true,
    description: 'The rank that they are to have, from 1. The others make room.',
  })
  rank?: number | null;
}

@InputType({ description: 'A new player. One without a rank comes last.' })
class NewPlayerInput extends PlayerDetails {
  @Field(() => String, {
    description: 'A name that no other player has, in any case: 200 characters at most.',
  })
  name!: string;
}

@InputType({ description: 'Changes to one player. What is left out stays as it is.' })
class PlayerChangeInput extends PlayerDetails {
  @Field(() => ID, { description: 'The id of the player.' })
  playerId!: string;

  @Field(() => String, { nullable: true, description: 'A new name. Saved brackets show it too.' })
  name?: string | null;
}

@InputType({ description: 'Players to add to a tournament.' })
export class AddPlayersInput extends EditInput {
  @Field(() => [NewPlayerInput], { description: 'One or many, strongest first.' })
  players!: NewPlayerInput[];
}

@InputType({ description: "Changes to a tournament's players." })
export class UpdatePlayersInput extends EditInput {
  @Field(() => [PlayerChangeInput], {
    description: 'One or many. They take effect together, so two may swap names.',
  })
  players!: PlayerChangeInput[];
}

@InputType({ description: 'Players to remove from a tournament.' })
export class RemovePlayersInput extends EditInput {
  @Field(() => [ID], { description: 'The ids of the players.' })
  playerIds!: string[];
}

@InputType({ description: 'A new ranking: give either `playerIds` or `byRating`.' })
export class ReorderPlayersInput extends EditInput {
  @Field(() => [ID], { nullable: true, description: 'Every player once, strongest first.' })
  playerIds?: string[] | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Highest rating first, and the unrated last. Equals keep their order.',
  })
  byRating?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description:
      'Rewrites the upsets so that every pair keeps its predicted winner. Use this to adopt `fewestUpsets`.',
  })
  keepPredictions?: boolean | null;
}
