import { useState, type ReactNode } from 'react';
import {
  AddApartRuleDocument,
  RemoveApartRulesDocument,
  UpdateApartRuleDocument,
  type ApartRuleFragment,
} from '../api/generated';
import { useBasis } from '../api/use-basis';
import { readWholeNumber } from '../lib/numbers';
import { roundOptions, theRound } from '../lib/rounds';
import { inWords, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { SelectField, TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card } from '../ui/layout';
import { CheckSetting } from '../ui/settings';
import { PlayersField } from './players-field';
import { MustField, RuleList } from './rule-list';

/** Table tennis puts an association's best two in different halves, and its best four in different quarters. */
const STRONGEST = [2, 4];

export function ApartRules(): ReactNode {
  const { apartRules, labels, rounds, canOrganise, namesOf, edit } = useTournament();
  const [isAdding, setAdding] = useState(false);
  const remove = (rules: readonly ApartRuleFragment[]): Promise<unknown> =>
    edit(RemoveApartRulesDocument, { ruleIds: rules.map(({ id }) => id) });

  /** The rules that a tick box stands for: a wish on a label for each of `bests`. None unless all are there. */
  function ticked(label: string, bests: readonly (number | null)[]): ApartRuleFragment[] {
    const wishes = apartRules.filter((rule) => rule.label === label && !rule.required && rule.untilFinal);
    const found = bests.flatMap((best) => wishes.find((rule) => rule.best === best) ?? []);
    return found.length === bests.length ? found : [];
  }

  function tickBox(
    label: string,
    bests: readonly (number | null)[],
    words: string,
    hint?: string,
  ): ReactNode {
    const rules = ticked(label, bests);
    async function save(isOn: boolean): Promise<void> {
      if (!isOn) return void (await remove(rules));
      for (const best of bests) await edit(AddApartRuleDocument, { label, best, required: false });
    }
    return <CheckSetting label={words} hint={hint} value={rules.length > 0} save={save} />;
  }

  const inBoxes = new Set(labels.flatMap((label) => [...ticked(label, [null]), ...ticked(label, STRONGEST)]));
  return (
    <Card
      title="Keep apart"
      about={
        labels.length === 0
          ? 'Give the players clubs, and clubmates can be kept from meeting early.'
          : 'So that nobody travels to play a clubmate.'
      }
      actions={
        canOrganise && (
          <Button icon="plus" onPress={() => setAdding(true)}>
            Another rule
          </Button>
        )
      }
    >
      {labels.map((label) => (
        <fieldset key={label} className="stack tight" disabled={!canOrganise}>
          {tickBox(label, [null], `Keep players of the same ${isolate(label)} apart where possible`)}
          {(ticked(label, [null]).length > 0 || ticked(label, STRONGEST).length > 0) && (
            <div className="indented">
              {tickBox(
                label,
                STRONGEST,
                'Separate their strongest above all',
                'The best two go in different halves and the best four in different quarters, as in table tennis.',
              )}
            </div>
          )}
        </fieldset>
      ))}
      <RuleList
        rules={apartRules.filter((rule) => !inBoxes.has(rule))}
        describe={({ label, players, best, untilRound, required }) => ({
          title: label === null ? inWords(namesOf(players ?? [])) : `Players of the same ${isolate(label)}`,
          detail: `${best ? `The best ${best} stay apart` : 'Apart'} until ${theRound(untilRound, rounds)}`,
          isMust: required,
        })}
        editor={(rule, onClose) => <ApartEditor rule={rule} onClose={onClose} />}
        remove={(rule) => remove([rule])}
      />
      {isAdding && <ApartEditor onClose={() => setAdding(false)} />}
    </Card>
  );
}

function ApartEditor({ rule, onClose }: Closable & { rule?: ApartRuleFragment }): ReactNode {
  const { labels, rounds, version, edit } = useTournament();
  const onBasis = useBasis(version);
  const [label, setLabel] = useState(rule?.label ?? '');
  const [playerIds, setPlayerIds] = useState(rule?.players?.map(({ id }) => id) ?? []);

  function save(values: Values): Promise<unknown> {
    const untilRound = Number(values.untilRound) || undefined;
    const terms = {
      ...(label ? { label } : { playerIds }),
      untilRound,
      best: readWholeNumber(values.best, 'best'),
      required: Boolean(values.required),
    };
    if (!rule) return edit(AddApartRuleDocument, terms);
    const untilFinal = untilRound ? undefined : true;
    return onBasis((expectedVersion) =>
      edit(UpdateApartRuleDocument, { ...terms, untilFinal, ruleId: rule.id, expectedVersion }),
    );
  }

  const groups = labels.map((name) => [name, `Players of the same ${name}`] as const);
  return (
    <FormDialog title="Keep players apart" action="Save" onSubmit={save} onClose={onClose}>
      <SelectField
        label="Who"
        name="label"
        options={[['', 'Players whom I name'], ...groups]}
        value={label}
        onChoose={setLabel}
      />
      {!label && <PlayersField ids={playerIds} onChange={setPlayerIds} />}
      <div className="columns">
        <SelectField
          label="Until"
          name="untilRound"
          options={[...roundOptions(rounds).slice(1, -1), ['', 'Final']]}
          defaultValue={rule?.untilFinal === false && rule.untilRound < rounds ? String(rule.untilRound) : ''}
        />
        <MustField isMust={rule?.required ?? false} />
      </div>
      <TextField
        label="Only the best so many"
        name="best"
        inputMode="numeric"
        defaultValue={rule?.best ?? ''}
        hint="Leave it empty for all of them."
      />
    </FormDialog>
  );
}
