import './players.css';
import { useState, type ReactNode } from 'react';
import { AddPlayersDocument, ReorderPlayersDocument } from '../api/generated';
import { isFound, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { Dialog, FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { Menu, MenuItem } from '../ui/menu';
import { usePages } from '../ui/pager';
import { Empty } from '../ui/states';
import { toast } from '../ui/toast';
import { ImportSource } from './import-source';
import { PlayerTable } from './player-table';
import { useRemovePlayers } from './use-remove-players';

const PAGE_SIZE = 50;

export function PlayersPage(): ReactNode {
  const { players, canOrganise } = useTournament();
  if (players.length > 0) return <Players />;
  if (!canOrganise) {
    return (
      <Empty icon="people" title="No players yet">
        They appear here when an organiser adds them.
      </Empty>
    );
  }
  return (
    <div className="narrow">
      <Card
        title="Who is playing?"
        about="Strongest first, if you know. You will see how it was read before anything is kept."
      >
        <ImportSource />
      </Card>
    </div>
  );
}

function Players(): ReactNode {
  const { players, labels, canOrganise, edit } = useTournament();
  const [dialog, setDialog] = useState<'import' | 'column'>();
  const [search, setSearch] = useState('');
  // A column exists only here until one of its cells is filled.
  const [newColumns, setNewColumns] = useState<string[]>([]);
  const found = search ? players.filter(({ name }) => isFound(name, search)) : players;
  const { shown, pager } = usePages(found, PAGE_SIZE);
  const remove = useRemovePlayers();
  const close = (): void => setDialog(undefined);

  async function add({ name }: Values): Promise<void> {
    await edit(AddPlayersDocument, { players: [{ name }] });
    toast(`${isolate(name)} is added, as number ${players.length + 1}.`);
  }

  const sort = (): void =>
    askFirst({
      title: 'Order the players by rating?',
      effect: 'The present order is lost. Those without a rating come last.',
      action: 'Order by rating',
      look: 'primary',
      onConfirm: () => edit(ReorderPlayersDocument, { byRating: true }),
    });

  const actions = canOrganise && (
    <>
      <Button icon="upload" onPress={() => setDialog('import')}>
        Paste or import
      </Button>
      <Menu label="More for the players">
        <MenuItem icon="plus" onPress={() => setDialog('column')}>
          Add a column…
        </MenuItem>
        <MenuItem icon="swap" onPress={sort}>
          Order by rating…
        </MenuItem>
        <MenuItem icon="trash" isDangerous onPress={() => remove(found)}>
          Remove {search ? 'those found' : 'everyone'}…
        </MenuItem>
      </Menu>
    </>
  );

  return (
    <div className="narrow stack roomy">
      <Card
        title="Players"
        about="Strongest first. The order sets the seeds, and who is expected to win."
        actions={actions}
      >
        {(players.length > PAGE_SIZE || search) && (
          <TextField
            label="Find a player"
            placeholder="Find a player"
            type="search"
            isBare
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
        <PlayerTable
          players={shown}
          columns={[...new Set([...(labels.length > 0 ? labels : ['club']), ...newColumns])]}
        />
        {found.length === 0 && <p className="quiet-text">Nobody has that name.</p>}
        {pager}
        {canOrganise && (
          <Form onSubmit={add} className="inline-form" resets>
            <TextField
              label="Another player"
              placeholder="Another player’s name"
              name="name"
              isBare
              required
            />
            <Submit look="plain">Add</Submit>
          </Form>
        )}
      </Card>
      {canOrganise && (
        <div className="foot-bar">
          <span className="quiet-text aside-text">Changes save by themselves.</span>
          <LinkButton to="/rules" look="primary">
            Next: the rules
          </LinkButton>
        </div>
      )}
      {dialog === 'import' && (
        <Dialog title="Paste or import" isWide onClose={close}>
          <p>More players, new ratings, past results or a list of rivalries.</p>
          <ImportSource onKept={close} />
        </Dialog>
      )}
      {dialog === 'column' && (
        <FormDialog
          title="Add a column"
          action="Add"
          onSubmit={({ name }) => setNewColumns([...newColumns, name.trim()])}
          onClose={close}
        >
          <TextField
            label="Heading"
            name="name"
            placeholder="country"
            hint="Players who share a value can be kept apart."
            required
          />
        </FormDialog>
      )}
    </div>
  );
}
