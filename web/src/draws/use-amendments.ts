import { useState } from 'react';
import { change } from '../api/client';
import {
  DrawDocument,
  PlaceEntrantDocument,
  ReinstateEntrantDocument,
  SwapLinesDocument,
  WithdrawEntrantDocument,
} from '../api/generated';
import { isolate } from '../lib/words';
import { askFirst } from '../ui/confirm';
import type { Draw, Entrant } from './draw';

export interface Amendment {
  readonly words: string;
  readonly before: Draw;
  readonly undo?: () => Promise<unknown>;
}

export interface Amendments {
  /** The one that was made here, for as long as it is the draw's latest. */
  readonly last: Amendment | undefined;
  readonly dismiss: () => void;
  readonly swap: (from: number, to: number) => unknown;
  readonly withdraw: (entrant: Entrant, disqualified: boolean) => Promise<void>;
  readonly reinstate: (entrant: Entrant) => Promise<void>;
  readonly place: (line: number, player: { id: string; name: string }) => Promise<void>;
}

/** The changes that are made to a draw from its lines. Each holds only for the draw as it is on the screen. */
export function useAmendments(draw: Draw): Amendments {
  const [last, setLast] = useState<Amendment>();
  const { id: bracketId, version } = draw;
  const nameOn = (line: number): string =>
    isolate(draw.entrantOn({ line })?.name ?? `the bye on line ${line}`);

  async function amend(words: string, work: Promise<unknown>, undo?: Amendment['undo']): Promise<void> {
    await work;
    setLast({ words, before: draw, undo });
  }

  function swap(from: number, to: number): unknown {
    const swapAt = (expectedVersion: number): Promise<unknown> =>
      change(SwapLinesDocument, { input: { bracketId, expectedVersion, lines: [from, to] } }, [DrawDocument]);
    const pair = `${nameOn(from)} and ${nameOn(to)}`;
    const go = (): Promise<void> => amend(`Swapped ${pair}.`, swapAt(version), () => swapAt(version + 1));
    if (!draw.publishedAt && draw.origin !== 'LOT') return go();
    return askFirst({
      title: `Swap ${pair}?`,
      effect: `This draw ${draw.publishedAt ? 'is published' : 'was drawn by lot'}. Its public page will list the change.`,
      action: 'Swap',
      look: 'primary',
      onConfirm: go,
    });
  }

  const reinstateAt = (entrantId: string, expectedVersion: number): Promise<unknown> =>
    change(ReinstateEntrantDocument, { input: { entrantId, expectedVersion } }, [DrawDocument]);

  return {
    last: last?.before.version === version - 1 ? last : undefined,
    dismiss: () => setLast(undefined),
    swap,
    withdraw: ({ id, name }, disqualified) =>
      amend(
        `${isolate(name)} ${disqualified ? 'is disqualified' : 'has withdrawn'}.`,
        change(
          WithdrawEntrantDocument,
          { input: { entrantId: id, disqualified, expectedVersion: version } },
          [DrawDocument],
        ),
        () => reinstateAt(id, version + 1),
      ),
    reinstate: ({ id, name }) => amend(`${isolate(name)} is back in.`, reinstateAt(id, version)),
    place: (line, { id, name }) =>
      amend(
        `${isolate(name)} has taken line ${line}.`,
        change(PlaceEntrantDocument, { input: { bracketId, line, playerId: id, expectedVersion: version } }),
      ),
  };
}
