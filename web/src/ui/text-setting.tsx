import { useState, type ComponentProps, type ReactNode } from 'react';
import { Failure } from '../api/failure';
import { useAction } from '../api/use-action';
import { isolate } from '../lib/words';
import { TextField, type Labelled } from './fields';

interface TextSettingProps
  extends Labelled, Pick<ComponentProps<'input'>, 'inputMode' | 'placeholder' | 'readOnly'> {
  value: string;
  save: (text: string) => Promise<unknown>;
}

interface Draft {
  readonly text: string;
  /** What was saved when the typing began. */
  readonly basis: string;
}

/** Saves on Enter or on leaving, and gives up on Escape. What was typed stays until it has been saved. */
export function TextSetting({ value, save, ...field }: TextSettingProps): ReactNode {
  const [draft, setDraft] = useState<Draft>();
  const { run, failure, forget } = useAction();

  async function commit(): Promise<void> {
    if (!draft) return;
    if (draft.text !== value && draft.basis !== value) {
      setDraft({ ...draft, basis: value });
      throw Failure.at(
        '',
        `Someone has just changed this to “${isolate(value)}”. Press Enter to keep yours.`,
      );
    }
    if (draft.text !== value) await save(draft.text);
    setDraft((now) => (now === draft ? undefined : now && { ...now, basis: draft.text }));
  }

  function giveUp(): void {
    setDraft(undefined);
    forget();
  }

  return (
    <TextField
      {...field}
      value={draft?.text ?? value}
      error={failure?.message}
      onChange={({ target }) => {
        setDraft({ text: target.value, basis: draft?.basis ?? value });
        forget();
      }}
      onBlur={() => void (draft && !failure && run(commit))}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Enter' && !nativeEvent.isComposing) void run(commit);
        if (key === 'Escape') giveUp();
      }}
    />
  );
}
