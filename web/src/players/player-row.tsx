import { useSortable } from '@dnd-kit/sortable';
import { useRef, type ReactNode } from 'react';
import { UpdatePlayersDocument, type PlayerChangeInput, type PlayerFragment } from '../api/generated';
import { readNumber, readWholeNumber } from '../lib/numbers';
import { createQueue } from '../lib/queue';
import { capitalise } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { TextSetting } from '../ui/text-setting';
import { useRemovePlayers } from './use-remove-players';

/** Cells are saved one after another, so that a quick typist's own edits never clash. */
const inTurn = createQueue();

export function PlayerRow({
  player,
  columns,
}: {
  player: PlayerFragment;
  columns: readonly string[];
}): ReactNode {
  const { version, canOrganise, edit } = useTournament();
  const { id, name, rank, rating, labels } = player;
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } =
    useSortable({ id });
  const remove = useRemovePlayers();
  const cell = { isBare: true, readOnly: !canOrganise };

  const latest = useRef({ version, labels });
  latest.current = { version, labels };

  const update = (fields: Omit<PlayerChangeInput, 'playerId'>): Promise<unknown> =>
    inTurn(() => edit(UpdatePlayersDocument, { players: [{ playerId: id, ...fields }] }));

  /** A doubles pair has two clubs, with a semicolon between them. */
  function setLabel(label: string, text: string): Promise<unknown> {
    const values = text
      .split(';')
      .map((value) => value.trim())
      .filter(Boolean);
    return inTurn(() => {
      const others = latest.current.labels.filter((other) => other.name !== label);
      const all = [...others, ...values.map((value) => ({ name: label, value }))];
      // All of a player's labels are replaced at once, which must not undo a change that has not been seen here.
      const expectedVersion = latest.current.version;
      return edit(UpdatePlayersDocument, { players: [{ playerId: id, labels: all }], expectedVersion });
    });
  }

  return (
    <tr
      ref={setNodeRef}
      className={isDragging ? 'dragged' : undefined}
      style={{ transform: transform ? `translateY(${transform.y}px)` : undefined, transition }}
    >
      {canOrganise && (
        <td className="tool">
          <button
            ref={setActivatorNodeRef}
            className="button quiet square grip"
            aria-label={`Move ${name}`}
            {...attributes}
            {...listeners}
          >
            <Icon name="grip" />
          </button>
        </td>
      )}
      <td className="rank">
        <TextSetting
          {...cell}
          label={`Number of ${name}`}
          inputMode="numeric"
          value={String(rank)}
          save={async (text) => update({ rank: readWholeNumber(text, '') ?? rank })}
        />
      </td>
      <td className="name">
        <TextSetting
          {...cell}
          label={`Name of ${name}`}
          value={name}
          save={(text) => update({ name: text })}
        />
      </td>
      <td className="rating">
        <TextSetting
          {...cell}
          label={`Rating of ${name}`}
          placeholder="Rating"
          inputMode="decimal"
          value={String(rating ?? '')}
          save={async (text) => update({ rating: readNumber(text, '') })}
        />
      </td>
      {columns.map((label) => (
        <td key={label} className="label">
          <TextSetting
            {...cell}
            label={`${capitalise(label)} of ${name}`}
            placeholder={capitalise(label)}
            value={labels.flatMap((each) => (each.name === label ? each.value : [])).join('; ')}
            save={(text) => setLabel(label, text)}
          />
        </td>
      ))}
      {canOrganise && (
        <td className="tool">
          <Button look="quiet" icon="trash" label={`Remove ${name}`} onPress={() => remove([player])} />
        </td>
      )}
    </tr>
  );
}
