import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { SetContextLink } from '@apollo/client/link/context';
import { ErrorLink } from '@apollo/client/link/error';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { OperationTypeNode, type DocumentNode } from 'graphql';
import { createClient } from 'graphql-ws';
import { createStore } from '../lib/store';
import { API_URL } from './addresses';
import { Failure } from './failure';
import { authorization, session } from './session';

/** True while the screen cannot follow what others do. */
export const isCutOff = createStore(false);

const socket = createClient({
  url: API_URL.replace(/^http/, 'ws'),
  connectionParams: authorization,
  // A move from one screen to the next keeps the connection.
  lazyCloseTimeout: 5000,
  shouldRetry: () => true,
  retryAttempts: Infinity,
  retryWait(retries) {
    isCutOff.set(retries > 0);
    return new Promise((resolve) => setTimeout(resolve, 500 + 1500 * Math.random()));
  },
  on: { connected: () => isCutOff.set(false) },
});

const sendToken = new SetContextLink(() => ({ headers: authorization() }));

const noticeExpiry = new ErrorLink(({ error, operation }) => {
  const current = session.get();
  if (!current || current.hasExpired || Failure.of(error).code !== 'UNAUTHENTICATED') return;
  // A late answer to an earlier token says nothing of this one.
  const sent = operation.getContext().headers as Record<string, string>;
  if (sent.authorization === authorization().authorization) session.set({ ...current, hasExpired: true });
});

/**
 * Nothing is cached: after a change, whoever made it, what is on the screen is read again. One edit can move every
 * player or match, which no cache could work out, and normalising a draw of thousands takes longer than fetching it.
 */
export const client = new ApolloClient({
  link: ApolloLink.split(
    ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
    new GraphQLWsLink(socket),
    ApolloLink.from([noticeExpiry, sendToken, new HttpLink({ uri: API_URL })]),
  ),
  // Without a cache, nothing needs the __typename that it would add to every object.
  cache: Object.assign(new InMemoryCache(), { transformDocument: (query: DocumentNode) => query }),
  // An answer that is on its way may be from before the change.
  queryDeduplication: false,
  devtools: { enabled: false },
});

/** Reads again what is on the screen. A query that fails shows that itself. */
export async function refresh(include: DocumentNode[] | 'active' = 'active'): Promise<void> {
  await Promise.allSettled(client.refetchQueries({ include }).results);
}

// The socket carries the token with which it was opened.
session.subscribe(() => {
  socket.terminate();
  if (session.get()?.hasExpired === undefined) setTimeout(() => void (session.get() && refresh()));
});

export async function ask<Data, Variables extends object>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  return (await client.query({ query, variables, fetchPolicy: 'no-cache' })).data as Data;
}

/** A mutation that changes nothing on this screen. */
export async function send<Data, Variables extends object>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  return (await client.mutate({ mutation, variables, fetchPolicy: 'no-cache' })).data as Data;
}

let changing: Promise<unknown> = Promise.resolve();

/** Resolves once the screen shows every change that has been begun on it. */
export const ownChangesShown = (): Promise<unknown> => changing;

/** A mutation that ends when the screen shows its effect, or what it clashed with. */
export function change<Data, Variables extends object>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  affected?: DocumentNode[],
): Promise<Data> {
  const shown = send(mutation, variables).finally(() => refresh(affected));
  changing = Promise.allSettled([changing, shown]).then(() => undefined);
  return shown;
}
