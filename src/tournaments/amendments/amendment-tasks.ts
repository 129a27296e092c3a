/** Work on an amendment that grows with the draw, and so runs on a thread if it is large. What may be large is JSON text. */
import type { Setup } from '../setup/setup';
import { adopt } from './adopt-lines';
import { conclude, type Difference } from './conclude';
import { parseOpen, type Amended, type OpenDraw } from './draft';
import { place, type Placement } from './place-entrant';
import { relink, type Relinking } from './relink';
import { swap, type Swap } from './swap-lines';
import { reinstate, withdraw, type Reinstatement, type Withdrawal } from './withdrawals';

const setupOf = (setupJson: string): Setup => JSON.parse(setupJson) as Setup;

/** A task that takes a draw as its two JSON texts. It gives nothing if the draw is already as it was asked to be. */
const amending =
  <Args extends unknown[]>(amend: (before: OpenDraw, ...args: Args) => Amended | undefined) =>
  (snapshotJson: string, rowJson: string, ...args: Args): Difference | undefined => {
    const before = parseOpen(snapshotJson, rowJson);
    const amended = amend(before, ...args);
    return amended && conclude(before, amended);
  };

export const withdrawEntrant = amending((before, input: Withdrawal) => withdraw(before, input));

export const reinstateEntrant = amending((before, input: Reinstatement) => reinstate(before, input));

export const swapLines = amending((before, input: Swap) => swap(before, input));

export const placeEntrant = amending((before, input: Placement, setupJson: string) =>
  place(before, input, setupOf(setupJson)),
);

export const relinkEntrants = amending((before, input: Relinking, setupJson: string) =>
  relink(before, input, setupOf(setupJson)),
);

export const adoptLines = amending((before, snapshotJson: string, rowJson: string, setupJson: string) =>
  adopt(before, parseOpen(snapshotJson, rowJson), setupOf(setupJson).players),
);
