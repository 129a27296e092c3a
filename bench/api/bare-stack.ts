import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express from 'express';
import { Arg, buildSchema, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { QUIET_APOLLO, quietPlugins } from '../../src/api/http/quiet-apollo';
import type { Config } from '../../src/platform/config';
import { createDatabase, createPool } from '../../src/platform/database';
import { createLog } from '../../src/platform/log';

@ObjectType()
class Tournament {
  @Field(() => ID)
  id!: string;

  @Field(() => String)
  name!: string;
}

/** The baseline: Marquee's libraries and settings with one resolver and one query, and no accounts, limits or logs. */
export async function startBareStack(config: Config): Promise<{ url: string }> {
  const db = await createDatabase(
    createPool(config.databaseUrl!, config.databaseConnections, createLog('silent')),
  );

  @Resolver()
  class BareResolver {
    @Query(() => Tournament, { nullable: true })
    tournament(@Arg('id', () => ID) id: string): Promise<Tournament | null> {
      return db.tournament.findUnique({ where: { id } });
    }
  }

  const schema = await buildSchema({ resolvers: [BareResolver], validate: false });
  const apollo = new ApolloServer({ ...QUIET_APOLLO, schema, plugins: quietPlugins() });
  await apollo.start();
  const server = express().post('/graphql', express.json(), expressMiddleware(apollo)).listen(0, config.host);
  await once(server, 'listening');
  return { url: `http://${config.host}:${(server.address() as AddressInfo).port}` };
}
