import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { AcceptInvitationDocument } from '../api/generated';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Page } from '../ui/layout';
import { invitationCode } from './invitation-link';

/** A code works once, so it is not used until its holder says so: an owner may only be trying their link. */
export function JoinPage(): ReactNode {
  const [, navigate] = useLocation();

  async function join({ code }: Values): Promise<void> {
    const { acceptInvitation } = await send(AcceptInvitationDocument, { code: code.trim() });
    navigate(`/tournaments/${acceptInvitation.id}`, { replace: true });
  }

  return (
    <Page title="Join a tournament" about="You have been invited to help with one, or to follow it." isNarrow>
      <Form onSubmit={join} className="card stack">
        <TextField label="Invitation code" name="code" defaultValue={invitationCode()} required />
        <div className="row">
          <Submit>Accept the invitation</Submit>
        </div>
      </Form>
    </Page>
  );
}
