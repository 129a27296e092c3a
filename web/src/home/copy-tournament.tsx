import type { ReactNode } from 'react';
import { send } from '../api/client';
import { CopyTournamentDocument } from '../api/generated';
import { isolate } from '../lib/words';
import { FormDialog, type Closable } from '../ui/dialog';
import { CheckField, TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { useOpenTournament } from './use-open-tournament';

export function CopyTournament({
  source,
  onClose,
}: Closable & { source: { id: string; name: string } }): ReactNode {
  const openTournament = useOpenTournament();

  async function copy({ name, withDraws }: Values): Promise<void> {
    const input = { sourceId: source.id, name, bracketIds: withDraws ? null : [] };
    openTournament((await send(CopyTournamentDocument, { input })).copyTournament.id);
  }

  return (
    <FormDialog
      title={`Copy ${isolate(source.name)}`}
      action="Make the copy"
      onSubmit={copy}
      onClose={onClose}
    >
      <TextField label="Name of the copy" name="name" defaultValue={`${source.name} (copy)`} required />
      <CheckField
        label="Take the draws and results too"
        hint="The players and rules are always copied."
        name="withDraws"
      />
    </FormDialog>
  );
}
