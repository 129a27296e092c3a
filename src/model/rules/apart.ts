import type { Group } from '../constraints';
import { LIMITS } from '../limits';
import { nameKey, nearestName, quote } from '../names';
import type { Player } from '../problem';
import { isAbsent, type InputReader } from '../reading/input-reader';
import type { Roster } from '../reading/roster';
import { keptApart } from './kept-apart';
import type { Rule, RuleInput } from './rule';

interface Label {
  readonly label: string;
  readonly byValue: Map<string, { value: string; members: number[] }>;
  untilRound: number;
}

/** The keep-apart rules of the file. One on a label gives a rule for each value that players share. */
export function readApart(value: unknown, { reader, roster }: RuleInput): Rule[] {
  const labels = indexLabels(roster.players);
  const rules: Rule[] = [];
  const add = (group: Group, who: () => string): void => {
    if (group.members.length < 2 || group.untilRound < 2) return;
    rules.push({ name: 'APART', noun: 'keep-apart groups', ...keptApart(roster, group, who) });
  };
  reader.list('apart', value, LIMITS.apartRules).forEach((item, index) => {
    const path = `apart[${index}]`;
    const entry = reader.record(path, item, ['players', 'label', 'untilRound']);
    if (!entry) return;
    if (isAbsent(entry.untilRound)) {
      reader.fault(path, 'Give "untilRound": the first round in which they may meet.');
    }
    const untilRound = roster.round(`${path}.untilRound`, entry.untilRound) ?? 1;
    if (isAbsent(entry.players) === isAbsent(entry.label)) {
      reader.fault(path, 'Give either "players" or "label", to say who is kept apart.');
    } else if (isAbsent(entry.label)) {
      const members = readMembers(reader, roster, `${path}.players`, entry.players);
      add({ members, untilRound }, () => `the keep-apart group of ${roster.names(members)}`);
    } else {
      const label = findLabel(reader, labels, `${path}.label`, entry.label);
      if (label) label.untilRound = Math.max(label.untilRound, untilRound);
    }
  });
  for (const { label, byValue, untilRound } of labels.values()) {
    for (const { value, members } of byValue.values()) {
      add({ members, untilRound }, () => `the players whose ${label} is ${value}`);
    }
  }
  return rules;
}

function readMembers(reader: InputReader, roster: Roster, path: string, value: unknown): number[] {
  if (!Array.isArray(value) || value.length < 2) {
    return reader.expected(path, 'two names or more', value) ?? [];
  }
  const members = new Set<number>();
  reader.list(path, value, LIMITS.players).forEach((name, index) => {
    const rank = roster.rank(`${path}[${index}]`, name);
    if (rank === undefined) return;
    if (members.has(rank)) {
      reader.fault(`${path}[${index}]`, `${roster.quoted(rank)} is named twice. Remove one.`);
    }
    members.add(rank);
  });
  return [...members];
}

function findLabel(
  reader: InputReader,
  labels: Map<string, Label>,
  path: string,
  value: unknown,
): Label | undefined {
  const name = reader.name(path, value);
  if (name === undefined) return undefined;
  const found = labels.get(nameKey(name));
  if (found) return found;
  const nearest = nearestName(name, Array.from(labels.values(), ({ label }) => label).slice(0, 100));
  const remedy = nearest
    ? `Did you mean ${quote(nearest)}?`
    : 'Give the players this label, or remove the rule.';
  return reader.fault(path, `No player has the label ${quote(name)}. ${remedy}`);
}

function indexLabels(players: readonly Player[]): Map<string, Label> {
  const labels = new Map<string, Label>();
  players.forEach((player, rank) => {
    for (const [label, value] of Object.entries(player.labels ?? {})) {
      const entry: Label = labels.get(nameKey(label)) ?? { label, byValue: new Map(), untilRound: 1 };
      const group = entry.byValue.get(nameKey(value)) ?? { value, members: [] };
      group.members.push(rank);
      entry.byValue.set(nameKey(value), group);
      labels.set(nameKey(label), entry);
    }
  });
  return labels;
}
