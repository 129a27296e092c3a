/** Each amendment runs in its tournament's turn: it reads the draw, works out the difference, and stores and records it. */
import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import type { Amendment, Database, Transaction } from '../../platform/database';
import { asId } from '../../platform/ids';
import { newestUnder, type Page } from '../../platform/page';
import { Refusal } from '../../platform/refusal';
import { changeBracket } from '../brackets/change-bracket';
import { readDrawSources } from '../brackets/draw-sources';
import { WITHOUT_SNAPSHOT, type BracketRow } from '../brackets/find-brackets';
import { assertVersion } from '../in-turn';
import { only, readSetup } from '../setup/load-setup';
import { chores } from '../threads/on-thread';
import * as tasks from './amendment-tasks';
import type { Difference } from './conclude';
import type { Placement } from './place-entrant';
import type { Relinking } from './relink';
import { storeAmendment } from './store-amendment';
import type { Swap } from './swap-lines';
import type { Reinstatement, Withdrawal } from './withdrawals';

const runTask = chores('src/tournaments/amendments/amendment-tasks', tasks);

interface Versioned {
  readonly expectedVersion?: number | null;
}

interface OfBracket extends Versioned {
  readonly bracketId: string;
}

type DrawTexts = [snapshotJson: string, rowJson: string];
type Amend<Input> = (db: Database, caller: Caller, input: Input) => Promise<BracketRow>;

/** A bracket of this tournament, as the two texts that tasks take. */
export async function readDrawTexts(
  db: Transaction,
  tournamentId: string,
  bracketId: string,
): Promise<DrawTexts> {
  const isOwn = (await db.bracket.count({ where: { id: asId(bracketId), tournamentId } })) > 0;
  const source = isOwn ? (await readDrawSources(db, [bracketId])).at(0) : undefined;
  if (!source) throw Refusal.notFound('bracket');
  return [source.snapshot.json, source.json];
}

function amend(
  db: Database,
  caller: Caller,
  { bracketId, expectedVersion, what }: OfBracket & { readonly what?: string },
  workOut: (draw: DrawTexts, tx: Transaction, tournamentId: string) => Promise<Difference | undefined>,
): Promise<BracketRow> {
  return changeBracket(db, caller, { bracketId, permission: 'organise', what }, async (tx, bracket) => {
    const { tournamentId } = bracket;
    assertVersion('bracket', bracket.version, expectedVersion);
    const difference = await workOut(await readDrawTexts(tx, tournamentId, bracketId), tx, tournamentId);
    if (!difference) return bracket;
    await storeAmendment(tx, caller, bracketId, difference);
    return tx.bracket.findUniqueOrThrow({ where: { id: bracketId }, ...WITHOUT_SNAPSHOT });
  });
}

const ofEntrant =
  (task: 'withdrawEntrant' | 'reinstateEntrant'): Amend<Withdrawal & Versioned> =>
  async (db, caller, input) => {
    const found = await db.entrant.findUnique({
      where: { id: asId(input.entrantId) },
      select: { bracketId: true },
    });
    if (!found) throw Refusal.notFound('entrant');
    return amend(db, caller, { ...input, ...found, what: 'entrant' }, (draw) =>
      runTask(caller.userId, task, ...draw, input),
    );
  };

export const withdrawEntrant = ofEntrant('withdrawEntrant');

export const reinstateEntrant: Amend<Reinstatement & Versioned> = ofEntrant('reinstateEntrant');

export const swapLines: Amend<Swap & OfBracket> = (db, caller, input) =>
  amend(db, caller, input, (draw) => runTask(caller.userId, 'swapLines', ...draw, input));

export const placeEntrant: Amend<Placement & OfBracket> = (db, caller, input) =>
  amend(db, caller, input, async (draw, tx, tournamentId) =>
    runTask(caller.userId, 'placeEntrant', ...draw, input, await readSetup(tx, tournamentId)),
  );

export const relinkEntrants: Amend<Relinking & OfBracket> = (db, caller, input) =>
  amend(db, caller, input, async (draw, tx, tournamentId) =>
    runTask(
      caller.userId,
      'relinkEntrants',
      ...draw,
      input,
      await readSetup(tx, tournamentId, only('rivalries')),
    ),
  );

export const adoptLines: Amend<{ readonly fromBracketId: string } & OfBracket> = (db, caller, input) =>
  amend(db, caller, input, async (draw, tx, tournamentId) => {
    if (input.fromBracketId === input.bracketId) {
      throw InputError.at('fromBracketId', 'A bracket already has its own lines. Give the id of another.');
    }
    const source = await readDrawTexts(tx, tournamentId, input.fromBracketId);
    return runTask(
      caller.userId,
      'adoptLines',
      ...draw,
      ...source,
      await readSetup(tx, tournamentId, only()),
    );
  });

export const listAmendments = (db: Database, bracketId: string, page: Page): Promise<Amendment[]> =>
  db.amendment.findMany(newestUnder(page, 'bracketId', bracketId, {}));
