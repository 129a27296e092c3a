import { Ctx, Field, FieldResolver, ID, InputType, Mutation, Resolver, Root } from 'type-graphql';
import { allowEmbedding } from '../../tournaments/brackets/embedding';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { Bracket } from './bracket';
import { publicationOf } from './bracket-fields';

@InputType({ description: 'The sites that may show a public page in a frame.' })
class AllowEmbeddingInput {
  @Field(() => ID, { description: 'The id of the published bracket.' })
  bracketId!: string;

  @Field(() => [String], {
    description: 'All of them, such as "https://club.example": 10 at most, and [] for none.',
  })
  sites!: string[];
}

@Resolver(() => Bracket)
export class EmbeddingResolver {
  @FieldResolver(() => [String], { description: 'The sites that may show its public page in a frame.' })
  async embeddingSites(@Root() bracket: BracketRow, @Ctx() context: Context): Promise<string[]> {
    return (await publicationOf(bracket, context))?.embeddingSites ?? [];
  }

  @Mutation(() => Bracket, {
    description: 'Lets other sites show the public page in a frame, for as long as it keeps its address.',
  })
  allowEmbedding(
    @InputArg(() => AllowEmbeddingInput, 'The bracket, and the sites.') input: AllowEmbeddingInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Bracket> {
    return allowEmbedding(db, caller, input);
  }
}
