import { useState, type ReactNode } from 'react';
import { boxOf } from '../draws/bracket/boxes';
import { isDecided, stageOf, type Draw, type Match } from '../draws/draw';
import { isFound, isolate } from '../lib/words';
import { TextField } from '../ui/fields';
import { Icon } from '../ui/icon';
import { usePages } from '../ui/pager';
import { Empty } from '../ui/states';

const PAGE_SIZE = 48;

interface MatchListProps {
  draw: Draw;
  arePlayed: boolean;
  onOpen: (id: string) => void;
}

export function MatchList({ draw, arePlayed, onOpen }: MatchListProps): ReactNode {
  const [search, setSearch] = useState('');
  const all = draw.matches
    .filter((match) => isDecided(match) === arePlayed && match.state !== 'BYE' && match.state !== 'VOID')
    .sort(arePlayed ? (a, b) => b.round - a.round : inOrderOfPlay);
  const fits = ({ entrants, venue }: Match): boolean =>
    [venue, ...entrants.map((entrant) => draw.entrantOn(entrant)?.name)].some(
      (text) => text && isFound(text, search),
    );
  const { shown, pager } = usePages(search ? all.filter(fits) : all, PAGE_SIZE);

  if (all.length === 0) {
    return arePlayed ? (
      <Empty icon="trophy" title="No results yet">
        Matches move here when they have been played.
      </Empty>
    ) : (
      <Empty icon="check" title="Every match is decided">
        A result can still be corrected, under “Played”.
      </Empty>
    );
  }

  const groups = new Map<string, Match[]>();
  for (const match of shown) {
    const title = stageOf(match, draw) + (match.state === 'WAITING' ? ', to come' : '');
    groups.set(title, [...(groups.get(title) ?? []), match]);
  }
  return (
    <>
      {(all.length > 8 || search) && (
        <TextField
          label="Find a player or a court"
          placeholder="Find a player or a court"
          type="search"
          isBare
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {shown.length === 0 && <p className="quiet-text">No match here has that name or court.</p>}
      {[...groups].map(([title, matches]) => (
        <section key={title} className="stack tight match-group">
          <h2>{title}</h2>
          <ul>
            {matches.map((match) => (
              <li key={match.id}>
                <MatchCard match={match} draw={draw} onOpen={onOpen} />
              </li>
            ))}
          </ul>
        </section>
      ))}
      {pager}
    </>
  );
}

const startOf = ({ startsAt }: Match): number => (startsAt ? Date.parse(startsAt) : Number.MAX_SAFE_INTEGER);

/** Those that can be played come first. */
const inOrderOfPlay = (a: Match, b: Match): number =>
  Number(a.state === 'WAITING') - Number(b.state === 'WAITING') ||
  a.round - b.round ||
  startOf(a) - startOf(b);

function MatchCard({ match, draw, onOpen }: Omit<MatchListProps, 'arePlayed'> & { match: Match }): ReactNode {
  const { seats, remark } = boxOf(match, draw);
  return (
    <button
      type="button"
      className={`match-card ${match.state === 'WAITING' ? 'waiting' : ''}`}
      onClick={() => onOpen(match.id)}
    >
      {seats.map(({ kind, name, tag }, side) => {
        const isOpen = kind === 'expected' || kind === 'empty';
        return (
          <span key={side} className={`match-side seat-${isOpen ? 'empty' : kind}`}>
            {side === 1 && <span className="spoken">against </span>}
            <bdi>{isOpen && match.state === 'WAITING' ? sourceOf(match, side, draw) : name}</bdi>
            {tag && !isOpen && <span className="seat-tag">{tag}</span>}
            {kind === 'won' && <Icon name="check" />}
            {kind === 'won' && <span className="spoken">won</span>}
          </span>
        );
      })}
      {(remark || match.note || match.entrantsAreRivals) && (
        <small className="match-remarks">
          {match.entrantsAreRivals && <b>★ Rivalry</b>}
          {remark && <bdi>{remark}</bdi>}
          {match.note && <bdi>{match.note}</bdi>}
        </small>
      )}
    </button>
  );
}

/** Whom a match is waiting for. */
export function sourceOf({ round, position, isThirdPlace }: Match, side: number, draw: Draw): string {
  if (isThirdPlace) return 'A beaten semi-finalist';
  const pair = draw
    .matchAt(round - 1, 2 * position + side)
    .entrants.map((entrant) => draw.entrantOn(entrant));
  return pair.every(Boolean) ? pair.map((entrant) => isolate(entrant!.name)).join(' or ') : 'To be decided';
}
