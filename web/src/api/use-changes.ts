import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useEffect, useRef } from 'react';
import { catchError, concat, defer, of, repeat, throttle } from 'rxjs';
import { useStore } from '../lib/store';
import { client, ownChangesShown } from './client';
import { session } from './session';
import type { Reading } from './use-read';

const RESUBSCRIBE_MS = 5000;

/**
 * Reads again whenever a subscription tells of a change, and when it ends, as it does for what is deleted. Changes
 * that come during one reading lead to just one more. A reading that the user is waiting for goes first, and alone.
 */
export function useChanges(
  query: TypedDocumentNode<unknown, { id: string }>,
  id: string,
  { data, failure, reread }: Reading<unknown>,
): void {
  const isAnswered = Boolean(data ?? failure);
  const current = useStore(session);
  const latest = useRef(reread);
  useEffect(() => {
    latest.current = reread;
  });
  useEffect(() => {
    if (!isAnswered || !current || current.hasExpired) return undefined;
    const events = defer(() => client.subscribe({ query, variables: { id }, fetchPolicy: 'no-cache' }));
    const following = concat(events.pipe(catchError(() => of())), of('ended'))
      .pipe(
        repeat({ delay: RESUBSCRIBE_MS }),
        throttle(() => ownChangesShown().then(() => latest.current()), { trailing: true }),
      )
      .subscribe();
    return () => following.unsubscribe();
  }, [query, id, current, isAnswered]);
}
