import type { Place } from '../constraints';
import { LIMITS } from '../limits';
import { straysFrom } from '../misses';
import type { Roster } from '../reading/roster';
import { linesInWords, onLines } from './on-lines';
import type { Preference, Rule, RuleInput } from './rule';

/** Each of these players stands on one of these lines. */
export function readPlaces(value: unknown, input: RuleInput): (Rule | Preference)[] {
  const { reader, roster } = input;
  let items = 0;
  return reader.list('places', value, LIMITS.placeRules).flatMap((item, index) => {
    const path = `places[${index}]`;
    const entry = reader.record(path, item, ['players', 'lines', 'required']);
    if (!entry) return [];
    const place = {
      members: roster.several(`${path}.players`, entry.players, 1),
      slots: readLines(`${path}.lines`, entry.lines, input),
    };
    items += place.members.length + place.slots.length;
    if (items > LIMITS.placeItems) {
      const message = `The places list over ${LIMITS.placeItems} names and lines. Give players who share their lines one rule.`;
      reader.fault('places', message, 'LIMIT_EXCEEDED');
      reader.finish();
    }
    const required = reader.boolean(`${path}.required`, entry.required) ?? true;
    return required
      ? onLines({ name: 'PLACES', noun: 'places' }, place, (members) => roster.names(members))
      : preferredPlace(roster, place);
  });
}

function readLines(path: string, value: unknown, { reader, roster }: RuleInput): number[] {
  if (!Array.isArray(value) || value.length === 0) {
    return reader.expected(path, 'a list of one line or more', value) ?? [];
  }
  const slots = new Set<number>();
  reader.list(path, value, LIMITS.players).forEach((line, index) => {
    if (typeof line !== 'number' || !Number.isInteger(line) || line < 1 || line > roster.size) {
      reader.expected(`${path}[${index}]`, `a line from 1 at the top to ${roster.size}`, line);
    } else if (slots.has(line - 1)) {
      reader.fault(`${path}[${index}]`, `Line ${line} is given twice. Remove one.`);
    } else slots.add(line - 1);
  });
  return [...slots];
}

const preferredPlace = (roster: Roster, place: Place): Preference => ({
  noun: 'preferences',
  constraints: { preferredPlaces: [place] },
  missed({ slotOf }) {
    const strays = straysFrom(place, slotOf);
    const lines = strays.length > 0 ? linesInWords(place.slots) : '';
    return strays.map((rank) => ({
      rule: 'PLACES',
      ranks: [rank],
      count: 1,
      message: `${roster.name(rank)} is on line ${slotOf[rank] + 1}, and was wanted on ${lines}.`,
    }));
  },
});
