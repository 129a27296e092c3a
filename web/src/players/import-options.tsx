import { useState, type ReactNode } from 'react';
import type { ColumnRole, ImportFileInput, SeenFragment } from '../api/generated';
import { isolate } from '../lib/words';
import { CheckField, optionsOf, SelectField, TextField, type Options } from '../ui/fields';
import {
  COLUMN_ROLES,
  DATE_ORDERS,
  ENCODINGS,
  FILE_KINDS,
  namesOption,
  OPTION_LABELS,
  REPEAT_RULES,
  SEPARATORS,
} from './import-words';

export type Choices = Omit<
  ImportFileInput,
  'tournamentId' | 'fileName' | 'contentBase64' | 'dryRun' | 'expectedVersion'
>;

export interface Remedy {
  readonly option: keyof Choices;
}

interface ImportOptionsProps {
  seen: SeenFragment | undefined;
  remedies: readonly Remedy[];
  warnings: readonly string[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** The columns' roles and the options that bear on this file come first. The rest are folded away. */
export function ImportOptions({
  seen,
  remedies,
  warnings,
  choices,
  onChange,
}: ImportOptionsProps): ReactNode {
  const { columns = [], sheets = [], divisions = [] } = seen ?? {};
  // An option that has settled a refusal stays in its place, and so keeps the focus.
  const [pressing] = useState(() => new Set<string>());
  for (const { option } of remedies) pressing.add(option);
  for (const option of Object.keys(OPTION_LABELS)) {
    if (warnings.some((warning) => namesOption(warning, option))) pressing.add(option);
  }
  if (sheets.length > 1) pressing.add('sheet');
  if (divisions.length > 1) pressing.add('division');

  function menu(option: Exclude<keyof Choices, 'columns' | 'addPlayers'>, options: Options): ReactNode {
    // Another sheet or separator gives other columns.
    const kept = option === 'sheet' || option === 'separator' ? { ...choices, columns: undefined } : choices;
    return (
      options.length > 0 && (
        <SelectField
          key={option}
          label={OPTION_LABELS[option]}
          options={[['', 'Work it out'], ...options]}
          value={choices[option] ?? ''}
          onChoose={(value) => onChange({ ...kept, [option]: value || undefined })}
        />
      )
    );
  }
  const named = (names: readonly string[]): Options => names.map((name) => [name, name]);
  const controls = Object.entries({
    kind: menu('kind', optionsOf(FILE_KINDS)),
    sheet: menu('sheet', named(sheets)),
    division: menu('division', named(divisions)),
    separator: menu('separator', optionsOf(SEPARATORS)),
    encoding: menu('encoding', optionsOf(ENCODINGS)),
    dateOrder: menu('dateOrder', optionsOf(DATE_ORDERS)),
    repeats: menu('repeats', optionsOf(REPEAT_RULES)),
    since: (
      <TextField
        key="since"
        label={OPTION_LABELS.since}
        type="date"
        defaultValue={choices.since ?? ''}
        onChange={({ target }) => onChange({ ...choices, since: target.value || undefined })}
      />
    ),
    addPlayers: (
      <CheckField
        key="addPlayers"
        label={OPTION_LABELS.addPlayers}
        hint="Names that are not in the list yet."
        checked={choices.addPlayers ?? false}
        onChange={({ target }) => onChange({ ...choices, addPlayers: target.checked })}
      />
    ),
  });
  const group = (isPressing: boolean): ReactNode => (
    <div className="columns">
      {controls.flatMap(([option, control]) => (pressing.has(option) === isPressing ? [control] : []))}
    </div>
  );

  function setRole(column: string, role: ColumnRole): void {
    const others = choices.columns?.filter((choice) => choice.column !== column) ?? [];
    onChange({ ...choices, columns: [...others, { column, role }] });
  }

  return (
    <>
      {group(true)}
      <div className="columns">
        {columns.map(({ letter, heading, role, samples }) => (
          <SelectField
            key={letter}
            label={heading ? `Column ${letter}: ${isolate(heading)}` : `Column ${letter}`}
            hint={samples.map(isolate).join(', ')}
            options={optionsOf(COLUMN_ROLES)}
            value={choices.columns?.find(({ column }) => column === letter)?.role ?? role}
            onChoose={(chosen) => setRole(letter, chosen)}
          />
        ))}
      </div>
      <details>
        <summary>Other ways to read it</summary>
        {group(false)}
      </details>
    </>
  );
}
