import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { change } from '../api/client';
import { DrawPublishDocument, TournamentDocument } from '../api/generated';
import { count } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import type { Draw } from './draw';

/** Publishes at once, unless there is something to know first. */
export function PublishButton({ draw: { id, isStale, brokenRules } }: { draw: Draw }): ReactNode {
  const { publishedBracket } = useTournament();
  const [, navigate] = useLocation();

  async function publish(): Promise<void> {
    await change(DrawPublishDocument, { id, replaceResults: Boolean(publishedBracket) }, [
      TournamentDocument,
    ]);
    navigate('/share');
  }

  const warnings = [
    publishedBracket &&
      'Another draw is published. Its link and QR code stop working, and its results do not carry over. To keep them, choose “Give its lines to the published draw” instead.',
    isStale && 'The players or rules have changed since this draw was made.',
    brokenRules.length > 0 && `It breaks ${count(brokenRules.length, 'must')}.`,
  ].filter(Boolean);

  const ask = (): void =>
    askFirst({
      title: 'Publish it all the same?',
      effect: warnings.join(' '),
      action: 'Publish',
      look: publishedBracket ? 'danger' : 'primary',
      onConfirm: publish,
    });

  return (
    <Button look="primary" onPress={warnings.length > 0 ? ask : publish}>
      Publish
    </Button>
  );
}
