import './matches.css';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { boxesOf } from '../draws/bracket/boxes';
import { Bracket } from '../draws/bracket/bracket';
import { hasResult, isDecided, type Draw } from '../draws/draw';
import { WithDraw } from '../draws/with-draw';
import { theRound } from '../lib/rounds';
import { useSolves } from '../solves/use-solves';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { Card } from '../ui/layout';
import { Notice } from '../ui/notice';
import { Empty } from '../ui/states';
import { AmendmentHistory, ResultHistory } from './history';
import { MatchDialog } from './match-dialog';
import { MatchList } from './match-list';
import { ScheduleRound } from './schedule-round';
import { Standings } from './standings';

const VIEWS = {
  open: 'To play',
  played: 'Played',
  bracket: 'Bracket',
  standings: 'Standings',
  history: 'History',
};

type View = keyof typeof VIEWS;

/** The published draw on the day. It is all that a scorer sees. */
export function MatchesPage(): ReactNode {
  const { publishedBracket, canOrganise } = useTournament();
  if (publishedBracket) {
    return <WithDraw id={publishedBracket.id}>{(draw) => <Matches draw={draw} />}</WithDraw>;
  }
  return (
    <Empty
      icon="trophy"
      title="No matches yet"
      actions={
        canOrganise && (
          <LinkButton to="/draw" look="primary">
            Go to the draw
          </LinkButton>
        )
      }
    >
      They appear here as soon as a draw is published.
    </Empty>
  );
}

function Matches({ draw }: { draw: Draw }): ReactNode {
  const { canOrganise } = useTournament();
  const asked = useSearchParams()[0].get('view') ?? '';
  const isOver = draw.matches.every(isDecided);
  const view = (Object.hasOwn(VIEWS, asked) ? asked : isOver ? 'standings' : 'open') as View;
  const [openId, setOpenId] = useState<string>();
  const content = useRef<HTMLDivElement>(null);
  const boxes = useMemo(() => boxesOf(draw), [draw]);

  function close(): void {
    setOpenId(undefined);
    // A match that has its result has left the list, and cannot take the focus back.
    setTimeout(
      () => document.activeElement === document.body && content.current?.focus({ preventScroll: true }),
    );
  }

  function openAt(round: number, position: number): void {
    const { id, state } = draw.matchAt(round, position);
    if (state !== 'BYE') setOpenId(id);
  }

  return (
    <>
      <Champion draw={draw} />
      {canOrganise && <RedrawOffer draw={draw} />}
      <div className="heading">
        <nav className="segments match-views" aria-label="Matches">
          {Object.entries(VIEWS).map(([each, words]) => (
            <Link key={each} to={`/matches?view=${each}`} aria-current={each === view || undefined}>
              {words}
            </Link>
          ))}
        </nav>
        {canOrganise && !isOver && view === 'open' && <ScheduleRound draw={draw} />}
      </div>
      <div ref={content} className="stack roomy" tabIndex={-1}>
        {(view === 'open' || view === 'played') && (
          <MatchList key={view} draw={draw} arePlayed={view === 'played'} onOpen={setOpenId} />
        )}
        {view === 'bracket' && (
          <Bracket
            label="The bracket"
            boxes={boxes}
            onPress={(_, round, position) => openAt(round, position)}
          />
        )}
        {view === 'standings' && <Standings draw={draw} />}
        {view === 'history' && (
          <div className="halves">
            <Card title="Results">
              <ResultHistory draw={draw} />
            </Card>
            <Card title="Changes to the draw">
              <AmendmentHistory draw={draw} />
            </Card>
          </div>
        )}
      </div>
      {openId && <MatchDialog draw={draw} id={openId} onClose={close} />}
    </>
  );
}

function Champion({ draw }: { draw: Draw }): ReactNode {
  const champion = draw.entrantOn(draw.matchAt(draw.rounds, 0).winner);
  if (!champion || champion.status === 'DISQUALIFIED') return null;
  return (
    <section className="card champion-card" aria-label="Champion">
      <span className="medallion">
        <Icon name="trophy" />
      </span>
      <div>
        <small>Champion</small>
        <h2>
          <bdi>{champion.name}</bdi>
        </h2>
      </div>
    </section>
  );
}

/** Offered where it can help: between two rounds, while a rivalry's players are both still in and not paired. */
function RedrawOffer({ draw }: { draw: Draw }): ReactNode {
  const { arrange } = useSolves();
  const { id, redrawableAfterRound: round, rivalries, matches, exits, rounds } = draw;
  if (!round || !matches.some(hasResult)) return null;
  const couldHelp = rivalries.some(
    ({ entrants, isLeftOut, state, latestRound }) =>
      (isLeftOut || state === 'LOST') &&
      (latestRound ?? rounds) > round &&
      entrants.every(({ line }) => line !== null && !exits.has(line)),
  );
  if (!couldHelp) return null;
  return (
    <Notice actions={<Button onPress={() => arrange({ near: id, redraw: true })}>Preview a redraw</Button>}>
      Some rivals are still in, and not drawn to meet. You can pair {theRound(round + 1, rounds)} afresh.
    </Notice>
  );
}
