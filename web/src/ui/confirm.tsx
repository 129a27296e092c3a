import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { createStore, useStore } from '../lib/store';
import type { Look } from './button';
import { FormDialog } from './dialog';

interface Question {
  readonly title: string;
  /** What will be lost, and what will not. */
  readonly effect: string;
  readonly action: string;
  readonly look?: Look;
  readonly onConfirm: () => unknown;
}

const asked = createStore<Question | undefined>(undefined);

/** Asks before doing what cannot simply be taken back. A failure is shown with the question. */
export const askFirst = (question: Question): void => asked.set(question);

export function Confirmations(): ReactNode {
  const question = useStore(asked);
  const [path] = useLocation();
  // A question belongs to its screen, which Back may leave.
  useEffect(() => () => asked.set(undefined), [path]);
  if (!question) return null;
  const { title, effect, action, look = 'danger', onConfirm } = question;
  return (
    <FormDialog {...{ title, action, look }} onSubmit={onConfirm} onClose={() => asked.set(undefined)}>
      <p>{effect}</p>
    </FormDialog>
  );
}
