import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { HOME } from '../api/addresses';
import { ask, send } from '../api/client';
import {
  ArchiveDocument,
  DeleteTournamentDocument,
  LeaveTournamentDocument,
  UpdateTournamentDocument,
} from '../api/generated';
import { CopyTournament } from '../home/copy-tournament';
import { fromBase64, saveFile } from '../lib/files';
import { isolate } from '../lib/words';
import { askFirst } from '../ui/confirm';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Menu, MenuItem } from '../ui/menu';
import { useTournament } from './use-tournament';

export function TournamentMenu(): ReactNode {
  const { id, name, canOrganise, isOwner, edit } = useTournament();
  const [dialog, setDialog] = useState<'rename' | 'copy'>();
  const [, navigate] = useLocation();
  const close = (): void => setDialog(undefined);
  const goHome = (): void => navigate(HOME);

  async function download(): Promise<void> {
    const { exportTournament } = await ask(ArchiveDocument, { id });
    if (exportTournament) saveFile(`${name}.marquee.json.gz`, fromBase64(exportTournament.contentBase64));
  }

  const leave = (): void =>
    askFirst({
      title: `Leave ${isolate(name)}?`,
      effect: 'You will need a new invitation to come back.',
      action: 'Leave',
      onConfirm: () => send(LeaveTournamentDocument, { id }).then(goHome),
    });

  const remove = (): void =>
    askFirst({
      title: `Delete ${isolate(name)}?`,
      effect:
        'Its public page goes down at once. You can restore it for 30 days, under “Deleted tournaments”.',
      action: 'Delete',
      onConfirm: () => send(DeleteTournamentDocument, { id }).then(goHome),
    });

  return (
    <>
      <Menu label="This tournament">
        {canOrganise && (
          <MenuItem icon="edit" onPress={() => setDialog('rename')}>
            Rename…
          </MenuItem>
        )}
        <MenuItem icon="copy" onPress={() => setDialog('copy')}>
          Make a copy…
        </MenuItem>
        <MenuItem icon="download" onPress={download}>
          Download an archive
        </MenuItem>
        <MenuItem icon="back" onPress={leave}>
          Leave…
        </MenuItem>
        {isOwner && (
          <MenuItem icon="trash" isDangerous onPress={remove}>
            Delete…
          </MenuItem>
        )}
      </Menu>
      {dialog === 'copy' && <CopyTournament source={{ id, name }} onClose={close} />}
      {dialog === 'rename' && (
        <FormDialog
          title="Rename the tournament"
          action="Rename"
          onSubmit={(values) => edit(UpdateTournamentDocument, { name: values.name })}
          onClose={close}
        >
          <TextField label="Name" name="name" defaultValue={name} required />
        </FormDialog>
      )}
    </>
  );
}
