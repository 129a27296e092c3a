import * as apartRules from './apart-rules';
import * as players from './players';
import { reorderPlayers } from './reorder-players';
import * as rivalries from './rivalries';
import * as rules from './rules';
import { updateTournament } from './update-tournament';
import * as upsets from './upsets';

/** Every kind of edit. Most bear the name of their mutation. */
export const EDITS = {
  updateTournament,
  ...players,
  reorderPlayers,
  ...upsets,
  ...rivalries,
  ...apartRules,
  ...rules,
};

export type EditName = keyof typeof EDITS;
export type InputOf<Name extends EditName> = Parameters<(typeof EDITS)[Name]['apply']>[1];
export type ResultOf<Name extends EditName> = NonNullable<
  ReturnType<(typeof EDITS)[Name]['apply']>['result']
>;
