import { useQuery } from '@apollo/client/react';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { Failure } from './failure';

export interface Reading<Data> {
  /** The last answer, which stays while the next is on its way or has failed. */
  readonly data: Data | undefined;
  readonly failure: Failure | undefined;
  readonly reread: () => Promise<void>;
}

export function useRead<Data, Variables extends object>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  pollInterval?: number,
): Reading<Data> {
  const { data, previousData, error, refetch } = useQuery(query, {
    variables,
    pollInterval,
    fetchPolicy: 'no-cache',
    notifyOnNetworkStatusChange: false,
  });
  return {
    data: data ?? previousData,
    failure: error && Failure.of(error),
    reread: async () => void (await Promise.allSettled([refetch()])),
  };
}
