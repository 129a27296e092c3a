/** Holds the exports of a draw against what the API says of it. */
import { parse } from 'csv-parse/sync';
import { exportDraw } from '../../src/formats/export/export-draw';
import { openDrawFile } from '../../src/tournaments/amendments/draw-file';
import { namesOf } from './cups';

type Entrant = { name: string; status: string } | null;
type Match = { entrants: Entrant[]; state: string; winner: Entrant; score: string | null };
type Side = { id: number | null; result?: string } | null;
export type Exported = Record<'json' | 'csv' | 'text' | 'manager', string> & {
  slots: Entrant[];
  matches: Match[];
};

export const EXPORTS =
  'json: export(format: JSON) csv: export(format: CSV) text: export(format: TEXT) manager: export(format: BRACKETS_MANAGER)';

export function expectTrueExports({ slots, matches, json, csv, text, manager }: Exported) {
  const facts = matches.map(({ entrants, state, winner, score }) => ({
    entrants: namesOf(entrants),
    state,
    winner: winner && winner.name,
    score,
  }));

  const file = JSON.parse(json);
  const gone = slots.flatMap((entrant, slot) =>
    entrant && entrant.status !== 'ENTERED'
      ? [{ line: slot + 1, isDisqualified: entrant.status === 'DISQUALIFIED' }]
      : [],
  );
  file.withdrawals.sort((a: { line: number }, b: { line: number }) => a.line - b.line);
  expect(file).toMatchObject({ slots: namesOf(slots), matches: facts, withdrawals: gone });
  // It is all that the command needs to carry on.
  const reread = exportDraw('JSON', { title: '', draw: openDrawFile(file).saved.draw });
  expect(JSON.parse(reread).matches).toMatchObject(facts);

  expect(
    parse<Record<string, string>>(csv, { columns: true }).map((row) => ({
      entrants: [row.player_1 || null, row.player_2 || null],
      state: row.state,
      winner: row.winner || null,
      score: row.score || null,
    })),
  ).toEqual(facts);

  const printed = [...text.matchAll(/^ *\d+\. +(?:\d+ )?(.+?) ─/gm)].map(([, name]) => name);
  expect(printed).toEqual(slots.map((entrant) => entrant?.name ?? 'bye'));

  const { participant, match: rows } = JSON.parse(manager);
  const nameOf = (side?: Side) => participant[side?.id ?? -1]?.name.replace(' (lucky loser)', '') ?? null;
  expect(
    rows.map(({ opponent1, opponent2 }: Record<string, Side>) => ({
      entrants: [opponent1, opponent2].map(nameOf),
      winner: nameOf([opponent1, opponent2].find((side) => side?.result === 'win')),
    })),
  ).toEqual(facts.map(({ entrants, winner }) => ({ entrants, winner })));
}
