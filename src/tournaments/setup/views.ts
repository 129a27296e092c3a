/** A setup's lists as callers see them, with players in place of ids. */
import { roundsFor } from '../../model/problem';
import { memoize } from '../../platform/memoize';
import type { RuleRow } from './rule-rows';
import type { ApartRuleRow, PlayerRow, RivalryRow, SetupWith } from './setup';

export interface PlayerView extends PlayerRow {
  /** From 1. */
  readonly rank: number;
}

export interface UpsetView {
  readonly id: string;
  readonly winner: PlayerView;
  readonly loser: PlayerView;
  readonly isAgainstRanking: boolean;
}

export interface RivalryView extends RivalryRow {
  readonly players: readonly PlayerView[];
}

export interface ApartRuleView extends ApartRuleRow {
  /** Strongest first; null for a rule on a label. */
  readonly players: readonly PlayerView[] | null;
  readonly untilRound: number;
  readonly untilFinal: boolean;
}

export interface RuleView extends RuleRow {
  readonly players: readonly PlayerView[];
}

export const playersOf = memoize(({ players }: SetupWith<'players'>): readonly PlayerView[] =>
  players.map((player, index) => ({ ...player, rank: index + 1 })),
);

export function playerLookup(setup: SetupWith<'players'>): (playerId: string) => PlayerView {
  const byId = new Map(playersOf(setup).map((player) => [player.id, player]));
  return (playerId) => byId.get(playerId)!;
}

export function upsetsOf(setup: SetupWith<'players' | 'upsets'>): UpsetView[] {
  const player = playerLookup(setup);
  return setup.upsets.map(({ id, winnerId, loserId }) => {
    const [winner, loser] = [player(winnerId), player(loserId)];
    return { id, winner, loser, isAgainstRanking: winner.rank > loser.rank };
  });
}

export const rivalriesOf = memoize((setup: SetupWith<'players' | 'rivalries'>): readonly RivalryView[] => {
  const player = playerLookup(setup);
  return setup.rivalries.map((rivalry) => ({
    ...rivalry,
    players: [player(rivalry.firstId), player(rivalry.secondId)],
  }));
});

export const apartRulesOf = memoize(
  (setup: SetupWith<'players' | 'apartRules'>): readonly ApartRuleView[] => {
    const player = playerLookup(setup);
    return setup.apartRules.map((rule) => ({
      ...rule,
      untilRound: rule.untilRound ?? Math.max(1, roundsFor(setup.players.length)),
      untilFinal: rule.untilRound === null,
      players: rule.label === null ? rule.playerIds.map(player).sort((a, b) => a.rank - b.rank) : null,
    }));
  },
);

export const rulesOf = memoize((setup: SetupWith<'players' | 'rules'>): readonly RuleView[] => {
  const player = playerLookup(setup);
  return setup.rules.map((rule) => ({ ...rule, players: rule.playerIds.map(player) }));
});
