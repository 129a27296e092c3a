import './draws.css';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { DrawChangedDocument, DrawDocument } from '../api/generated';
import { useChanges } from '../api/use-changes';
import { useRead, type Reading } from '../api/use-read';
import { Loaded, Missing } from '../ui/states';
import { drawOf, type Draw } from './draw';

interface WithDrawProps {
  id: string;
  children: (draw: Draw) => ReactNode;
}

/** Reads a draw, and follows it live. */
export const WithDraw = (props: WithDrawProps): ReactNode => <Followed key={props.id} {...props} />;

function Followed({ id, children }: WithDrawProps): ReactNode {
  const reading = useRead(DrawDocument, { id });
  useChanges(DrawChangedDocument, id, reading);
  const saved = reading.data?.bracket;
  const draw = useMemo(() => saved && drawOf(saved), [saved]);
  return <Loaded reading={reading}>{() => (draw ? children(draw) : <Missing what="draw" />)}</Loaded>;
}

/** Reads something more about a draw, and again whenever the draw has changed. */
export function useAbout<Data, Variables extends { id: string }>(
  draw: Draw,
  query: TypedDocumentNode<Data, Variables>,
  variables: Omit<Variables, 'id'>,
): Reading<Data> {
  const reading = useRead(query, { ...variables, id: draw.id } as Variables);
  const readFor = useRef(draw);
  useEffect(() => {
    if (readFor.current !== draw) void reading.reread();
    readFor.current = draw;
  });
  return reading;
}
