import type { ReactNode } from 'react';
import { StandingsDocument } from '../api/generated';
import { STATUS_TAGS } from '../draws/bracket/boxes';
import type { Draw } from '../draws/draw';
import { useAbout } from '../draws/with-draw';
import { roundName } from '../lib/rounds';
import { Badge } from '../ui/notice';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

export function Standings({ draw }: { draw: Draw }): ReactNode {
  return (
    <Loaded reading={useAbout(draw, StandingsDocument, {})}>
      {({ bracket }) => (
        <div className="card">
          <Table
            label="Standings"
            headings={['Place', 'Player', 'Reached', 'Wins']}
            rows={bracket?.standings ?? []}
            cells={({ place, entrant: { name, status }, round, wins }) => [
              place ?? (status === 'ENTERED' ? <Badge tone="good">Still in</Badge> : '–'),
              <>
                <bdi className="item-title">{name}</bdi>
                <small>{STATUS_TAGS[status]}</small>
              </>,
              roundName(round, draw.rounds),
              wins,
            ]}
          />
        </div>
      )}
    </Loaded>
  );
}
