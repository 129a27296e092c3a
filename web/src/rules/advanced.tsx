import type { ReactNode } from 'react';
import { Failure } from '../api/failure';
import {
  UpdateTournamentDocument,
  type ByeRule,
  type Goal,
  type PredictionBasis,
  type UpdateTournamentInput,
} from '../api/generated';
import { readWholeNumber, readWholeNumbers } from '../lib/numbers';
import { reword } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { optionsOf } from '../ui/fields';
import { Card } from '../ui/layout';
import { pickNamed } from '../ui/name-picker';
import { SelectSetting } from '../ui/settings';
import { TextSetting } from '../ui/text-setting';

const GOALS: Record<Goal, string> = {
  MAX_WEIGHT: 'As many wishes as fit',
  ALL: 'Every rivalry, or no draw',
  MAX_EXPECTED_WEIGHT: 'The most rivalries on average',
  MAX_CHANCE_OF_ALL: 'The best chance of them all',
};

const PREDICTIONS: Record<PredictionBasis, string> = {
  RANKING: 'The higher in the list',
  RATINGS: 'The higher rated',
};

const BYES: Record<ByeRule, string> = {
  TOP_RANKED: 'The strongest players',
  STANDARD_LINES: 'Whoever is beside the usual lines',
  ANY: 'Anyone',
};

export function Advanced(): ReactNode {
  const { goal, predictions, byes, champion, seeds, tiers, players, canOrganise, namesOf, edit } =
    useTournament();
  const update = (input: Omit<UpdateTournamentInput, 'tournamentId'>): Promise<unknown> =>
    edit(UpdateTournamentDocument, input).catch((error: unknown) => {
      throw Failure.at('', reword(Failure.of(error).message, { ...GOALS, ...PREDICTIONS, ...BYES }));
    });
  return (
    <Card title="How the draw is judged">
      <fieldset className="columns" disabled={!canOrganise}>
        <SelectSetting
          label="Aim for"
          hint="Averages and chances need ratings."
          options={optionsOf(GOALS)}
          value={goal}
          save={(value) => update({ goal: value })}
        />
        <SelectSetting
          label="Who is expected to win"
          options={optionsOf(PREDICTIONS)}
          value={predictions}
          save={(value) => update({ predictions: value })}
        />
        <SelectSetting
          label="Byes go to"
          options={optionsOf(BYES)}
          value={byes}
          save={(value) => update({ byes: value })}
        />
        <TextSetting
          label="Expected champion"
          hint="Only draws that this player should win."
          placeholder="Anyone"
          value={champion ? namesOf([champion])[0] : ''}
          save={async (text) => update({ championId: text.trim() ? pickNamed(players, text, '').id : null })}
        />
        <TextSetting
          label="Seeds on any lines"
          hint="How many are spread out."
          inputMode="numeric"
          value={String(seeds ?? '')}
          save={async (text) => update({ seeds: readWholeNumber(text, '') })}
        />
        <TextSetting
          label="Tiers of seeds"
          hint="The last of each, such as 1, 2, 4, 8."
          value={tiers.join(', ')}
          save={async (text) => update({ tiers: readWholeNumbers(text, '') })}
        />
      </fieldset>
    </Card>
  );
}
