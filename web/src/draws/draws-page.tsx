import './draws.css';
import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { DrawListDocument } from '../api/generated';
import { useRead } from '../api/use-read';
import { dayAndTime } from '../lib/words';
import { TooFewPlayers } from '../players/too-few-players';
import { Lots, PastJobs, POLL_MS, RunningJobs } from '../solves/job-lists';
import { StartButtons } from '../solves/start-buttons';
import { useTournament } from '../tournament/use-tournament';
import { LinkButton } from '../ui/button';
import { Card, Item } from '../ui/layout';
import { Badge } from '../ui/notice';
import { useCursor } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { originOf, titleOf } from './draw';

const PAGE_SIZE = 10;

/** Goes to the draw that matters most: the published one, or else the newest. */
export function CurrentDraw(): ReactNode {
  const { publishedBracket } = useTournament();
  return publishedBracket ? <Redirect to={`/draws/${publishedBracket.id}`} replace /> : <NewestDraw />;
}

function NewestDraw(): ReactNode {
  const { id } = useTournament();
  return (
    <Loaded reading={useRead(DrawListDocument, { id, first: PAGE_SIZE })}>
      {({ tournament }) => {
        const newest = tournament?.brackets.nodes.find(({ solveJob }) => !solveJob?.nearId);
        return <Redirect to={newest ? `/draws/${newest.id}` : '/draws'} replace />;
      }}
    </Loaded>
  );
}

export function DrawsPage(): ReactNode {
  const { id, players, canOrganise } = useTournament();
  const { after, pager } = useCursor();

  const reading = useRead(DrawListDocument, { id, first: PAGE_SIZE, after }, POLL_MS);
  const canStart = canOrganise && players.length >= 2;
  return (
    <Loaded reading={reading}>
      {({ tournament }) => {
        if (!tournament) return null;
        const { nodes, pageInfo } = tournament.brackets;
        const isEmpty = nodes.length === 0 && !after;
        if (isEmpty && players.length < 2) return <TooFewPlayers />;
        return (
          <div className="narrow stack roomy">
            <RunningJobs />
            {isEmpty ? (
              <Empty icon="bracket" title="No draw yet" actions={canStart && <StartButtons />}>
                An arranged draw brings about as many of your rivalries as it can. A lot keeps the musts, and
                leaves the rest to chance.
              </Empty>
            ) : (
              <Card
                title="Draws"
                about="Every draw is kept until you delete it."
                actions={
                  <LinkButton to="/draws/compare" icon="compare">
                    Compare
                  </LinkButton>
                }
              >
                <ul className="items">
                  {nodes.map((draw) => (
                    <Item
                      key={draw.id}
                      title={
                        <Link to={`/draws/${draw.id}`}>
                          <bdi>{titleOf(draw)}</bdi>
                        </Link>
                      }
                      detail={originOf(draw) + (draw.name ? ` · ${dayAndTime(draw.createdAt)}` : '')}
                    >
                      {draw.isStale && <Badge tone="warning">Out of date</Badge>}
                      {draw.publishedAt && <Badge tone="good">Public</Badge>}
                    </Item>
                  ))}
                </ul>
                {pager(pageInfo)}
                <div className="row end">{canStart && <StartButtons />}</div>
              </Card>
            )}
            <Lots />
            <PastJobs />
          </div>
        );
      }}
    </Loaded>
  );
}
