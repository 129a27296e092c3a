/** What an organiser can do about musts that cannot all hold. Only what is still in the tournament is offered. */
import {
  RemoveRivalriesDocument,
  UpdateApartRuleDocument,
  UpdatePlaceRuleDocument,
  UpdateRivalryDocument,
  UpdateTournamentDocument,
  type JobConflictFragment,
  type RivalryFragment,
  type RuleKind,
  type UpdateTournamentInput,
} from '../api/generated';
import { roundsInWords, theRound } from '../lib/rounds';
import { capitalise, count, inWords, isolate, versus } from '../lib/words';
import { seedCount } from '../rules/event-kinds';
import type { Tournament } from '../tournament/use-tournament';

export interface Remedy {
  readonly action: string;
  readonly apply: () => Promise<unknown>;
  readonly destroys?: boolean;
}

/** A must that takes part in the conflict. */
export interface Culprit {
  readonly title: string;
  readonly detail: string;
  readonly remedies: readonly Remedy[];
}

export function culpritsOf(conflict: JobConflictFragment, tournament: Tournament): Culprit[] {
  const ids = new Set(conflict.rivalries.map(({ rivalryId }) => rivalryId));
  const rivalries = tournament.rivalries.filter(({ id }) => ids.has(id));
  return [
    ...(rivalries.length > 0 && !allowsWishes(tournament) ? [everyRivalry(tournament)] : []),
    ...rivalries.map((rivalry) => ofRivalry(rivalry, tournament)),
    ...conflict.rules.flatMap((kind) => OF_RULES[kind](tournament)),
  ];
}

const allowsWishes = ({ goal }: Tournament): boolean =>
  goal === 'MAX_WEIGHT' || goal === 'MAX_EXPECTED_WEIGHT';

const setting = (
  { edit }: Tournament,
  action: string,
  input: Omit<UpdateTournamentInput, 'tournamentId'>,
): Remedy => ({ action, apply: () => edit(UpdateTournamentDocument, input) });

const everyRivalry = (tournament: Tournament): Culprit => ({
  title: 'Every rivalry is taken as a must',
  detail: 'As wishes, as many as fit are drawn.',
  remedies: [
    setting(tournament, 'Allow wishes', {
      goal: tournament.goal === 'ALL' ? 'MAX_WEIGHT' : 'MAX_EXPECTED_WEIGHT',
    }),
  ],
});

function ofRivalry(rivalry: RivalryFragment, tournament: Tournament): Culprit {
  const { namesOf, rounds, edit } = tournament;
  const { id: rivalryId, required, earliestRound, latestRound } = rivalry;
  const remedies: Remedy[] = [];
  if (required && allowsWishes(tournament)) {
    const apply = (): Promise<unknown> => edit(UpdateRivalryDocument, { rivalryId, required: false });
    remedies.push({ action: 'Make it a wish', apply });
  }
  if (earliestRound ?? latestRound) {
    const anyRound = { rivalryId, earliestRound: null, latestRound: null };
    remedies.push({ action: 'Allow any round', apply: () => edit(UpdateRivalryDocument, anyRound) });
  }
  const drop = (): Promise<unknown> => edit(RemoveRivalriesDocument, { rivalryIds: [rivalryId] });
  return {
    title: versus(namesOf(rivalry.players)),
    detail: capitalise(roundsInWords(rivalry, rounds)),
    remedies: [...remedies, { action: 'Drop it', apply: drop, destroys: true }],
  };
}

function ofSeeds(tournament: Tournament): Culprit[] {
  const { seeds, tiers } = tournament;
  const seeded = seedCount(tournament);
  const fewer = 2 ** Math.ceil(Math.log2(seeded) - 1);
  const remedies = [setting(tournament, 'Seed nobody', { seeds: null, tiers: [] })];
  if (fewer >= 2) {
    const cut = tiers.length > 0 ? [...tiers.filter((last) => last < fewer), fewer] : [];
    const input = { seeds: seeds && Math.min(seeds, fewer), tiers: cut };
    remedies.unshift(setting(tournament, `Seed only ${fewer}`, input));
  }
  if (tiers.length > 0 && seeded >= 2) {
    remedies.unshift(setting(tournament, 'Allow any lines', { seeds: seeded, tiers: [] }));
  }
  const detail = tiers.length > 0 ? 'On their usual lines' : 'Spread over the draw';
  return seeded > 0 ? [{ title: count(seeded, 'seed'), detail, remedies }] : [];
}

const OF_RULES: Record<RuleKind, (tournament: Tournament) => Culprit[]> = {
  RIVALRY: () => [],
  SEEDS: (tournament) => (tournament.tiers.length > 0 ? [] : ofSeeds(tournament)),
  TIERS: ofSeeds,
  APART: ({ apartRules, rounds, namesOf, edit }) =>
    apartRules
      .filter(({ required }) => required)
      .map(({ id: ruleId, label, players, untilRound }) => ({
        title: label === null ? inWords(namesOf(players ?? [])) : `Players of the same ${isolate(label)}`,
        detail: `Apart until ${theRound(untilRound, rounds)}`,
        remedies: [
          {
            action: 'Only where possible',
            apply: () => edit(UpdateApartRuleDocument, { ruleId, required: false }),
          },
        ],
      })),
  PLACES: ({ placeRules, namesOf, edit }) =>
    placeRules
      .filter(({ required }) => required)
      .map(({ id: ruleId, players, lines }) => ({
        title: inWords(namesOf(players)),
        detail: `On ${lines.length === 1 ? 'line' : 'lines'} ${inWords(lines.map(String))}`,
        remedies: [
          {
            action: 'Only if possible',
            apply: () => edit(UpdatePlaceRuleDocument, { ruleId, required: false }),
          },
        ],
      })),
  BYES: (tournament) => [
    {
      title: 'The byes',
      detail: tournament.byes === 'STANDARD_LINES' ? 'On their usual lines' : 'For the strongest players',
      remedies: [setting(tournament, 'Give them to anyone', { byes: 'ANY' })],
    },
  ],
  CHAMPION: (tournament) =>
    tournament.namesOf(tournament.champion ? [tournament.champion] : []).map((name) => ({
      title: isolate(name),
      detail: 'Must be the expected champion',
      remedies: [setting(tournament, 'Let anyone win', { championId: null })],
    })),
};
