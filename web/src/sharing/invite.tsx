import './sharing.css';
import { useState, type ReactNode } from 'react';
import { invitationLink } from '../account/invitation-link';
import { change } from '../api/client';
import {
  CreateInvitationDocument,
  InvitationsDocument,
  RevokeInvitationDocument,
  type CreateInvitationMutation,
  type Role,
} from '../api/generated';
import { useRead } from '../api/use-read';
import { day, dayAndTime } from '../lib/words';
import { ROLE_NAMES, ROLE_RIGHTS } from '../tournament/roles';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { optionsOf, SelectField, type Options } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card, Item } from '../ui/layout';
import { useCursor } from '../ui/pager';
import { QrCode } from '../ui/qr-code';

/** No subscription tells of someone who joins. */
export const MEMBERS_POLL_MS = 5000;

const LIFETIMES: Options = [
  ['1', 'A day'],
  ['7', 'A week'],
  ['30', '30 days'],
  ['90', '90 days'],
];

const revoke = (id: string): void =>
  askFirst({
    title: 'Revoke this invitation?',
    effect: 'Its link stops working.',
    action: 'Revoke',
    onConfirm: () => change(RevokeInvitationDocument, { id }),
  });

export function Invite(): ReactNode {
  const { id, edit } = useTournament();
  const [role, setRole] = useState<Role>('REPORTER');
  const [made, setMade] = useState<CreateInvitationMutation['createInvitation']>();
  const { after, pager, rewind } = useCursor();
  const open = useRead(InvitationsDocument, { id, after }, MEMBERS_POLL_MS).data?.tournament?.invitations;

  async function invite({ expiresInDays }: Values): Promise<void> {
    rewind();
    const input = { role, expiresInDays: Number(expiresInDays) };
    setMade((await edit(CreateInvitationDocument, input)).createInvitation);
  }

  return (
    <Card
      title="Invite a helper"
      about="A link lets one person in, and signs them up if they have no account."
    >
      <Form onSubmit={invite}>
        <div className="field-row">
          <SelectField
            label="Role"
            hint={ROLE_RIGHTS[role]}
            options={optionsOf(ROLE_NAMES)}
            value={role}
            onChoose={setRole}
          />
          <SelectField label="The link works for" name="expiresInDays" options={LIFETIMES} defaultValue="7" />
          <Submit look="plain">Make a link</Submit>
        </div>
      </Form>
      {made && open?.nodes.some((invitation) => invitation.id === made.id) && (
        <div className="link-and-code new-link">
          <div className="stack">
            <CopyField
              label="Invitation link"
              value={invitationLink(made.code)}
              hint={`For one ${ROLE_NAMES[made.role].toLowerCase()}. Send it now, or let them scan it: it is not shown again.`}
            />
          </div>
          <QrCode text={invitationLink(made.code)} label="The invitation link as a QR code" />
        </div>
      )}
      <ul className="items">
        {open?.nodes.map((invitation) => (
          <Item
            key={invitation.id}
            title={`${ROLE_NAMES[invitation.role]}, not joined yet`}
            detail={`Invited ${dayAndTime(invitation.createdAt)} · ends ${day(invitation.expiresAt)}`}
          >
            <Button onPress={() => revoke(invitation.id)}>Revoke</Button>
          </Item>
        ))}
      </ul>
      {open && pager(open.pageInfo)}
    </Card>
  );
}
