import { v7 as newId } from 'uuid';
import { LIMITS } from '../../model/limits';
import { nameKey, quote } from '../../model/names';
import { isChanceGoal } from '../../model/goals';
import { InputReader } from '../../model/reading/input-reader';
import type { Draft } from '../setup/check-setup';
import { NO_ROWS, type PlayerRow, type Setup } from '../setup/setup';
import { playerLookup, type PlayerView } from '../setup/views';
import type { EditKind } from './edit-kind';
import { givenOr, pickRows, withoutRows } from './rows';

export interface PlayerFields {
  readonly name?: string | null;
  readonly rating?: number | null;
  readonly labels?: readonly { readonly name: string; readonly value: string }[] | null;
  readonly rank?: number | null;
}

type PlayerChange = PlayerFields & { readonly playerId: string };

export const addPlayers: EditKind<{ readonly players: readonly PlayerFields[] }, PlayerView[]> = {
  scope: () => ({ upsets: NO_ROWS, rivalries: NO_ROWS, apartRules: NO_ROWS }),
  apply(before, { players }) {
    new InputReader().list('players', players, LIMITS.players);
    const blanks = players.map((): PlayerRow => ({ id: newId(), name: '', rating: null, labels: {} }));
    return changePlayers({ ...before, players: [...before.players, ...blanks] }, blanks, players);
  },
};

export const updatePlayers: EditKind<{ readonly players: readonly PlayerChange[] }, PlayerView[]> = {
  // A keep-apart rule needs somebody to have its label.
  scope: ({ players }) => ({
    upsets: NO_ROWS,
    rivalries: NO_ROWS,
    apartRules: players.some(({ labels }) => labels !== undefined) ? undefined : NO_ROWS,
  }),
  apply(before, { players }) {
    const ids = players.map(({ playerId }) => playerId);
    const chosen = pickRows(before.players, 'player', ids, (index) => `players[${index}].playerId`);
    return changePlayers(before, chosen, players);
  },
};

/** What is about a player goes with them: their upsets and rivalries, their place in a rule, the required title. */
export const removePlayers: EditKind<{ readonly playerIds: readonly string[] }> = {
  // The database removes their upsets. Every other rule may name a round or a line that a smaller bracket lacks.
  scope: () => ({ upsets: NO_ROWS }),
  apply(before, input) {
    const gone = new Set<string | null>(input.playerIds);
    const stays = (id: string | null): boolean => !gone.has(id);
    const setup: Setup = {
      ...before,
      championId: stays(before.championId) ? before.championId : null,
      players: withoutRows(before.players, 'player', input.playerIds, 'playerIds'),
      rivalries: before.rivalries.filter(({ firstId, secondId }) => stays(firstId) && stays(secondId)),
      apartRules: before.apartRules
        .map((rule) => ({ ...rule, playerIds: rule.playerIds.filter(stays) }))
        .filter(({ label, playerIds }) => label !== null || playerIds.length >= 2),
      rules: before.rules
        .filter(({ playerIds }) => playerIds.length === 0 || playerIds.some(stays))
        .map((rule) => ({ ...rule, playerIds: rule.playerIds.filter(stays) })),
    };
    return { setup };
  },
};

/** Gives `chosen[i]` the fields of `changes[i]`, all at once, so that two players can swap names or ranks. */
function changePlayers(
  setup: Setup,
  chosen: readonly PlayerRow[],
  changes: readonly PlayerFields[],
): Draft & { result: PlayerView[] } {
  const reader = new InputReader();
  const paths = new Map(chosen.map(({ id }, index) => [id, `players[${index}]`]));
  const holders = new Map(
    setup.players.filter(({ id }) => !paths.has(id)).map(({ name }) => [nameKey(name), name]),
  );
  const changed = new Map<string, PlayerRow>();
  const idAtRank = new Map<number, string>();
  const count = setup.players.length;

  chosen.forEach((old, index) => {
    const change = changes[index];
    const path = `players[${index}]`;
    const name = reader.name(`${path}.name`, change.name ?? old.name) ?? '';
    const holder = name && holders.get(nameKey(name));
    if (holder) {
      reader.fault(`${path}.name`, `There is already a player called ${quote(holder)}. Choose another name.`);
    }
    holders.set(nameKey(name), name);

    const rank = reader.number(
      `${path}.rank`,
      change.rank,
      `a rank from 1 to ${count}`,
      (n) => n >= 1 && n <= count,
    );
    if (rank !== undefined) {
      if (idAtRank.has(rank)) {
        reader.fault(`${path}.rank`, `Two players cannot both be ranked ${rank}. Change one.`);
      }
      idAtRank.set(rank, old.id);
    }
    const rating = givenOr(change.rating, old.rating);
    if (rating === null && isChanceGoal(setup.goal)) {
      const message = `The goal ${setup.goal} needs a rating for every player. Give one, or change the goal first.`;
      reader.fault(`${path}.rating`, message);
    } else if (rating === null && setup.predictions === 'RATINGS') {
      const message =
        'Predictions from RATINGS need a rating for every player. Give one, or predict by RANKING first.';
      reader.fault(`${path}.rating`, message);
    }
    const labels = change.labels === undefined ? old.labels : gatherLabels(change.labels);
    changed.set(old.id, { id: old.id, name, rating, labels });
  });
  reader.finish();

  const placed = new Set(idAtRank.values());
  const others = setup.players.filter(({ id }) => !placed.has(id)).reverse();
  const players = setup.players.map((_, index) => {
    const id = idAtRank.get(index + 1);
    if (id !== undefined) return changed.get(id)!;
    const next = others.pop()!;
    return changed.get(next.id) ?? next;
  });
  const after = { ...setup, players };
  return { setup: after, paths, result: chosen.map(({ id }) => id).map(playerLookup(after)) };
}

/** A name that is given several times has all of those values. */
function gatherLabels(labels: PlayerFields['labels']): PlayerRow['labels'] {
  const byName = new Map<string, string | string[]>();
  for (const { name, value } of labels ?? []) {
    const earlier = byName.get(name);
    byName.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(byName);
}
