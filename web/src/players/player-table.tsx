import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
  type Announcements,
  type DragEndEvent,
} from '@dnd-kit/core';
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { useState, type ReactNode } from 'react';
import { UpdatePlayersDocument, type PlayerFragment } from '../api/generated';
import { useAction } from '../api/use-action';
import { capitalise } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { toastFailure } from '../ui/toast';
import { PlayerRow } from './player-row';

interface PlayerTableProps {
  players: PlayerFragment[];
  /** The labels to show. */
  columns: readonly string[];
}

export function PlayerTable({ players, columns }: PlayerTableProps): ReactNode {
  const { playerById, canOrganise, edit } = useTournament();
  // The order that is being saved, so that a dropped row stays where it was dropped.
  const [dropped, setDropped] = useState<PlayerFragment[]>();
  const { run } = useAction(toastFailure);
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const playerAt = ({ id }: { id: string | number }): PlayerFragment => playerById.get(String(id))!;

  async function drop({ active, over }: DragEndEvent): Promise<void> {
    if (!over || over.id === active.id) return;
    const [from, to] = [active, over].map(({ id }) => players.findIndex((player) => player.id === id));
    setDropped(arrayMove(players, from, to));
    const move = { playerId: playerAt(active).id, rank: playerAt(over).rank };
    await edit(UpdatePlayersDocument, { players: [move] }).finally(() => setDropped(undefined));
  }

  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up ${playerAt(active).name}.`,
    onDragOver: ({ over }) => (over ? `Number ${playerAt(over).rank}.` : undefined),
    onDragEnd: ({ active, over }) =>
      `${playerAt(active).name} is now number ${playerAt(over ?? active).rank}.`,
    onDragCancel: () => 'Nothing was moved.',
  };

  const rows = dropped ?? players;
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements }}
      onDragEnd={(event) => void run(() => drop(event))}
    >
      <SortableContext items={rows} strategy={verticalListSortingStrategy}>
        <div className="scroller">
          <table className="table players">
            <thead>
              <tr>
                {canOrganise && (
                  <th className="tool">
                    <span className="spoken">Move</span>
                  </th>
                )}
                <th className="rank">No.</th>
                <th className="name">Name</th>
                <th className="rating">Rating</th>
                {columns.map((label) => (
                  <th key={label} className="label">
                    {capitalise(label)}
                  </th>
                ))}
                {canOrganise && (
                  <th className="tool">
                    <span className="spoken">Remove</span>
                  </th>
                )}
              </tr>
            </thead>
            <tbody>
              {rows.map((player) => (
                <PlayerRow key={player.id} player={player} columns={columns} />
              ))}
            </tbody>
          </table>
        </div>
      </SortableContext>
    </DndContext>
  );
}
