import type { ReactNode } from 'react';
import { LinkButton } from '../ui/button';
import { Empty } from '../ui/states';

export function TooFewPlayers(): ReactNode {
  return (
    <Empty
      icon="people"
      title="First, the players"
      actions={
        <LinkButton to="/players" look="primary">
          Go to the players
        </LinkButton>
      }
    >
      A draw needs at least two.
    </Empty>
  );
}
