import { v7 as newId } from 'uuid';
import type { Caller } from '../../accounts/access';
import { LIMITS } from '../../model/limits';
import { nameKey, quote } from '../../model/names';
import { isChanceGoal } from '../../model/goals';
import { InputReader } from '../../model/reading/input-reader';
import type { Database } from '../../platform/database';
import type { Draft } from '../setup/check-setup';
import type { PlayerRow, Setup } from '../setup/setup';
import { playerLookup, type PlayerView } from '../setup/views';
import { editSetup, type Edit } from './edit-setup';
import { givenOr, pickRows, withoutRows } from './rows';

export interface PlayerFields {
  readonly name?: string | null;
  readonly rating?: number | null;
  readonly labels?: readonly { readonly name: string; readonly value: string }[] | null;
  readonly rank?: number | null;
}

export async function addPlayers(
  db: Database,
  caller: Caller,
  input: Edit & { readonly players: readonly PlayerFields[] },
): Promise<PlayerView[]> {
  new InputReader().list('players', input.players, LIMITS.players);
  const blanks = input.players.map((): PlayerRow => ({ id: newId(), name: '', rating: null, labels: {} }));
  const setup = await editSetup(db, caller, input, (before) =>
    changePlayers({ ...before, players: [...before.players, ...blanks] }, blanks, input.players),
  );
  return blanks.map(({ id }) => id).map(playerLookup(setup));
}

export async function updatePlayers(
  db: Database,
  caller: Caller,
  input: Edit & { readonly players: readonly (PlayerFields & { readonly playerId: string })[] },
): Promise<PlayerView[]> {
  const ids = input.players.map(({ playerId }) => playerId);
  const setup = await editSetup(db, caller, input, (before) => {
    const chosen = pickRows(before.players, 'player', ids, (index) => `players[${index}].playerId`);
    return changePlayers(before, chosen, input.players);
  });
  return ids.map(playerLookup(setup));
}

/** What is about a player goes with them: their upsets and rivalries, their place in a group, the required title. */
export function removePlayers(
  db: Database,
  caller: Caller,
  input: Edit & { readonly playerIds: readonly string[] },
): Promise<Setup> {
  return editSetup(db, caller, input, (before) => {
    const gone = new Set<string | null>(input.playerIds);
    const stays = (id: string | null): boolean => !gone.has(id);
    const setup: Setup = {
      ...before,
      championId: stays(before.championId) ? before.championId : null,
      players: withoutRows(before.players, 'player', input.playerIds, 'playerIds'),
      upsets: before.upsets.filter(({ winnerId, loserId }) => stays(winnerId) && stays(loserId)),
      rivalries: before.rivalries.filter(({ firstId, secondId }) => stays(firstId) && stays(secondId)),
      apartRules: before.apartRules
        .map((rule) => ({ ...rule, playerIds: rule.playerIds.filter(stays) }))
        .filter(({ label, playerIds }) => label !== null || playerIds.length >= 2),
    };
    return { setup };
  });
}

/** Gives `chosen[i]` the fields of `changes[i]`, all at once, so that two players can swap names or ranks. */
function changePlayers(setup: Setup, chosen: readonly PlayerRow[], changes: readonly PlayerFields[]): Draft {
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
    }
    const labels =
      change.labels === undefined ? old.labels : readLabels(reader, `${path}.labels`, change.labels);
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
  return { setup: { ...setup, players }, paths };
}

function readLabels(
  reader: InputReader,
  path: string,
  labels: PlayerFields['labels'],
): Record<string, string> {
  const byName = new Map<string, string>();
  for (const { name, value } of labels ?? []) {
    if (byName.has(name)) reader.fault(path, `The label ${quote(name)} is given twice. Keep one.`);
    byName.set(name, value);
  }
  return Object.fromEntries(byName);
}
