import type { ReactNode } from 'react';
import { send } from '../api/client';
import { LogInDocument } from '../api/generated';
import { startSession } from '../api/session';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';

async function logIn({ email, password }: Values): Promise<void> {
  startSession((await send(LogInDocument, { input: { email, password } })).logIn);
}

export function LogInForm({ email }: { email?: string }): ReactNode {
  return (
    <Form onSubmit={logIn}>
      <TextField
        label="E-mail address"
        name="email"
        inputMode="email"
        autoComplete="username"
        defaultValue={email}
        required
      />
      <TextField label="Password" name="password" type="password" autoComplete="current-password" required />
      <Submit>Log in</Submit>
    </Form>
  );
}
