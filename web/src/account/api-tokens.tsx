import { useState, type ReactNode } from 'react';
import { change } from '../api/client';
import { ApiTokensDocument, CreateApiTokenDocument, RevokeApiTokenDocument } from '../api/generated';
import { useRead } from '../api/use-read';
import { day, isolate } from '../lib/words';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { SelectField, TextField, type Options } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card, Item } from '../ui/layout';
import { useCursor } from '../ui/pager';
import { Loaded } from '../ui/states';

const LIFETIMES: Options = [
  ['30', '30 days'],
  ['365', 'A year'],
  ['', 'Until it is revoked'],
];

const revoke = (id: string, name: string): void =>
  askFirst({
    title: `Revoke ${isolate(name)}?`,
    effect: 'Any program that uses this token stops working at once.',
    action: 'Revoke',
    onConfirm: () => change(RevokeApiTokenDocument, { id }),
  });

export function ApiTokens(): ReactNode {
  const { after, pager } = useCursor();
  const reading = useRead(ApiTokensDocument, { after });
  const [secret, setSecret] = useState<string>();

  async function create({ name, expiresInDays }: Values): Promise<void> {
    const input = { name, expiresInDays: Number(expiresInDays) || null };
    setSecret((await change(CreateApiTokenDocument, { input })).createApiToken.token);
  }

  return (
    <Card title="API tokens" about="With a token, a program such as a scoreboard acts as you.">
      <Form onSubmit={create} resets>
        <div className="columns">
          <TextField label="What it is for" name="name" placeholder="Scoreboard" required />
          <SelectField label="How long it works" name="expiresInDays" options={LIFETIMES} />
        </div>
        <div className="row">
          <Submit look="plain">Make a token</Submit>
        </div>
      </Form>
      {secret && (
        <CopyField label="Your new token" value={secret} hint="Copy it now: it is not shown again." />
      )}
      <Loaded reading={reading}>
        {({ apiTokens: { nodes, pageInfo } }) => (
          <>
            <ul className="items">
              {nodes.map(({ id, name, lastUsedAt, expiresAt }) => (
                <Item
                  key={id}
                  title={<bdi>{name}</bdi>}
                  detail={`${lastUsedAt ? `Last used ${day(lastUsedAt)}` : 'Never used'}${expiresAt ? ` · ends ${day(expiresAt)}` : ''}`}
                >
                  <Button label={`Revoke ${name}`} onPress={() => revoke(id, name)}>
                    Revoke
                  </Button>
                </Item>
              ))}
            </ul>
            {pager(pageInfo)}
          </>
        )}
      </Loaded>
    </Card>
  );
}
