import { useState, type ReactNode } from 'react';
import { AddPlayersDocument } from '../api/generated';
import { readNumber } from '../lib/numbers';
import { isolate } from '../lib/words';
import { useTournament, type Tournament } from '../tournament/use-tournament';
import { FormDialog, type Closable } from '../ui/dialog';
import { SelectField, TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import type { Draw } from './draw';
import type { Amendments } from './use-amendments';

interface PlacePlayerProps extends Closable {
  draw: Draw;
  line: number;
  place: Amendments['place'];
}

/** Gives a line to a reserve, a lucky loser, or someone who is new to the tournament. */
export function PlacePlayer({ draw, line, place, onClose }: PlacePlayerProps): ReactNode {
  const tournament = useTournament();
  const { players, playerById, labels, edit } = tournament;
  const [playerId, setPlayerId] = useState('');
  const outgoing = draw.entrantOn({ line });
  const isRated = players.every(({ rating }) => rating !== null);

  async function enter(values: Values): Promise<{ id: string; name: string }> {
    const given = labels.map((name, index) => ({ name, value: values[`label${index}`].trim() }));
    const player = {
      name: values.name,
      rating: readNumber(values.rating ?? '', 'rating'),
      labels: given.filter(({ value }) => value),
    };
    const [added] = (await edit(AddPlayersDocument, { players: [player] })).addPlayers;
    // If the line is then refused, the next try must not add them again.
    setPlayerId(added.id);
    return added;
  }

  return (
    <FormDialog
      title={outgoing ? `Replace ${isolate(outgoing.name)}` : `Add a player on line ${line}`}
      action={outgoing ? 'Replace' : 'Add'}
      onSubmit={async (values) => place(line, playerById.get(playerId) ?? (await enter(values)))}
      onClose={onClose}
    >
      <SelectField
        label="Who takes the line"
        name="playerId"
        options={[['', 'Someone new'], ...candidatesFor(draw, tournament)]}
        value={playerId}
        onChoose={setPlayerId}
        hint="Nobody else moves."
      />
      {!playerId && (
        <>
          <TextField label="Name" name="name" required />
          <div className="columns">
            {labels.map((label, index) => (
              <TextField key={label} label={`Their ${isolate(label)}`} name={`label${index}`} />
            ))}
            {isRated && (
              <TextField
                label="Rating"
                name="rating"
                inputMode="decimal"
                hint="Without one, no chances are shown."
              />
            )}
          </div>
        </>
      )}
    </FormDialog>
  );
}

/** Those who have no line, and then those who have lost on theirs. */
function candidatesFor({ slots, exits }: Draw, { players }: Tournament): [id: string, words: string][] {
  const entrants = slots.filter((entrant) => entrant !== null);
  const drawn = new Set(entrants.map(({ playerId }) => playerId));
  const barred = new Set(
    entrants
      .filter(({ line, status }) => status !== 'ENTERED' || !exits.has(line!))
      .map(({ playerId }) => playerId),
  );
  return players
    .filter(({ id }) => !barred.has(id))
    .sort((a, b) => Number(drawn.has(a.id)) - Number(drawn.has(b.id)))
    .map(({ id, name }) => [id, drawn.has(id) ? `${isolate(name)}, as a lucky loser` : name]);
}
