import type { ApartEntry, PlayerEntry, ProblemFile, RivalryEntry } from '../../model/problem-file';
import { rulesOfRows } from './rule-rows';
import type { ApartRuleRow, PlayerRow, RivalryRow, Setup } from './setup';

type NameOf = (playerId: string) => string;

/** The setup as a problem file, list for list and in the same order. What is absent is left out, never null. */
export function toProblemFile(setup: Setup): ProblemFile {
  const { players, upsets, rivalries, apartRules, rules, predictions, goal, byes, seeds, championId } = setup;
  const names = new Map(players.map(({ id, name }) => [id, name]));
  const nameOf: NameOf = (playerId) => names.get(playerId)!;
  return {
    players: players.map(playerEntry),
    ...(predictions !== 'RANKING' && { predictions }),
    upsets: upsets.map(({ winnerId, loserId }) => [nameOf(winnerId), nameOf(loserId)]),
    rivalries: rivalries.map((rivalry) => rivalryEntry(rivalry, nameOf)),
    goal,
    ...(championId !== null && { champion: nameOf(championId) }),
    ...(seeds !== null && { seeds }),
    ...rulesOfRows(rules, nameOf),
    apart: apartRules.map((rule) => apartEntry(rule, nameOf)),
    byes,
  };
}

function playerEntry({ name, rating, labels }: PlayerRow): PlayerEntry {
  return { name, ...(rating !== null && { rating }), ...(Object.keys(labels).length > 0 && { labels }) };
}

function rivalryEntry(rivalry: RivalryRow, nameOf: NameOf): RivalryEntry {
  const { firstId, secondId, earliestRound, latestRound, weight, required } = rivalry;
  const rounds =
    earliestRound !== null && earliestRound === latestRound
      ? { round: earliestRound }
      : { ...(earliestRound !== null && { earliestRound }), ...(latestRound !== null && { latestRound }) };
  return {
    players: [nameOf(firstId), nameOf(secondId)],
    ...rounds,
    ...(weight !== 1 && { weight }),
    ...(required && { required }),
  };
}

function apartEntry(
  { label, playerIds, untilRound, best, required }: ApartRuleRow,
  nameOf: NameOf,
): ApartEntry {
  return {
    ...(label === null ? { players: playerIds.map(nameOf) } : { label }),
    ...(untilRound !== null && { untilRound }),
    ...(best !== null && { best }),
    ...(!required && { required }),
  };
}
