import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useEffect, useRef } from 'react';
import { catchError, concat, defer, of, repeat, throttle } from 'rxjs';
import { useStore } from '../lib/store';
import { client } from './client';
import { session } from './session';

const RESUBSCRIBE_MS = 5000;

/**
 * Calls `reread` whenever a subscription tells of a change, and when it ends, as it does for what is deleted. Changes
 * that come during one reading lead to just one more.
 */
export function useChanges(
  query: TypedDocumentNode<unknown, { id: string }>,
  id: string,
  reread: () => Promise<void>,
): void {
  const current = useStore(session);
  const latest = useRef(reread);
  useEffect(() => {
    latest.current = reread;
  });
  useEffect(() => {
    if (!current || current.hasExpired) return undefined;
    const events = defer(() => client.subscribe({ query, variables: { id }, fetchPolicy: 'no-cache' }));
    const following = concat(events.pipe(catchError(() => of())), of('ended'))
      .pipe(
        repeat({ delay: RESUBSCRIBE_MS }),
        throttle(() => latest.current(), { trailing: true }),
      )
      .subscribe();
    return () => following.unsubscribe();
  }, [query, id, current]);
}
