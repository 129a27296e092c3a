import type { ReactNode } from 'react';
import type { JobConflictFragment } from '../api/generated';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { Card, Item } from '../ui/layout';
import { Notice } from '../ui/notice';
import { usePages } from '../ui/pager';
import { culpritsOf, type Culprit, type Remedy } from './remedies';

/** The part of a reason that speaks to whoever writes problem files. */
const FOR_FILES = ' ("required": false)';

interface ImpossibleProps {
  conflict: JobConflictFragment;
  repeat: () => Promise<void>;
}

export function Impossible({ conflict, repeat }: ImpossibleProps): ReactNode {
  const tournament = useTournament();
  const { shown, pager } = usePages(culpritsOf(conflict, tournament), 12);

  function press({ title }: Culprit, { action, apply, destroys }: Remedy): unknown {
    const settle = (): Promise<void> => apply().then(() => repeat());
    if (!destroys) return settle();
    return askFirst({
      title: `Drop ${title}?`,
      effect: 'It is removed from the rules.',
      action,
      onConfirm: settle,
    });
  }

  return (
    <div className="narrow">
      <Card title="No draw can keep all of these">
        <Notice tone="warning">{conflict.reason.replaceAll(FOR_FILES, '')}</Notice>
        {tournament.canOrganise && (
          <>
            <p className="quiet-text">Give way on one, and the draw is tried again.</p>
            <ul className="items wrapping">
              {shown.map((culprit, index) => (
                <Item key={index} title={culprit.title} detail={culprit.detail}>
                  {culprit.remedies.map((remedy) => (
                    <Button
                      key={remedy.action}
                      label={`${remedy.action}: ${culprit.title}`}
                      onPress={() => press(culprit, remedy)}
                    >
                      {remedy.action}
                    </Button>
                  ))}
                </Item>
              ))}
            </ul>
            {pager}
            <div className="row end">
              <LinkButton to="/rules" look="quiet">
                Go to the rules
              </LinkButton>
              <Button look="quiet" onPress={() => repeat()}>
                Try again
              </Button>
            </div>
          </>
        )}
      </Card>
    </div>
  );
}
