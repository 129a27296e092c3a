import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { SignUpDocument } from '../api/generated';
import { startSession } from '../api/session';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';

export function SignUpForm({ invitationCode }: { invitationCode?: string }): ReactNode {
  const [, navigate] = useLocation();

  async function signUp({ name, email, password }: Values): Promise<void> {
    const { signUp } = await send(SignUpDocument, { input: { name, email, password, invitationCode } });
    if (invitationCode) navigate('/?invited', { replace: true });
    startSession(signUp);
  }

  return (
    <Form onSubmit={signUp}>
      <TextField label="Your name" name="name" autoComplete="name" required />
      <TextField
        label="E-mail address"
        name="email"
        inputMode="email"
        autoComplete="username"
        hint="Only for logging in. No mail is sent."
        required
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="new-password"
        hint="At least 8 characters."
        required
      />
      <Submit>Sign up</Submit>
    </Form>
  );
}
