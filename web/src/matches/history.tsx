/** Who changed what in a draw, and when: newest first. */
import type { ReactNode } from 'react';
import { DrawAmendmentsDocument, ResultChangesDocument, type ResultChangesQuery } from '../api/generated';
import { stageOf, type Draw } from '../draws/draw';
import { useAbout } from '../draws/with-draw';
import { dayAndTime, isolate } from '../lib/words';
import { Item } from '../ui/layout';
import { Badge } from '../ui/notice';
import { useCursor } from '../ui/pager';
import { Loaded } from '../ui/states';

type ResultChange = NonNullable<ResultChangesQuery['bracket']>['resultChanges']['nodes'][number];

const signed = ({ by, createdAt }: { by: { name: string } | null; createdAt: string }): string =>
  `${by ? isolate(by.name) : 'A former member'}, ${dayAndTime(createdAt)}`;

export function ResultHistory({ draw, matchId }: { draw: Draw; matchId?: string }): ReactNode {
  const { after, pager } = useCursor();
  return (
    <Loaded reading={useAbout(draw, ResultChangesDocument, { matchId, after })}>
      {({ bracket }) => {
        if (!bracket?.resultChanges.nodes.length) return <p className="quiet-text">None has been entered.</p>;
        const { nodes, pageInfo } = bracket.resultChanges;
        return (
          <>
            <ul className="items">
              {nodes.map((entry) => {
                const match = entry.match && draw.matchById.get(entry.match.id);
                const stage = match ? stageOf(match, draw) : 'Third place';
                return (
                  <Item key={entry.id} title={resultInWords(entry)} detail={`${stage} · ${signed(entry)}`}>
                    {entry.action === 'CORRECTED' && <Badge tone="warning">Corrected</Badge>}
                  </Item>
                );
              })}
            </ul>
            {pager(pageInfo)}
          </>
        );
      }}
    </Loaded>
  );
}

function resultInWords({ result, winner, score }: ResultChange): string {
  if (!winner) return result ? 'Neither played' : 'A result was taken back';
  return `${isolate(winner.name)} won${result === 'FORFEIT' ? ' by forfeit' : ''}${score ? `, ${isolate(score)}` : ''}`;
}

export function AmendmentHistory({ draw }: { draw: Draw }): ReactNode {
  const { after, pager } = useCursor();
  return (
    <Loaded reading={useAbout(draw, DrawAmendmentsDocument, { after })}>
      {({ bracket }) => {
        if (!bracket?.amendments.nodes.length) {
          return <p className="quiet-text">The draw is as it was made.</p>;
        }
        const { nodes, pageInfo } = bracket.amendments;
        return (
          <>
            <ul className="items">
              {nodes.map((entry) => (
                <Item
                  key={entry.id}
                  title={entry.summary}
                  detail={[
                    signed(entry),
                    ...entry.brokenRules.slice(0, 3).map(({ message }) => message),
                  ].join(' · ')}
                />
              ))}
            </ul>
            {pager(pageInfo)}
          </>
        );
      }}
    </Loaded>
  );
}
