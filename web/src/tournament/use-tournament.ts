import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { createContext, useContext } from 'react';
import { change } from '../api/client';
import type { PlayerFragment, SetupFragment } from '../api/generated';
import { roundsFor } from '../lib/rounds';

/** The tournament that is open, with what every screen works out from it. */
export interface Tournament extends SetupFragment {
  readonly rounds: number;
  /** The names of its players' labels, such as "club". */
  readonly labels: readonly string[];
  readonly playerById: ReadonlyMap<string, PlayerFragment>;
  readonly namesOf: (players: readonly { id: string }[]) => string[];
  readonly canReport: boolean;
  readonly canOrganise: boolean;
  readonly isOwner: boolean;
  /** Runs a mutation whose input names this tournament. */
  readonly edit: <Data, Input extends { tournamentId: string }>(
    mutation: TypedDocumentNode<Data, { input: Input }>,
    input: NoInfer<Omit<Input, 'tournamentId'>>,
  ) => Promise<Data>;
}

export function tournamentOf(setup: SetupFragment): Tournament {
  const { id, players, myRole } = setup;
  const playerById = new Map(players.map((player) => [player.id, player]));
  return {
    ...setup,
    rounds: roundsFor(players.length),
    labels: [...new Set(players.flatMap(({ labels }) => labels.map(({ name }) => name)))],
    playerById,
    namesOf: (some) => some.flatMap((player) => playerById.get(player.id)?.name ?? []),
    canReport: myRole !== 'VIEWER',
    canOrganise: myRole === 'ORGANISER' || myRole === 'OWNER',
    isOwner: myRole === 'OWNER',
    edit: (mutation, input) => change(mutation, { input: { ...input, tournamentId: id } as never }),
  };
}

export const TournamentContext = createContext<Tournament | undefined>(undefined);

export const useTournament = (): Tournament => useContext(TournamentContext)!;
