import { Args, Ctx, Field, Float, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { createApiToken, listApiTokens, revokeApiToken } from '../../accounts/api-tokens';
import { IdArg, InputArg } from '../arguments';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';

@ObjectType({ description: 'A named token with which a program acts as you.' })
class ApiToken {
  @Field(() => ID, { description: 'Its id, which is not the secret.' })
  id!: string;

  @Field(() => String, { description: 'What you called it.' })
  name!: string | null;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: Date;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'When it was last used, to the minute; null if never.',
  })
  lastUsedAt!: Date | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'When it stops working; null if it lasts until it is revoked.',
  })
  expiresAt!: Date | null;
}

@ObjectType({ description: 'An API token that has just been made, with its secret.' })
class NewApiToken {
  @Field(() => String, { description: 'Send it as `Authorization: Bearer <token>`. It is shown only now.' })
  token!: string;

  @Field(() => ApiToken, { description: 'The token as it is listed.' })
  apiToken!: ApiToken;
}

@InputType({ description: 'A new API token.' })
class CreateApiTokenInput {
  @Field(() => String, { description: 'What it is for, such as "Scoreboard".' })
  name!: string;

  @Field(() => Float, { nullable: true, description: 'How long it works. By default, until it is revoked.' })
  expiresInDays?: number | null;
}

const ApiTokenConnection = connectionOf('ApiToken', () => ApiToken);

@Resolver()
export class ApiTokenResolver {
  @Query(() => ApiTokenConnection, { description: 'Your API tokens, newest first.' })
  apiTokens(
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db, caller }: Context,
  ): Promise<Connection<ApiToken>> {
    return paginate(args, (page) => listApiTokens(db, caller, page));
  }

  @Mutation(() => NewApiToken, {
    description: 'Makes an API token. Needs a log-in: an API token cannot make another.',
  })
  createApiToken(
    @InputArg(() => CreateApiTokenInput, 'What to call the token.') input: CreateApiTokenInput,
    @Ctx() { db, caller }: Context,
  ): Promise<NewApiToken> {
    return createApiToken(db, caller, input);
  }

  @Mutation(() => ApiToken, {
    description:
      'Ends one of your API tokens, with its open subscriptions and the invitations that it made. Needs a log-in.',
  })
  revokeApiToken(@IdArg('API token') id: string, @Ctx() { db, caller }: Context): Promise<ApiToken> {
    return revokeApiToken(db, caller, id);
  }
}
