/** The three ways to start a tournament. */
import type { ReactNode } from 'react';
import { send } from '../api/client';
import {
  CreateTournamentDocument,
  ImportTournamentDocument,
  UpdateTournamentDocument,
} from '../api/generated';
import { useAction } from '../api/use-action';
import { toBase64 } from '../lib/files';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { FieldError, TextField } from '../ui/fields';
import { FileButton } from '../ui/file-button';
import type { Values } from '../ui/form';
import { SAMPLE } from './sample';
import { useOpenTournament } from './use-open-tournament';

export function NewTournament({ onClose }: Closable): ReactNode {
  const openTournament = useOpenTournament();

  async function create({ name }: Values): Promise<void> {
    const { id } = (await send(CreateTournamentDocument, { input: { name } })).createTournament;
    // Under the API's default, wishes that do not all fit would be an error.
    await send(UpdateTournamentDocument, { input: { tournamentId: id, goal: 'MAX_WEIGHT' } });
    openTournament(id);
  }

  return (
    <FormDialog title="New tournament" action="Create" onSubmit={create} onClose={onClose}>
      <TextField
        label="Name"
        name="name"
        placeholder="Spring Open"
        hint="It heads the public page. You can change it later."
        required
      />
    </FormDialog>
  );
}

export function OpenSample(): ReactNode {
  const openTournament = useOpenTournament();
  async function create(): Promise<void> {
    openTournament((await send(CreateTournamentDocument, { input: SAMPLE })).createTournament.id, '/rules');
  }
  return <Button onPress={create}>Open a sample</Button>;
}

export function OpenArchive(): ReactNode {
  const openTournament = useOpenTournament();
  const { run, failure, isBusy } = useAction();
  async function create(file: File): Promise<void> {
    const { importTournament } = await send(ImportTournamentDocument, {
      contentBase64: await toBase64(file),
    });
    openTournament(importTournament.id);
  }
  return (
    <div className="row archive">
      <span className="quiet-text">{isBusy ? 'Opening…' : 'Have a tournament from another Marquee?'}</span>
      <FileButton onFile={(file) => void run(() => create(file))}>Open an archive</FileButton>
      {failure && <FieldError>{failure.message}</FieldError>}
    </div>
  );
}
