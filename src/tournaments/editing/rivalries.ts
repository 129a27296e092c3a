import { v7 as newId } from 'uuid';
import { InputError } from '../../model/input-error';
import { quote } from '../../model/names';
import { isAbsent } from '../../model/reading/input-reader';
import type { Draft } from '../setup/check-setup';
import { NO_ROWS, pairKey, type RivalryRow, type Scope, type Setup } from '../setup/setup';
import { rivalriesOf, type RivalryView } from '../setup/views';
import type { EditKind } from './edit-kind';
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

/** These rivalries, and the one that these players may have already. */
const withRivalries = (ids: readonly string[], playerIds?: readonly string[] | null): Scope => ({
  upsets: NO_ROWS,
  rivalries: { ids, among: playerIds ?? undefined },
  apartRules: NO_ROWS,
  rules: NO_ROWS,
});

export const addRivalry: EditKind<RivalryFields & { readonly playerIds: readonly string[] }, RivalryView> = {
  scope: ({ playerIds }) => withRivalries([], playerIds),
  apply: (before, input) => putRivalry(before, { id: newId(), ...BLANK }, input),
};

export const updateRivalry: EditKind<RivalryFields & { readonly rivalryId: string }, RivalryView> = {
  scope: ({ rivalryId, playerIds }) => withRivalries([rivalryId], playerIds),
  apply: (before, input) =>
    putRivalry(before, rowFinder(before.rivalries, 'rivalry')(input.rivalryId, 'rivalryId'), input),
};

export const removeRivalries: EditKind<{ readonly rivalryIds: readonly string[] }> = {
  scope: ({ rivalryIds }) => withRivalries(rivalryIds),
  apply: (before, { rivalryIds }) => ({
    setup: { ...before, rivalries: withoutRows(before.rivalries, 'rivalry', rivalryIds, 'rivalryIds') },
  }),
};

function putRivalry(setup: Setup, old: RivalryRow, fields: RivalryFields): Draft & { result: RivalryView } {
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
  const [result] = rivalriesOf({ ...setup, rivalries: [rivalry] });
  return { setup: { ...setup, rivalries: withRow(setup.rivalries, rivalry) }, paths, result };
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
