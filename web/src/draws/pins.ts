/** A pin is a rule of the tournament that puts one player on one line. */
import { AddPlaceRulesDocument, UpdatePlaceRuleDocument, type PlaceRuleFragment } from '../api/generated';
import type { Tournament } from '../tournament/use-tournament';
import type { Draw } from './draw';

const isPin = ({ players, lines }: PlaceRuleFragment): boolean => players.length === 1 && lines.length === 1;

/** Those that a draw keeps, by their lines. */
export function pinsOf({ slots }: Draw, { placeRules }: Tournament): Map<number, PlaceRuleFragment> {
  const kept = placeRules.filter(
    (rule) => isPin(rule) && slots[rule.lines[0] - 1]?.playerId === rule.players[0].id,
  );
  return new Map(kept.map((rule) => [rule.lines[0], rule]));
}

/** A pin that the player has, or that the line has, is moved: a second could never hold beside it. */
export function pinPlayer(
  { placeRules, edit }: Tournament,
  playerId: string,
  line: number,
): Promise<unknown> {
  const terms = { playerIds: [playerId], lines: [line], required: true };
  const old = placeRules.find(
    (rule) => isPin(rule) && (rule.players[0].id === playerId || rule.lines[0] === line),
  );
  return old
    ? edit(UpdatePlaceRuleDocument, { ...terms, ruleId: old.id })
    : edit(AddPlaceRulesDocument, { rules: [terms] });
}
