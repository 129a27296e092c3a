/** Controls that save as soon as they are changed. */
import { useRef, useState, type ReactNode } from 'react';
import { Failure } from '../api/failure';
import { createQueue } from '../lib/queue';
import { CheckField, FieldError, SelectField, type Labelled, type Options } from './fields';

interface Setting<Value> {
  value: Value;
  save: (value: Value) => Promise<unknown>;
}

/** Shows a choice at once, saves choices in the order in which they were made, and takes back one that is refused. */
export function useSetting<Value>({ value, save }: Setting<Value>): {
  shown: Value;
  choose: (value: Value) => void;
  error: string | undefined;
} {
  const [chosen, setChosen] = useState<{ value: Value }>();
  const [error, setError] = useState<string>();
  const [inTurn] = useState(createQueue);
  // A choice that has waited for its turn is saved against what the one before it left.
  const latestSave = useRef(save);
  latestSave.current = save;

  function choose(next: Value): void {
    const choice = { value: next };
    setChosen(choice);
    setError(undefined);
    void inTurn(() => latestSave.current(next))
      .catch((thrown: unknown) => setError(Failure.of(thrown).message))
      .finally(() => setChosen((last) => (last === choice ? undefined : last)));
  }
  return { shown: chosen ? chosen.value : value, choose, error };
}

export function SelectSetting<Value extends string>({
  value,
  save,
  ...field
}: Setting<Value> & Labelled & { options: Options<Value> }): ReactNode {
  const { shown, choose, error } = useSetting({ value, save });
  return <SelectField {...field} value={shown} onChoose={choose} error={error} />;
}

export function CheckSetting({
  value,
  save,
  ...field
}: Setting<boolean> & { label: ReactNode; hint?: ReactNode }): ReactNode {
  const { shown, choose, error } = useSetting({ value, save });
  return (
    <div>
      <CheckField {...field} checked={shown} onChange={({ target }) => choose(target.checked)} />
      {error && <FieldError>{error}</FieldError>}
    </div>
  );
}
