import { slotsByRank } from '../../model/bracket';
import { stageName, type Seat } from '../../model/live/match';
import { rivalryFates } from '../../model/live/rivalry-fates';
import { standings } from '../../model/live/standings';
import { entrantLines } from './entrant-lines';
import type { TitledDraw } from './export-format';

/** The draw for programs. Players are known by name, and what is absent or not known yet is null. */
export function toJson({ title, draw, schedules = [], amendments = [] }: TitledDraw): string {
  const { players, rivalries, rounds } = draw.problem;
  const nameOf = (seat: Seat): string | null => (typeof seat === 'number' ? players[seat].name : null);
  const linesOf = entrantLines(draw);
  const slotOf = slotsByRank(draw.slots, players.length);
  const entrantOf = (rank: number): object => ({ name: nameOf(rank), line: slotOf[rank] + 1 });
  const document = {
    title,
    rounds,
    slots: draw.slots.map(nameOf),
    matches: draw.matches.map((match, index) => ({
      round: match.round,
      stage: stageName(match, rounds),
      match: match.position + 1,
      entrants: match.entrants.map(nameOf),
      state: match.state,
      winner: nameOf(match.winner),
      score: match.score ?? null,
      isRivalry: match.rivalry !== undefined,
      predicted: match.predicted.map(nameOf),
      predictedWinner: nameOf(match.predictedWinner),
      isPredictedRivalry: match.predictedRivalry !== undefined,
      lines: linesOf(match),
      startsAt: schedules.at(index)?.startsAt ?? null,
      venue: schedules.at(index)?.venue ?? null,
      note: schedules.at(index)?.note ?? null,
    })),
    standings: standings(draw).map(({ rank, place, round, wins }) => ({
      name: nameOf(rank),
      rank: rank + 1,
      place: place ?? null,
      round,
      wins,
    })),
    rivalries: rivalryFates(draw).map(({ state, match, chance }, index) => ({
      players: [rivalries[index].winner, rivalries[index].loser].map(nameOf),
      round: match?.round ?? null,
      state,
      chance: chance ?? null,
    })),
    withdrawals: [...draw.withdrawals].map(([rank, withdrawal]) => ({ ...entrantOf(rank), ...withdrawal })),
    luckyLosers: [...new Set(draw.standIns.values())].map(entrantOf),
    offTheLines: players.filter((_, rank) => slotOf[rank] < 0).map(({ name }) => name),
    redrawnAfterRound: draw.redrawnAfter || null,
    amendments: amendments.map(({ kind, summary, createdAt }) => ({ kind, summary, createdAt })),
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
