import { uniqueNamer } from '../../model/names';
import type { PlayerEntry } from '../../model/problem-file';
import { predictionsOf } from '../setup/predictions-of';
import { pairKey, ranksById, type Setup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import type { DrawSnapshot } from '../snapshot';
import { nameIn, type OpenDraw } from './draft';

/**
 * The draw's snapshot with one more of the tournament's players, listed last so that nobody's number changes. They
 * bring their rating, labels, predictions, rivalries and rules as the tournament has them now, and nothing else of it
 * comes along. A player whom the snapshot already has brings only their new rivalries.
 */
export function admitPlayer({ snapshot, saved }: OpenDraw, setup: Setup, playerId: string): DrawSnapshot {
  const now = toProblemFile(setup);
  const { problem } = snapshot;
  const rankNow = ranksById(setup.players);
  const entry = now.players[rankNow.get(playerId)!] as PlayerEntry;
  const isNew = !snapshot.playerIds.includes(playerId);
  const playerIds = isNew ? [...snapshot.playerIds, playerId] : snapshot.playerIds;
  const names = problem.players.map(nameIn);
  if (isNew) names.push(uniqueNamer(names)(entry.name));

  // The snapshot has the names of its own time.
  const drawnName = new Map(
    playerIds.flatMap((id, rank) =>
      rankNow.has(id) ? [[setup.players[rankNow.get(id)!].name, names[rank]]] : [],
    ),
  );
  const restated = <Entry extends object>(entries: readonly Entry[] | undefined, least: number): Entry[] =>
    (entries ?? []).flatMap((rule) => {
      const { players: given = [] } = rule as { players?: string[] };
      const players = given.flatMap((name) => drawnName.get(name) ?? []);
      return given.includes(entry.name) && players.length >= least ? [{ ...rule, players }] : [];
    });

  const known = new Set(
    saved.draw.problem.rivalries.map(({ winner, loser }) => pairKey(playerIds[winner], playerIds[loser])),
  );
  const rivalries = setup.rivalries.flatMap(({ id, firstId, secondId }, index) =>
    known.has(pairKey(firstId, secondId))
      ? []
      : restated([now.rivalries![index]], 2).map((rivalry) => ({ id, rivalry })),
  );
  const withRivalries = {
    ...snapshot,
    problem: {
      ...problem,
      rivalries: [...(problem.rivalries ?? []), ...rivalries.map(({ rivalry }) => rivalry)],
    },
    rivalryIds: [...snapshot.rivalryIds, ...rivalries.map(({ id }) => id)],
  };
  if (!isNew) return withRivalries;

  const name = names.at(-1)!;
  const predictions = predictionsOf(setup);
  const upsets = saved.drawnFor.problem.players.flatMap(({ rating }, rank): [string, string][] => {
    const isHigherRated = (entry.rating ?? -Infinity) > (rating ?? Infinity);
    const rankOfOther = rankNow.get(playerIds[rank]);
    const wins =
      rankOfOther === undefined ? isHigherRated : predictions.beats(rankNow.get(playerId)!, rankOfOther);
    if (wins === (problem.predictions === 'RATINGS' && isHigherRated)) return [];
    return [wins ? [name, names[rank]] : [names[rank], name]];
  });
  const { size } = saved.draw.problem;
  const places = restated(now.places, 1)
    .map((place) => ({ ...place, players: [name], lines: place.lines.filter((line) => line <= size) }))
    .filter(({ lines }) => lines.length > 0);
  return {
    ...withRivalries,
    playerIds,
    problem: {
      ...withRivalries.problem,
      players: [...problem.players, { ...entry, name }],
      upsets: [...(problem.upsets ?? []), ...upsets],
      apart: [...(problem.apart ?? []), ...restated(now.apart, 2)],
      ...(places.length > 0 && { places: [...(problem.places ?? []), ...places] }),
    },
  };
}
