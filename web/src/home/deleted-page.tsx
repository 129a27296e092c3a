import type { ReactNode } from 'react';
import { change } from '../api/client';
import {
  DeletedTournamentsDocument,
  PurgeTournamentDocument,
  RestoreTournamentDocument,
  StorageDocument,
} from '../api/generated';
import { useRead } from '../api/use-read';
import { day, isolate } from '../lib/words';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { Item, Page } from '../ui/layout';
import { useCursor } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { useOpenTournament } from './use-open-tournament';

const megabytes = (bytes: number): string =>
  (bytes / 2 ** 20).toLocaleString('en-GB', { maximumFractionDigits: 1 });

const erase = (id: string, name: string): void =>
  askFirst({
    title: `Erase ${isolate(name)} for good?`,
    effect: 'Its players, draws and results cannot be brought back.',
    action: 'Erase',
    onConfirm: () => change(PurgeTournamentDocument, { id }),
  });

export function DeletedPage(): ReactNode {
  const { after, pager } = useCursor();
  const reading = useRead(DeletedTournamentsDocument, { after });
  const storage = useRead(StorageDocument, {}).data?.me?.storage;
  const openTournament = useOpenTournament();
  const restore = (id: string): Promise<void> =>
    change(RestoreTournamentDocument, { id }).then(() => openTournament(id));

  return (
    <Page
      title="Deleted tournaments"
      about={
        storage &&
        `They count towards your storage, of which you use ${megabytes(storage.usedBytes)} of ${megabytes(storage.allowedBytes)} MB.`
      }
      isNarrow
    >
      <Loaded reading={reading}>
        {({ deletedTournaments: { nodes, pageInfo } }) => (
          <div className="card stack">
            {nodes.length === 0 && (
              <Empty icon="trash" title="Nothing is deleted">
                A tournament that you delete waits here for 30 days, in case you want it back.
              </Empty>
            )}
            <ul className="items">
              {nodes.map(({ id, name, restorableUntil }) => (
                <Item
                  key={id}
                  title={<bdi>{name}</bdi>}
                  detail={`Can be restored until ${day(restorableUntil)}`}
                >
                  <Button label={`Restore ${name}`} onPress={() => restore(id)}>
                    Restore
                  </Button>
                  <Button look="quiet" icon="trash" label={`Erase ${name}`} onPress={() => erase(id, name)} />
                </Item>
              ))}
            </ul>
            {pager(pageInfo)}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
