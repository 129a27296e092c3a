import { v7 as newId } from 'uuid';
import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import { quote } from '../../model/names';
import { isAbsent } from '../../model/reading/input-reader';
import type { Database } from '../../platform/database';
import type { Draft } from '../setup/check-setup';
import { pairKey, type RivalryRow, type Setup } from '../setup/setup';
import { rivalriesOf, type RivalryView } from '../setup/views';
import { editSetup, type Edit } from './edit-setup';
import { givenOr, rowFinder, withoutRows, withRow } from './rows';

export interface RivalryFields {
  readonly playerIds?: readonly string[] | null;
  readonly round?: number | null;
  readonly earliestRound?: number | null;
  readonly latestRound?: number | null;
  readonly weight?: number | null;
  readonly required?: boolean | null;
}

const BLANK = {
  firstId: '',
  secondId: '',
  earliestRound: null,
  latestRound: null,
  weight: 1,
  required: false,
};

export async function addRivalry(
  db: Database,
  caller: Caller,
  input: Edit & RivalryFields & { readonly playerIds: readonly string[] },
): Promise<RivalryView> {
  const id = newId();
  return viewOf(
    await editSetup(db, caller, input, (before) => putRivalry(before, { id, ...BLANK }, input)),
    id,
  );
}

export async function updateRivalry(
  db: Database,
  caller: Caller,
  input: Edit & RivalryFields & { readonly rivalryId: string },
): Promise<RivalryView> {
  const setup = await editSetup(db, caller, input, (before) =>
    putRivalry(before, rowFinder(before.rivalries, 'rivalry')(input.rivalryId, 'rivalryId'), input),
  );
  return viewOf(setup, input.rivalryId);
}

export function removeRivalries(
  db: Database,
  caller: Caller,
  input: Edit & { readonly rivalryIds: readonly string[] },
): Promise<Setup> {
  return editSetup(db, caller, input, (before) => ({
    setup: { ...before, rivalries: withoutRows(before.rivalries, 'rivalry', input.rivalryIds, 'rivalryIds') },
  }));
}

const viewOf = (setup: Setup, id: string): RivalryView =>
  rivalriesOf(setup).find((rivalry) => rivalry.id === id)!;

function putRivalry(setup: Setup, old: RivalryRow, fields: RivalryFields): Draft {
  const { playerIds, round, earliestRound, latestRound, weight, required } = fields;
  if (!isAbsent(round) && !(isAbsent(earliestRound) && isAbsent(latestRound))) {
    throw InputError.at('round', 'Give either "round", or "earliestRound" and "latestRound", but not both.');
  }
  const rivalry: RivalryRow = {
    ...old,
    ...(playerIds && readRivals(setup, old.id, playerIds)),
    earliestRound: round ?? givenOr(earliestRound, givenOr(round, old.earliestRound)),
    latestRound: round ?? givenOr(latestRound, givenOr(round, old.latestRound)),
    weight: weight ?? old.weight,
    required: required ?? old.required,
  };
  const paths = new Map([[old.id, '']]);
  if (isAbsent(round)) {
    // A fault in the range belongs to an end that the caller gave, though a problem file calls a range of one "round".
    const end = isAbsent(earliestRound) ? 'latestRound' : 'earliestRound';
    paths.set(`${old.id}.round`, end).set(`${old.id}.earliestRound`, end);
  }
  return { setup: { ...setup, rivalries: withRow(setup.rivalries, rivalry) }, paths };
}

function readRivals(
  setup: Setup,
  id: string,
  playerIds: readonly string[],
): Pick<RivalryRow, 'firstId' | 'secondId'> {
  const refuse = (message: string): InputError => InputError.at('playerIds', message);
  if (playerIds.length !== 2) {
    throw refuse(`A rivalry is between two players. Give two ids, not ${playerIds.length}.`);
  }
  const findPlayer = rowFinder(setup.players, 'player');
  const [first, second] = playerIds.map((playerId, index) => findPlayer(playerId, `playerIds[${index}]`));
  if (first === second) {
    throw refuse(`${quote(first.name)} cannot play themselves. Name two different players.`);
  }
  const pair = pairKey(first.id, second.id);
  if (setup.rivalries.some((other) => other.id !== id && pairKey(other.firstId, other.secondId) === pair)) {
    throw refuse(
      `${quote(first.name)} and ${quote(second.name)} are already rivals. Change that rivalry instead.`,
    );
  }
  return { firstId: first.id, secondId: second.id };
}
