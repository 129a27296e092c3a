import './matches.css';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { outcomeOf, scheduleOf } from '../draws/bracket/boxes';
import { hasResult, isDecided, stageOf, type Draw, type Match } from '../draws/draw';
import { isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Dialog, type Closable } from '../ui/dialog';
import { ResultHistory } from './history';
import { sourceOf } from './match-list';
import { ResultForm } from './result-form';
import { ScheduleForm } from './schedule-form';

/** One match, with as much to do about it as the user's role allows. */
export function MatchDialog({ draw, id, onClose }: Closable & { draw: Draw; id: string }): ReactNode {
  const { canReport, canOrganise } = useTournament();
  const [showsHistory, setShowsHistory] = useState(false);
  const match = draw.matchById.get(id);
  // A match for third place can be dropped while it is open here.
  if (!match) return null;
  const takesResult = canReport && draw.publishedAt !== null && (match.state === 'READY' || hasResult(match));
  const entrants = match.entrants.flatMap((entrant) => draw.entrantOn(entrant) ?? []);
  const about = [scheduleOf(match), match.note].filter(Boolean).map((text) => isolate(text!));

  return (
    <Dialog title={stageOf(match, draw)} onClose={onClose}>
      {about.length > 0 && <p className="quiet-text">{about.join(' · ')}</p>}
      {takesResult ? <ResultForm {...{ draw, match, onClose }} /> : <Standing draw={draw} match={match} />}
      <div className="match-more">
        {canOrganise && (
          <details open={!takesResult && !isDecided(match)}>
            <summary>Time, court and note</summary>
            <ScheduleForm match={match} onClose={onClose} />
          </details>
        )}
        {canOrganise && entrants.length > 0 && (
          <details>
            <summary>Withdraw, replace or swap a player</summary>
            <div className="row">
              {entrants.map(({ line, name }) => (
                <Link
                  key={line}
                  className="button plain"
                  to={`/draws/${draw.id}?line=${line}`}
                  onClick={onClose}
                >
                  <bdi>{name}</bdi>
                </Link>
              ))}
            </div>
          </details>
        )}
        {hasResult(match) && (
          <details onToggle={({ currentTarget }) => setShowsHistory(currentTarget.open)}>
            <summary>Who entered it</summary>
            {showsHistory && <ResultHistory draw={draw} matchId={id} />}
          </details>
        )}
      </div>
    </Dialog>
  );
}

function Standing({ draw, match }: { draw: Draw; match: Match }): ReactNode {
  const winner = draw.entrantOn(match.winner);
  const sides = match.entrants.map(
    (entrant, side) =>
      draw.entrantOn(entrant)?.name ?? (isDecided(match) ? 'Nobody' : sourceOf(match, side, draw)),
  );
  const outcome = [winner && `${isolate(winner.name)} went through`, outcomeOf(match)]
    .filter(Boolean)
    .join(' · ');
  return (
    <div>
      <p className="item-title">
        <bdi>{sides[0]}</bdi> <span className="quiet-text">v</span> <bdi>{sides[1]}</bdi>
      </p>
      <p className="quiet-text">
        {outcome || (draw.publishedAt ? '' : 'Only the published draw takes results.')}
      </p>
    </div>
  );
}
