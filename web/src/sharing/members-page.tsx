import type { ReactNode } from 'react';
import {
  ChangeMemberRoleDocument,
  MembersDocument,
  RemoveMemberDocument,
  type MemberFragment,
  type Role,
} from '../api/generated';
import { session } from '../api/session';
import { useRead } from '../api/use-read';
import { day, isolate } from '../lib/words';
import { ROLE_NAMES, ROLE_RIGHTS } from '../tournament/roles';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { optionsOf } from '../ui/fields';
import { Card, Item } from '../ui/layout';
import { Badge } from '../ui/notice';
import { useCursor } from '../ui/pager';
import { SelectSetting } from '../ui/settings';
import { Loaded } from '../ui/states';
import { Invite, MEMBERS_POLL_MS } from './invite';

export function MembersPage(): ReactNode {
  const { id, isOwner } = useTournament();
  const { after, pager } = useCursor();
  const reading = useRead(MembersDocument, { id, after }, MEMBERS_POLL_MS);
  return (
    <div className="narrow stack roomy">
      <Card title="Members" about={isOwner ? 'Who may open this tournament.' : 'An owner can invite more.'}>
        <Loaded reading={reading}>
          {({ tournament }) => (
            <>
              <ul className="items">
                {tournament?.members.nodes.map((member) => (
                  <Member key={member.user.id} member={member} />
                ))}
              </ul>
              {tournament && pager(tournament.members.pageInfo)}
            </>
          )}
        </Loaded>
      </Card>
      {isOwner && <Invite />}
    </div>
  );
}

function Member({ member: { user, role, joinedAt } }: { member: MemberFragment }): ReactNode {
  const { isOwner, edit } = useTournament();
  const isMe = user.id === session.get()?.userId;

  async function setRole(next: Role): Promise<unknown> {
    const save = (): Promise<unknown> => edit(ChangeMemberRoleDocument, { userId: user.id, role: next });
    if (!isMe) return save();
    return askFirst({
      title: 'Stop being an owner?',
      effect: 'Only another owner can give that back to you. Your open invitations end.',
      action: 'Step down',
      onConfirm: save,
    });
  }

  const remove = (): void =>
    askFirst({
      title: `Remove ${isolate(user.name)}?`,
      effect: 'They lose access at once. The results that they entered stay.',
      action: 'Remove',
      onConfirm: () => edit(RemoveMemberDocument, { userId: user.id }),
    });

  return (
    <Item
      title={`${isolate(user.name)}${isMe ? ' (you)' : ''}`}
      detail={`${ROLE_RIGHTS[role]} Joined ${day(joinedAt)}.`}
    >
      {isOwner && !isMe && (
        <Button look="quiet" icon="trash" label={`Remove ${user.name}`} onPress={remove} />
      )}
      {isOwner ? (
        <SelectSetting
          label={`Role of ${user.name}`}
          isBare
          options={optionsOf(ROLE_NAMES)}
          value={role}
          save={setRole}
        />
      ) : (
        <Badge>{ROLE_NAMES[role]}</Badge>
      )}
    </Item>
  );
}
