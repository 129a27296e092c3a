import { useState, type ReactNode } from 'react';
import {
  AddPlaceRulesDocument,
  RemovePlaceRulesDocument,
  UpdatePlaceRuleDocument,
  type PlaceRuleFragment,
} from '../api/generated';
import { useBasis } from '../api/use-basis';
import { readWholeNumbers } from '../lib/numbers';
import { inWords } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card } from '../ui/layout';
import { PlayersField } from './players-field';
import { MustField, RuleList } from './rule-list';

export function PlaceRules(): ReactNode {
  const { placeRules, canOrganise, namesOf, edit } = useTournament();
  const [isAdding, setAdding] = useState(false);
  return (
    <Card
      title="Fixed lines"
      about="Pinned players, or lines that are reserved for qualifiers."
      actions={
        canOrganise && (
          <Button icon="plus" onPress={() => setAdding(true)}>
            Fix lines
          </Button>
        )
      }
    >
      <RuleList
        rules={placeRules}
        describe={({ players, lines, required }) => ({
          title: inWords(namesOf(players)),
          detail: `On ${lines.length === 1 ? 'line' : 'lines'} ${inWords(lines.map(String), 12)}`,
          isMust: required,
        })}
        editor={(rule, onClose) => <PlaceEditor rule={rule} onClose={onClose} />}
        remove={({ id }) => edit(RemovePlaceRulesDocument, { ruleIds: [id] })}
      />
      {isAdding && <PlaceEditor onClose={() => setAdding(false)} />}
    </Card>
  );
}

function PlaceEditor({ rule, onClose }: Closable & { rule?: PlaceRuleFragment }): ReactNode {
  const { rounds, version, edit } = useTournament();
  const onBasis = useBasis(version);
  const [playerIds, setPlayerIds] = useState(rule?.players.map(({ id }) => id) ?? []);

  function save({ lines, required }: Values): Promise<unknown> {
    const terms = { playerIds, lines: readWholeNumbers(lines, 'lines'), required: Boolean(required) };
    if (!rule) return edit(AddPlaceRulesDocument, { rules: [terms] });
    return onBasis((expectedVersion) =>
      edit(UpdatePlaceRuleDocument, { ...terms, ruleId: rule.id, expectedVersion }),
    );
  }

  return (
    <FormDialog title="Put players on lines" action="Save" onSubmit={save} onClose={onClose}>
      <PlayersField ids={playerIds} onChange={setPlayerIds} />
      <TextField
        label="Lines"
        name="lines"
        defaultValue={rule?.lines.join(', ')}
        hint={`From 1 at the top to ${2 ** rounds}, with commas. Each player stands on one of them.`}
        required
      />
      <MustField isMust={rule?.required ?? true} />
    </FormDialog>
  );
}
