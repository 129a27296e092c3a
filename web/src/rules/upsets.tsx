import { useEffect, type ReactNode } from 'react';
import { ask, refresh } from '../api/client';
import {
  AddUpsetsDocument,
  FewestUpsetsDocument,
  RemoveUpsetsDocument,
  ReorderPlayersDocument,
  UpsetsDocument,
} from '../api/generated';
import { useRead } from '../api/use-read';
import { count, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { Form, Submit, type Values } from '../ui/form';
import { Card, Item } from '../ui/layout';
import { NamePicker, pickNamed } from '../ui/name-picker';
import { useCursor } from '../ui/pager';
import { toast } from '../ui/toast';

export function Upsets(): ReactNode {
  const { id, version, players, upsetCount, canOrganise, edit } = useTournament();
  const { after, pager } = useCursor();
  const upsets = useRead(UpsetsDocument, { id, after }).data?.tournament?.upsets;
  // Another organiser may have changed them.
  useEffect(() => void refresh([UpsetsDocument]), [version]);

  function add(values: Values): Promise<unknown> {
    const [winnerId, loserId] = ['winnerId', 'loserId'].map(
      (field) => pickNamed(players, values[field], field).id,
    );
    return edit(AddUpsetsDocument, { upsets: [{ winnerId, loserId }] });
  }

  const remove = (upsetId: string, words: string): void =>
    askFirst({
      title: 'Remove this?',
      effect: `${words}.`,
      action: 'Remove',
      onConfirm: () => edit(RemoveUpsetsDocument, { upsetIds: [upsetId] }),
    });

  async function findBetterOrder(): Promise<void> {
    const { version: expectedVersion, fewestUpsets } = (await ask(FewestUpsetsDocument, { id })).tournament!;
    if (fewestUpsets.upsetCount >= upsetCount) {
      return toast('No order was found that fits the predictions better.');
    }
    const playerIds = fewestUpsets.players.map((player) => player.id);
    askFirst({
      title: 'Reorder the players?',
      effect: `Another order has ${count(fewestUpsets.upsetCount, 'upset')} in place of ${upsetCount}. Every prediction stays as it is, and the seeds may change.`,
      action: 'Reorder',
      look: 'primary',
      onConfirm: () => edit(ReorderPlayersDocument, { playerIds, keepPredictions: true, expectedVersion }),
    });
  }

  return (
    <Card
      title="Expected upsets"
      about="Who usually beats a stronger player."
      actions={
        canOrganise && upsetCount > 0 && <Button onPress={findBetterOrder}>Find an order with fewer</Button>
      }
    >
      {canOrganise && (
        <Form onSubmit={add} resets>
          <div className="field-row">
            <NamePicker label="Winner" name="winnerId" items={players} />
            <NamePicker label="Loser" name="loserId" items={players} />
            <Submit look="plain">Add upset</Submit>
          </div>
        </Form>
      )}
      <ul className="items">
        {upsets?.nodes.map((upset) => {
          const words = `${isolate(upset.winner.name)} beats ${isolate(upset.loser.name)}`;
          return (
            <Item key={upset.id} title={words}>
              {canOrganise && (
                <Button
                  look="quiet"
                  icon="trash"
                  label={`Remove ${words}`}
                  onPress={() => remove(upset.id, words)}
                />
              )}
            </Item>
          );
        })}
      </ul>
      {upsets && pager(upsets.pageInfo)}
    </Card>
  );
}
