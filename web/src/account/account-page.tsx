import type { ReactNode } from 'react';
import { change, send } from '../api/client';
import { blameEmail } from '../api/failure';
import { ChangePasswordDocument, MeDocument, UpdateAccountDocument, type MeQuery } from '../api/generated';
import { session, startSession } from '../api/session';
import { useRead } from '../api/use-read';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card, Page } from '../ui/layout';
import { Loaded } from '../ui/states';
import { toast } from '../ui/toast';
import { ApiTokens } from './api-tokens';
import { DeleteAccount } from './delete-account';

export function AccountPage(): ReactNode {
  return (
    <Page title="Account" isNarrow>
      <Loaded reading={useRead(MeDocument, {})}>{({ me }) => me && <Profile me={me} />}</Loaded>
      <Password />
      <ApiTokens />
      <DeleteAccount />
    </Page>
  );
}

function Profile({ me }: { me: NonNullable<MeQuery['me']> }): ReactNode {
  async function save({ name, email, currentPassword }: Values): Promise<void> {
    const input = email === me.email ? { name } : { name, email, currentPassword };
    const { updateAccount } = await change(UpdateAccountDocument, { input }).catch(blameEmail);
    startSession({ token: session.get()!.token, user: updateAccount });
    toast('Your details are saved.');
  }
  return (
    <Card title="Your details" about="Other members see your name, and never your address.">
      <Form onSubmit={save}>
        <div className="columns">
          <TextField label="Name" name="name" autoComplete="name" defaultValue={me.name} required />
          <TextField
            label="E-mail address"
            name="email"
            inputMode="email"
            autoComplete="username"
            defaultValue={me.email}
            required
          />
          <TextField
            label="Password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
            hint="Only to change the address."
          />
        </div>
        <div className="row">
          <Submit look="plain">Save</Submit>
        </div>
      </Form>
    </Card>
  );
}

function Password(): ReactNode {
  async function save({ currentPassword, newPassword }: Values): Promise<void> {
    await send(ChangePasswordDocument, { input: { currentPassword, newPassword } });
    toast('Your password is changed.');
  }
  return (
    <Card title="Password" about="Changing it logs you out everywhere else.">
      <Form onSubmit={save} resets>
        <div className="columns">
          <TextField
            label="Current password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
            required
          />
          <TextField
            label="New password"
            name="newPassword"
            type="password"
            autoComplete="new-password"
            required
          />
        </div>
        <div className="row">
          <Submit look="plain">Change the password</Submit>
        </div>
      </Form>
    </Card>
  );
}
