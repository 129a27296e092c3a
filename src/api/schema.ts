import 'reflect-metadata';
import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { AccountResolver } from './accounts/account-resolver';
import { ApiTokenResolver } from './accounts/api-token-resolver';
import { InvitationResolver } from './accounts/invitation-resolver';
import { MemberResolver } from './accounts/member-resolver';
import { guardStorage, StorageResolver } from './accounts/storage';
import { bracketResolvers } from './brackets/resolvers';
import { guardFields } from './guard-fields';
import { lotResolvers } from './lots/resolvers';
import { ConflictResolver } from './solve-jobs/conflict';
import { BracketJobField, JobPreferenceFields, SolveJobFields } from './solve-jobs/solve-job-fields';
import { SolveJobResolver } from './solve-jobs/solve-job-resolver';
import { TournamentJobsResolver } from './solve-jobs/tournament-jobs-resolver';
import { tournamentResolvers } from './tournaments/resolvers';

const ROOT_DESCRIPTIONS = {
  Query: 'What can be read. What you may not see is null, just as if it did not exist.',
  Mutation: 'What can be changed. A mutation returns what it changed; one that fails changes nothing.',
  Subscription: 'What can be followed, over graphql-ws at the address of the API.',
};

let built: GraphQLSchema | undefined;

function build(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [
      AccountResolver,
      ApiTokenResolver,
      InvitationResolver,
      MemberResolver,
      StorageResolver,
      BracketJobField,
      ConflictResolver,
      JobPreferenceFields,
      SolveJobFields,
      SolveJobResolver,
      TournamentJobsResolver,
      ...tournamentResolvers,
      ...bracketResolvers,
      ...lotResolvers,
    ],
    validate: false,
    // type-graphql insists on one, but every subscription here has its own source: see follow.ts.
    pubSub: {} as PubSub,
  });
  for (const [name, description] of Object.entries(ROOT_DESCRIPTIONS)) {
    schema.getType(name)!.description = description;
  }
  guardStorage(schema);
  guardFields(schema);
  return schema;
}

export const apiSchema = (): GraphQLSchema => (built ??= build());

/** The text of schema.graphql. */
export const printApiSchema = (): string => `${printSchema(lexicographicSortSchema(apiSchema()))}\n`;
