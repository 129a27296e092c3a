import { useState, type ReactNode } from 'react';
import { change } from '../api/client';
import { RelinkEntrantsDocument } from '../api/generated';
import { count, isolate } from '../lib/words';
import { useSolves } from '../solves/use-solves';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { SelectField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Notice } from '../ui/notice';
import { hasResult, type Draw } from './draw';

/** What stands between a draw and the tournament as it is now, and what to do about it. */
export function DrawNotices({ draw, pinCount }: { draw: Draw; pinCount: number }): ReactNode {
  const { canOrganise } = useTournament();
  const nearId = draw.solveJob?.nearId;
  return (
    <>
      {canOrganise && nearId && !draw.publishedAt && (
        <Notice actions={<LinkButton to={`/draws/${draw.id}/into/${nearId}`}>See the preview</LinkButton>}>
          This is a proposal for changing another draw.
        </Notice>
      )}
      {canOrganise && draw.isStale && <Unlinked draw={draw} />}
      {draw.isStale && <Stale draw={draw} pinCount={pinCount} />}
    </>
  );
}

function Stale({ draw, pinCount }: { draw: Draw; pinCount: number }): ReactNode {
  const { canOrganise } = useTournament();
  const { arrange } = useSolves();
  const isDraft = !draw.publishedAt && !draw.matches.some(hasResult);
  const actions = canOrganise && (
    <>
      <Button onPress={() => arrange({ near: draw.id })}>Mend it</Button>
      {isDraft && (
        <Button onPress={() => arrange()}>{pinCount > 0 ? 'Arrange the rest' : 'Arrange anew'}</Button>
      )}
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      {pinCount > 0 && `${count(pinCount, 'player is', 'players are')} pinned. `}
      The players or rules have changed since this draw was made.
      {canOrganise && ' Mending moves as few as it can, and shows you first.'}
    </Notice>
  );
}

/** More than this many are linked by their names alone. */
const MOST_ASKED = 40;

/** Players who were removed and added again are strangers to the draw until they are linked to their lines. */
function Unlinked({ draw }: { draw: Draw }): ReactNode {
  const { players } = useTournament();
  const [isOpen, setOpen] = useState(false);
  const linked = new Set(draw.slots.map((entrant) => entrant?.playerId));
  const entrants = draw.slots.flatMap((entrant) => (entrant && entrant.playerId === null ? [entrant] : []));
  const strangers = players.filter(({ id }) => !linked.has(id));
  if (entrants.length === 0 || strangers.length === 0) return null;
  const asked = entrants.length > MOST_ASKED ? [] : entrants;

  function link(values: Values): Promise<unknown> {
    const chosen = asked.flatMap(({ id }) => (values[id] ? [{ entrantId: id, playerId: values[id] }] : []));
    const links = asked.length > 0 ? chosen : null;
    return change(RelinkEntrantsDocument, {
      input: { bracketId: draw.id, expectedVersion: draw.version, links },
    });
  }

  return (
    <Notice tone="warning" actions={<Button onPress={() => setOpen(true)}>Say who is who…</Button>}>
      {count(entrants.length, 'name in this draw is', 'names in this draw are')} no longer among the players.
      Were they removed and added again?
      {isOpen && (
        <FormDialog title="Who is who" action="Link them" onSubmit={link} onClose={() => setOpen(false)}>
          <p>
            Nobody moves, and results stay.
            {asked.length === 0 && ' Each is linked to the player of the same name.'}
          </p>
          {asked.map(({ id, name }) => (
            <SelectField
              key={id}
              label={`${isolate(name)} is now`}
              name={id}
              options={[['', 'Nobody'], ...strangers.map((player) => [player.id, player.name] as const)]}
              defaultValue={strangers.find((player) => player.name === name)?.id}
            />
          ))}
        </FormDialog>
      )}
    </Notice>
  );
}
