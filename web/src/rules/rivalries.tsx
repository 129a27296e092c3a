import { useRef, type ReactNode } from 'react';
import {
  AddRivalryDocument,
  RemoveRivalriesDocument,
  UpdateRivalryDocument,
  UpdateTournamentDocument,
  type RivalryFragment,
} from '../api/generated';
import { useBasis } from '../api/use-basis';
import { readNumber } from '../lib/numbers';
import { roundOptions, roundsInWords } from '../lib/rounds';
import { capitalise, versus } from '../lib/words';
import { useTournament, type Tournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { SelectField, TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { NamePicker, pickNamed } from '../ui/name-picker';
import { Notice } from '../ui/notice';
import { MustField, RuleList } from './rule-list';

const pairIn = ({ players }: Tournament, values: Values): string[] =>
  ['first', 'second'].map((field) => pickNamed(players, values[field], field).id);

export function Rivalries(): ReactNode {
  const tournament = useTournament();
  const { players, rivalries, rounds, goal, canOrganise, namesOf, edit } = tournament;
  const pair = useRef<HTMLDivElement>(null);

  async function add(values: Values): Promise<void> {
    const terms = { required: Boolean(values.required), round: Number(values.round) || null };
    await edit(AddRivalryDocument, { playerIds: pairIn(tournament, values), ...terms });
    pair.current?.querySelector('input')?.focus();
  }

  return (
    <Card
      title="Rivalries"
      about="The matches that you want to see, if the favourites win on the way. You get every must, and as many wishes as fit."
    >
      {goal === 'ALL' && (
        <Notice
          actions={
            canOrganise && (
              <Button onPress={() => edit(UpdateTournamentDocument, { goal: 'MAX_WEIGHT' })}>
                Allow wishes
              </Button>
            )
          }
        >
          This tournament takes every rivalry as a must.
        </Notice>
      )}
      {canOrganise && (
        <Form onSubmit={add} resets>
          <div ref={pair} className="field-row">
            <NamePicker label="Player" name="first" items={players} />
            <NamePicker label="Rival" name="second" items={players} />
            <MustField isMust={false} />
            <SelectField label="When" name="round" options={[['', 'Any round'], ...roundOptions(rounds)]} />
            <Submit look="plain">Add rivalry</Submit>
          </div>
        </Form>
      )}
      {!canOrganise && rivalries.length === 0 && <p className="quiet-text">There are none.</p>}
      <RuleList
        rules={rivalries.toReversed()}
        describe={(rivalry) => ({
          title: versus(namesOf(rivalry.players)),
          detail:
            capitalise(roundsInWords(rivalry, rounds)) +
            (rivalry.weight === 1 ? '' : ` · worth ${rivalry.weight}`),
          isMust: rivalry.required || goal === 'ALL',
        })}
        editor={(rivalry, onClose) => <RivalryEditor rivalry={rivalry} onClose={onClose} />}
        remove={({ id }) => edit(RemoveRivalriesDocument, { rivalryIds: [id] })}
      />
    </Card>
  );
}

function RivalryEditor({ rivalry, onClose }: Closable & { rivalry: RivalryFragment }): ReactNode {
  const tournament = useTournament();
  const { players, rounds, version, namesOf, edit } = tournament;
  const onBasis = useBasis(version);
  const [first, second] = namesOf(rivalry.players);

  const save = (values: Values): Promise<unknown> =>
    onBasis((expectedVersion) =>
      edit(UpdateRivalryDocument, {
        rivalryId: rivalry.id,
        expectedVersion,
        playerIds: pairIn(tournament, values),
        required: Boolean(values.required),
        weight: readNumber(values.weight, 'weight') ?? 1,
        earliestRound: Number(values.earliestRound) || null,
        latestRound: Number(values.latestRound) || null,
      }),
    );

  return (
    <FormDialog title="Change the rivalry" action="Save" onSubmit={save} onClose={onClose}>
      <div className="columns">
        <NamePicker label="Player" name="first" items={players} defaultValue={first} />
        <NamePicker label="Rival" name="second" items={players} defaultValue={second} />
        <SelectField
          label="No earlier than"
          name="earliestRound"
          options={[['', 'Any round'], ...roundOptions(rounds)]}
          defaultValue={String(rivalry.earliestRound ?? '')}
        />
        <SelectField
          label="No later than"
          name="latestRound"
          options={[['', 'Any round'], ...roundOptions(rounds)]}
          defaultValue={String(rivalry.latestRound ?? '')}
        />
        <MustField isMust={rivalry.required} />
        <TextField
          label="Worth"
          name="weight"
          inputMode="decimal"
          defaultValue={rivalry.weight}
          hint="A wish worth 3 outweighs two worth 1."
        />
      </div>
    </FormDialog>
  );
}
