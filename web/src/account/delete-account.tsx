import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { DeleteAccountDocument } from '../api/generated';
import { endSession } from '../api/session';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { Card } from '../ui/layout';

export function DeleteAccount(): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [, navigate] = useLocation();

  async function remove({ currentPassword }: Values): Promise<void> {
    await send(DeleteAccountDocument, { currentPassword });
    endSession();
    navigate('/');
  }

  return (
    <Card
      title="Delete your account"
      about="The tournaments that you alone belong to go with it."
      actions={<Button onPress={() => setAsking(true)}>Delete my account…</Button>}
    >
      {isAsking && (
        <FormDialog
          title="Delete your account?"
          action="Delete for good"
          look="danger"
          onSubmit={remove}
          onClose={() => setAsking(false)}
        >
          <p>This cannot be undone. Download an archive of any tournament that you want to keep.</p>
          <TextField
            label="Your password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
            required
          />
        </FormDialog>
      )}
    </Card>
  );
}
