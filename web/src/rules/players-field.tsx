import type { ReactNode } from 'react';
import { useTournament } from '../tournament/use-tournament';
import { Icon } from '../ui/icon';
import { NamePicker } from '../ui/name-picker';

/** Any number of players, picked one after another. */
export function PlayersField({
  ids,
  onChange,
}: {
  ids: readonly string[];
  onChange: (ids: string[]) => void;
}): ReactNode {
  const { players, playerById } = useTournament();
  const chosen = new Set(ids);
  return (
    <div className="stack tight">
      <NamePicker
        label="Players"
        name="playerIds"
        placeholder="Type a name, and pick it"
        items={players.filter(({ id }) => !chosen.has(id))}
        onPick={({ id }) => onChange([...ids, id])}
      />
      <div className="row">
        {ids.map((id) => (
          <button
            key={id}
            type="button"
            className="chip"
            onClick={() => onChange(ids.filter((other) => other !== id))}
          >
            <span className="spoken">Take out </span>
            <bdi>{playerById.get(id)?.name}</bdi>
            <Icon name="close" />
          </button>
        ))}
      </div>
    </div>
  );
}
