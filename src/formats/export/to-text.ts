import stringWidth from 'string-width';
import { roundName } from '../../model/bracket';
import { printable } from '../../model/names';
import { matchInWords, momentInWords, scheduleInWords } from './annotations';
import type { TitledDraw } from './export-format';
import { shorten } from './shorten';
import { shownMatches, type ShownMatch, type ShownSide } from './shown-matches';

/** A name is whole in the first column. After that it need only be recognised. */
const LATER_NAME_WIDTH = 22;

const labelOf = ({ kind, name }: ShownSide, width = LATER_NAME_WIDTH): string => {
  const short = shorten(name, width, stringWidth);
  return kind === 'PREDICTED' ? `(${short})` : short;
};

const winnerLabel = ({ winner, note }: ShownMatch, width?: number): string =>
  labelOf(winner, width) + (note && ` [${note}]`);

const pad = (text: string, width: number, filler = ' '): string =>
  text + filler.repeat(width - stringWidth(text));

/** The bracket as a tree of box-drawing characters, for a terminal or any fixed-width font. */
export function toText({ title, draw, schedules = [], amendments = [] }: TitledDraw): string {
  const { rounds, size } = draw.problem;
  const matches = shownMatches(draw);
  let heading = 'Line   ';
  const rows = Array.from({ length: 2 * size - 1 }, (_, row) =>
    (row % 2 === 0 ? `${row / 2 + 1}.  ` : '').padStart(heading.length),
  );

  const seedWidth = String(size).length;
  let labels = matches
    .slice(0, size / 2)
    .flatMap(({ sides }) =>
      sides.map(({ seed, name }) => `${String(seed ?? '').padStart(seedWidth)} ${name}`),
    );
  for (let round = 1; round <= rounds; round++) {
    const inRound = matches.slice(size - (size >> (round - 1)), size - (size >> round));
    const name = (round === 1 ? '' : '  ') + roundName(round, rounds);
    const width = Math.max(name.length, ...labels.map((label) => stringWidth(label) + 2));
    heading += pad(name, width + 1);
    drawColumn(rows, labels, inRound, width);
    labels = inRound.map((match) => `─ ${winnerLabel(match, round === rounds ? Infinity : undefined)}`);
  }
  rows[size - 1] += labels[0];

  const blocks = [printable(title), `${heading}  Champion`, rows.map((row) => row.trimEnd()).join('\n')];
  if (draw.thirdPlace) {
    const match = matches[size - 1];
    const [top, bottom] = match.sides.map((side) => labelOf(side, Infinity));
    blocks.push(`Third place: ${top} v ${bottom} ─ ${winnerLabel(match, Infinity)}`);
  }
  const key = [
    matches.some(({ winner }) => winner.kind === 'PREDICTED') && '(Name) is a prediction.',
    matches.some(({ isRivalry }) => isRivalry) && '* marks a rivalry.',
  ];
  const timetable = matches.flatMap((match, index) => {
    const when = scheduleInWords(schedules.at(index));
    const pair = match.sides.map((side) => labelOf(side, Infinity)).join(' v ');
    return when ? [`${matchInWords(match, rounds)}: ${pair} · ${when}`] : [];
  });
  blocks.push(
    key.filter(Boolean).join(' '),
    listUnder('Schedule', timetable),
    listUnder(
      'Amendments',
      amendments.map(({ createdAt, summary }) => `${momentInWords(createdAt)}: ${summary}`),
    ),
  );
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

const listUnder = (heading: string, lines: readonly string[]): string =>
  lines.length === 0 ? '' : [heading, ...lines].join('\n  ');

/** Adds one round to every row: the entrants, and the forks that join them in pairs. */
function drawColumn(rows: string[], labels: string[], matches: ShownMatch[], width: number): void {
  const span = (rows.length + 1) / matches.length;
  const [top, middle, bottom] = [span / 4 - 1, span / 2 - 1, (3 * span) / 4 - 1];
  const blank = ' '.repeat(width);
  for (let row = 0; row < rows.length; row++) {
    const position = Math.floor(row / span);
    const offset = row % span;
    if (offset === top) rows[row] += `${pad(`${labels[2 * position]} `, width, '─')}┐`;
    else if (offset === bottom) rows[row] += `${pad(`${labels[2 * position + 1]} `, width, '─')}┘`;
    else if (offset === middle) {
      rows[row] += `${blank.slice(2)}${matches[position].isRivalry ? '*' : ' '} ├`;
    } else rows[row] += blank + (offset > top && offset < bottom ? '│' : ' ');
  }
}
