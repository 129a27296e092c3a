import './rules.css';
import type { ReactNode } from 'react';
import { count } from '../lib/words';
import { StartButtons } from '../solves/start-buttons';
import { useTournament } from '../tournament/use-tournament';
import { TooFewPlayers } from '../players/too-few-players';
import { Advanced } from './advanced';
import { ApartRules } from './apart-rules';
import { EventKind } from './event-kind';
import { PlaceRules } from './place-rules';
import { Rivalries } from './rivalries';
import { Upsets } from './upsets';

export function RulesPage(): ReactNode {
  const { players, rounds, placeRules, canOrganise } = useTournament();
  if (players.length < 2) return <TooFewPlayers />;
  const byes = 2 ** rounds - players.length;
  return (
    <div className="narrow stack roomy">
      <EventKind />
      <ApartRules />
      <Rivalries />
      {placeRules.length > 0 && <PlaceRules />}
      <details className="advanced">
        <summary>Advanced</summary>
        <div className="stack roomy">
          <Advanced />
          {placeRules.length === 0 && <PlaceRules />}
          <Upsets />
        </div>
      </details>
      {canOrganise && (
        <div className="foot-bar">
          <span className="quiet-text aside-text">
            {count(rounds, 'round')}, {count(byes, 'bye')}
          </span>
          <StartButtons />
        </div>
      )}
    </div>
  );
}
