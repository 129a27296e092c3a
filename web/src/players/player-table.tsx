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
import type { ReactNode } from 'react';
import { UpdatePlayersDocument, type PlayerChangeInput, type PlayerFragment } from '../api/generated';
import { capitalise } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { FieldError } from '../ui/fields';
import { useSetting } from '../ui/settings';
import { PlayerRow } from './player-row';

interface PlayerTableProps {
  players: PlayerFragment[];
  /** The labels to show. */
  columns: readonly string[];
}

export function PlayerTable({ players, columns }: PlayerTableProps): ReactNode {
  const { canOrganise, edit } = useTournament();
  // A dropped row stays where it was dropped while its move is saved.
  const { shown, choose, error } = useSetting<{ rows: PlayerFragment[]; moves: PlayerChangeInput[] }>({
    value: { rows: players, moves: [] },
    save: ({ moves }) => edit(UpdatePlayersDocument, { players: moves }),
  });
  const { rows } = shown;
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const indexOf = ({ id }: { id: string | number }): number => rows.findIndex((player) => player.id === id);
  // Another organiser may remove a player who is being dragged.
  const playerAt = (row: { id: string | number }): PlayerFragment | undefined => rows[indexOf(row)];

  function drop({ active, over }: DragEndEvent): void {
    const [from, to] = [indexOf(active), indexOf(over ?? active)];
    if (from === to || Math.min(from, to) < 0) return;
    choose({
      rows: arrayMove(rows, from, to).map((player, index) => ({ ...player, rank: rows[index].rank })),
      moves: [{ playerId: rows[from].id, rank: rows[to].rank }],
    });
  }

  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up ${playerAt(active)?.name}.`,
    onDragOver: ({ over }) => (over ? `Number ${playerAt(over)?.rank}.` : undefined),
    onDragEnd: ({ active, over }) =>
      `${playerAt(active)?.name} is now number ${playerAt(over ?? active)?.rank}.`,
    onDragCancel: () => 'Nothing was moved.',
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements }}
      onDragEnd={drop}
    >
      {error && <FieldError>{error}</FieldError>}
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
