import { roundInWords } from '../bracket';
import type { Group, PreferredGroup } from '../constraints';
import { LIMITS } from '../limits';
import { clashesIn, lineUp } from '../misses';
import { isAbsent } from '../reading/input-reader';
import { LabelIndex, type Label } from '../reading/label-index';
import type { Roster } from '../reading/roster';
import { keptApart } from './kept-apart';
import type { Preference, Rule, RuleInput } from './rule';

interface Terms {
  untilRound: number;
  readonly best: number | undefined;
  readonly required: boolean;
}

/** Players who are kept apart, and the words for them. */
interface Circle {
  readonly members: readonly number[];
  readonly terms: Terms;
  readonly who: (members: readonly number[], isCut: boolean) => string;
}

/** The keep-apart rules. One on a label gives a rule for each value that players share. */
export function readApart(value: unknown, input: RuleInput): (Rule | Preference)[] {
  const { roster } = input;
  let rivalsIn: ReturnType<typeof rivalFinder> | undefined;
  return readCircles(value, input).flatMap(({ members: all, terms, who }) => {
    const { untilRound, best = Infinity, required } = terms;
    const members = best < all.length ? all.toSorted((a, b) => a - b).slice(0, best) : all;
    if (members.length < 2 || untilRound < 2) return [];
    const group = { members, untilRound };
    const inWords = (): string => who(members, members !== all);
    if (required) return hardGroup(roster, group, inWords);
    rivalsIn ??= rivalFinder(input);
    return preferredGroup(roster, { ...group, exempt: rivalsIn(members) }, inWords);
  });
}

function readCircles(value: unknown, input: RuleInput): Circle[] {
  const { reader, roster } = input;
  const entries = reader.list('apart', value, LIMITS.apartRules);
  if (entries.length === 0) return [];
  const labels = new LabelIndex(reader, roster.players);
  const circles: Circle[] = [];
  const onLabels = new Map<Label, Terms[]>(labels.all.map((label) => [label, []]));
  entries.forEach((item, index) => {
    const path = `apart[${index}]`;
    const entry = reader.record(path, item, ['players', 'label', 'untilRound', 'best', 'required']);
    if (!entry) return;
    const terms = readTerms(path, entry, input);
    if (isAbsent(entry.players) === isAbsent(entry.label)) {
      reader.fault(path, 'Give either "players" or "label", to say who is kept apart.');
    } else if (isAbsent(entry.label)) {
      const members = roster.several(`${path}.players`, entry.players, 2);
      const opening = terms.required ? 'the keep-apart group of ' : '';
      circles.push({ members, terms, who: (ranks) => opening + roster.names(ranks) });
    } else {
      const label = labels.find(`${path}.label`, entry.label);
      if (label) addTerms(onLabels.get(label)!, terms);
    }
  });

  const groupCounts = new Int32Array(roster.players.length);
  for (const [{ name, groups }, allTerms] of onLabels) {
    for (const rank of groups.flatMap(({ members }) => members)) {
      groupCounts[rank] += allTerms.length;
      if (groupCounts[rank] <= LIMITS.labelGroupsPerPlayer) continue;
      const message = `The rules on labels put ${roster.quoted(rank)} into over ${LIMITS.labelGroupsPerPlayer} groups. Use fewer rules or values.`;
      return reader.fault('apart', message, 'LIMIT_EXCEEDED') ?? [];
    }
    for (const terms of allTerms) {
      for (const { value, members } of groups) {
        const who: Circle['who'] = (ranks, isCut) =>
          `the ${isCut ? `best ${ranks.length} ` : ''}players whose ${name} is ${value}`;
        circles.push({ members, terms, who });
      }
    }
  }
  return circles;
}

function readTerms(path: string, entry: Record<string, unknown>, { reader, roster }: RuleInput): Terms {
  const isCount = (n: number): boolean => Number.isInteger(n) && n >= 2;
  return {
    untilRound: roster.round(`${path}.untilRound`, entry.untilRound) ?? roster.rounds,
    best: reader.number(`${path}.best`, entry.best, 'how many to keep apart: a whole number from 2', isCount),
    required: reader.boolean(`${path}.required`, entry.required) ?? true,
  };
}

/** Of two hard rules on the same players only the stricter matters. Preferences each count. */
function addTerms(known: Terms[], terms: Terms): void {
  const twin = known.find(({ required, best }) => required && terms.required && best === terms.best);
  if (twin) twin.untilRound = Math.max(twin.untilRound, terms.untilRound);
  else known.push(terms);
}

const hardGroup = (roster: Roster, group: Group, who: () => string): Rule => ({
  name: 'APART',
  noun: 'keep-apart groups',
  remedy: 'make the keep-apart rule a preference ("required": false), so that it holds as far as possible',
  ...keptApart(roster, group, who),
});

/** Finds the rivalries within one group after another. Their players never clash: the organiser asked for that match. */
function rivalFinder({
  reader,
  roster,
  rivalries,
}: RuleInput): (members: readonly number[]) => PreferredGroup['exempt'] {
  const victims = roster.players.map((): number[] => []);
  for (const { winner, loser } of rivalries) victims[winner].push(loser);
  const isMember = new Uint8Array(roster.players.length);
  let total = 0;
  return (members) => {
    const pairs: [number, number][] = [];
    for (const rank of members) isMember[rank] = 1;
    for (const winner of members) {
      for (const loser of victims[winner]) if (isMember[loser]) pairs.push([winner, loser]);
    }
    for (const rank of members) isMember[rank] = 0;
    total += pairs.length;
    if (total > LIMITS.exemptPairs) {
      const message = `The preferred groups hold both players of a rivalry over ${LIMITS.exemptPairs} times. Use fewer of either.`;
      reader.fault('apart', message, 'LIMIT_EXCEEDED');
      reader.finish();
    }
    return pairs;
  };
}

function preferredGroup(roster: Roster, group: PreferredGroup, who: () => string): Preference {
  return {
    noun: 'preferences',
    constraints: { preferredGroups: [group] },
    missed({ slots, slotOf }) {
      const clashes = clashesIn(group, slotOf);
      if (clashes.length === 0) return [];
      const ranks = [...lineUp(group.members, slotOf)].map((slot) => slots[slot]!);
      const side = (from: number, to: number): string => roster.names(ranks.slice(from, to), 4, 'or');
      const wish = `${who()} should not meet before ${roundInWords(group.untilRound, roster.rounds)}`;
      return clashes.map(({ round, start, middle, end, count }) => ({
        rule: 'APART',
        ranks: ranks.slice(start, end),
        round,
        count,
        message: `${side(start, middle)} can meet ${side(middle, end)} in ${roundInWords(round, roster.rounds)}, though ${wish}.`,
      }));
    },
  };
}
