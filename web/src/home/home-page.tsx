import './home.css';
import { useState, type ReactNode } from 'react';
import { Redirect, useSearchParams } from 'wouter';
import { TournamentsDocument } from '../api/generated';
import { useRead } from '../api/use-read';
import { Button } from '../ui/button';
import { SelectField, TextField } from '../ui/fields';
import { Page } from '../ui/layout';
import { useCursor } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { NewTournament, OpenArchive, OpenSample } from './new-tournament';
import { TournamentTile } from './tournament-tile';

const FILTERS = {
  All: {},
  Published: { isPublished: true },
  'Not published': { isPublished: false },
  'Owned by you': { role: 'OWNER' },
} as const;

type Filter = keyof typeof FILTERS;

/** A few tiles need no search. */
const FEW = 6;

export function HomePage(): ReactNode {
  const [isCreating, setCreating] = useState(false);
  const [search, setSearch] = useState('');
  const [filter, setFilter] = useState<Filter>('All');
  const [query] = useSearchParams();
  const { after, pager, rewind } = useCursor();
  const reading = useRead(TournamentsDocument, { after, nameContains: search.trim(), ...FILTERS[filter] });
  const [wasNarrowed, setNarrowed] = useState(false);

  const listed = reading.data?.tournaments.nodes;
  // Someone who has just signed up by invitation has that one tournament.
  if (query.has('invited') && listed?.[0]) return <Redirect to={`/tournaments/${listed[0].id}`} replace />;

  function narrow(apply: () => void): void {
    apply();
    rewind();
    setNarrowed(true);
  }

  const isFirstVisit = listed?.length === 0 && !wasNarrowed;
  const starts = (
    <>
      <OpenSample />
      <Button look="primary" icon="plus" onPress={() => setCreating(true)}>
        New tournament
      </Button>
    </>
  );
  return (
    <Page title="Your tournaments" actions={listed && !isFirstVisit && starts}>
      {(wasNarrowed || after || (listed?.length ?? 0) > FEW) && (
        <div className="row">
          <TextField
            label="Search by name"
            placeholder="Search by name"
            type="search"
            isBare
            value={search}
            onChange={({ target }) => narrow(() => setSearch(target.value))}
          />
          <SelectField
            label="Show"
            isBare
            options={(Object.keys(FILTERS) as Filter[]).map((name) => [name, name])}
            value={filter}
            onChoose={(chosen) => narrow(() => setFilter(chosen))}
          />
        </div>
      )}
      <Loaded reading={reading}>
        {({ tournaments: { nodes, pageInfo } }) =>
          isFirstVisit ? (
            <div className="card">
              <Empty icon="bracket" title="Make your first draw" actions={starts}>
                Bring a list of names, and share the bracket in two minutes. Or look around a sample first.
              </Empty>
            </div>
          ) : (
            <>
              {nodes.length === 0 && <p className="quiet-text">No tournament fits that.</p>}
              <ul className="tiles">
                {nodes.map((tournament) => (
                  <TournamentTile key={tournament.id} tournament={tournament} />
                ))}
              </ul>
              {pager(pageInfo)}
            </>
          )
        }
      </Loaded>
      <OpenArchive />
      {isCreating && <NewTournament onClose={() => setCreating(false)} />}
    </Page>
  );
}
