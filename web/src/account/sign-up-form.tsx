import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { blameEmail, Failure } from '../api/failure';
import { SignUpDocument } from '../api/generated';
import { startSession } from '../api/session';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';

export function SignUpForm({ invitationCode }: { invitationCode?: string }): ReactNode {
  const [, navigate] = useLocation();

  function explain(error: unknown): never {
    if (invitationCode || Failure.of(error).code !== 'FORBIDDEN') return blameEmail(error);
    throw Failure.at('', 'Sign-up is not open to everyone here. Ask an organiser for an invitation link.');
  }

  async function signUp({ name, email, password }: Values): Promise<void> {
    const input = { name, email, password, invitationCode: invitationCode || null };
    const { signUp } = await send(SignUpDocument, { input }).catch(explain);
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
