import type { ReactNode } from 'react';
import { change } from '../api/client';
import { AllowEmbeddingDocument, type PublishedFragment } from '../api/generated';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { TextField } from '../ui/fields';
import { Form, Submit } from '../ui/form';
import { Card, Item } from '../ui/layout';

export function Embedding({ draw }: { draw: PublishedFragment }): ReactNode {
  const { id, publicUrl, embeddingSites } = draw;
  const { canOrganise } = useTournament();
  if (!canOrganise && embeddingSites.length === 0) return null;

  const allow = (sites: string[]): Promise<unknown> =>
    change(AllowEmbeddingDocument, { input: { bracketId: id, sites } });

  const forbid = (site: string): void =>
    askFirst({
      title: 'Remove this site?',
      effect: `The bracket no longer shows on ${site}.`,
      action: 'Remove',
      onConfirm: () => allow(embeddingSites.filter((other) => other !== site)),
    });

  return (
    <Card title="On your own site" about="Only the sites that you name can show the live bracket in a frame.">
      {canOrganise && (
        <Form onSubmit={({ sites }) => allow([...embeddingSites, sites])} className="inline-form" resets>
          <TextField
            label="A site’s address"
            placeholder="https://club.example"
            name="sites"
            inputMode="url"
            isBare
            required
          />
          <Submit look="plain">Allow it</Submit>
        </Form>
      )}
      <ul className="items">
        {embeddingSites.map((site) => (
          <Item key={site} title={site}>
            {canOrganise && (
              <Button look="quiet" icon="trash" label={`Remove ${site}`} onPress={() => forbid(site)} />
            )}
          </Item>
        ))}
      </ul>
      {embeddingSites.length > 0 && (
        <CopyField
          label="Paste this into your page"
          value={`<iframe src="${publicUrl}" title="The bracket" width="100%" height="720" style="border: 0"></iframe>`}
        />
      )}
    </Card>
  );
}
