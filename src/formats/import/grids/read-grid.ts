import { InputError } from '../../../model/input-error';
import { nameKey, quote } from '../../../model/names';
import type { PairRecord } from '../../../model/ratings/head-to-head';
import { readNumber } from '../cells/numbers';
import { readScore, type Score } from '../cells/scores';
import { saysNoGame, saysNotPlayed } from '../cells/status';
import { spread } from '../table/content';
import { isVoid, usesOf, type Grid } from './find-grid';
import { counted, type Notes, type ReadContext } from '../notes';
import { remember } from '../remember';
import { place, shareOf, type Row } from '../sheet';
import type { Results } from '../contents';
import { NameIndex } from '../table/name-index';
import { refuseDate } from '../matches/outcome-reader';

/** A cell that holds something, between the player of its row and the player of its column. */
interface Cell {
  readonly first: number;
  readonly second: number;
  readonly row: Row;
  readonly index: number;
  readonly text: string;
}

type MirrorOf = (cell: Cell) => Cell | undefined;

const LETTERS = new Map(
  Object.entries({
    w: 1,
    win: 1,
    won: 1,
    '+': 1,
    d: 0.5,
    t: 0.5,
    draw: 0.5,
    '=': 0.5,
    l: 0,
    loss: 0,
    lost: 0,
  }),
);
const WON_LOST_DRAWN = /^(\d{1,4}) ?[-–/] ?(\d{1,3}) ?[-–/] ?(\d{1,3})$/;
const FORFEIT =
  /^(?:\+(?: \+)?|\([+-]\)|\+ ?[-:/] ?-|[+-][01]?[fk]|[01](?:ff|[fk+])|[fk][01]|[WL]F|F[WL]?)$/i;
const SAMPLED_CELLS = 500;
const MOST_POINTS = 100_000;

/** Reads each cell as the row's player against the column's. The kind RESULTS makes every score one match. */
export function readGrids(grids: readonly Grid[], rows: readonly Row[], context: ReadContext): Results {
  const { notes } = context;
  const inside = new Set(
    grids.flatMap(({ header, players }) => [header.number, ...players.map(({ row }) => row.number)]),
  );
  for (const row of rows) if (!inside.has(row.number)) notes.skip(row.number, 'outside the grid');
  notes.see({ columns: usesOf(grids[0]) });
  return grids
    .map((grid) => readGrid(grid, context))
    .reduce((all, { names, games }) => {
      const start = all.names.length;
      const moved = games.map((game) => ({
        ...game,
        first: start + game.first,
        second: start + game.second,
      }));
      return { names: [...all.names, ...names], games: [...all.games, ...moved] };
    });
}

function readGrid(grid: Grid, { options, notes }: ReadContext): Results {
  const { names, cells, mirrorOf } = listCells(grid, notes);
  if (cells.some(mirrorOf)) assertSquare(grid);
  const holdsScores =
    shareOf(spread(cells, SAMPLED_CELLS), ({ text }) => !!readScore(text) || WON_LOST_DRAWN.test(text)) >=
    0.5;
  const games = holdsScores
    ? fromScores(cells, mirrorOf, options.kind === 'RESULTS', notes)
    : fromPoints(cells, mirrorOf, names, notes);
  return { names, games };
}

/** One cell for each pair that met. The one across the diagonal is looked up on need, since a grid may have millions. */
function listCells(
  { header, nameColumn, players, extraColumns }: Grid,
  notes: Notes,
): {
  names: string[];
  cells: Cell[];
  mirrorOf: MirrorOf;
} {
  const index = new NameIndex(notes);
  const columns = players.map(({ row, column }, at) => {
    const [name, path] = [row.cells[nameColumn], place(row.number, nameColumn)];
    if (index.add(name, path) < at) {
      throw InputError.at(path, `${quote(name)} has two rows. Remove one, or make the names differ.`);
    }
    return column;
  });
  for (const column of extraColumns) {
    columns[index.add(header.cells[column], place(header.number, column))] = column;
  }

  const textAt = (first: number, second: number): string =>
    players[first]?.row.cells[columns[second] ?? -1] ?? '';
  // Among numbers or letters, + and - are a forfeit. Among themselves they are a win and a loss.
  const hasOtherMarks = spread(players, 50).some(({ row }) =>
    columns.some((column) => /[\d½WL]/.test(row.cells[column ?? -1] ?? '')),
  );
  const isForfeit = remember((text) => saysNoGame(text) || (hasOtherMarks && FORFEIT.test(text)));
  const isGame = remember((text) => !isVoid(text) && !saysNotPlayed(text) && !isForfeit(text));
  const isScore = remember((text) => readScore(text) !== undefined);
  const cellOf = (first: number, second: number): Cell | undefined => {
    const [row, column] = [players[first]?.row, columns[second]];
    if (!row || column === undefined) return undefined;
    const text = row.cells[column] ?? '';
    // Across from a forfeit, a score may be the return match, but "0" or "L" is the same one.
    const counts = isGame(text) && (isScore(text) || !isForfeit(textAt(second, first)));
    return counts ? { first, second, row, index: column, text } : undefined;
  };
  const cells: Cell[] = [];
  let forfeits = 0;
  for (let first = 0; first < columns.length; first++) {
    for (let second = first + 1; second < columns.length; second++) {
      const cell = cellOf(first, second) ?? cellOf(second, first);
      if (cell) cells.push(cell);
      if (isForfeit(textAt(first, second)) || isForfeit(textAt(second, first))) forfeits++;
    }
  }
  if (forfeits > 0) notes.warn(`The grid has ${counted(forfeits, 'forfeit')}, which counted for nothing.`);
  return { names: index.names, cells, mirrorOf: ({ first, second }) => cellOf(second, first) };
}

/** Only half a grid may lack a column. In a full one, a name is spelt in two ways. */
function assertSquare({ players, nameColumn }: Grid): void {
  const row = players.find(({ column }) => column === undefined)?.row;
  if (!row) return;
  const message = `${quote(row.cells[nameColumn])} has a row but no column. Spell the name alike in both, or remove the row.`;
  throw InputError.at(place(row.number, nameColumn), message);
}

function unreadable(cell: Cell): never {
  refuseDate(cell.row, cell);
  throw InputError.at(
    place(cell.row.number, cell.index),
    `${quote(cell.text)} is not a result. Write each cell of the grid alike, as 2-1 or as points, or empty it.`,
  );
}

/** If each score is the reverse of the one across the diagonal, they are one record; if not, home and away matches. */
function fromScores(
  cells: readonly Cell[],
  mirrorOf: MirrorOf,
  asMatches: boolean,
  notes: Notes,
): PairRecord[] {
  const twice = cells.filter(mirrorOf);
  const agrees = (read: (cell: Cell) => Score, cell: Cell): boolean => {
    const [here, there] = [read(cell), read(mirrorOf(cell)!)];
    return here[0] === there[1] && here[1] === there[0];
  };
  const agreement = (read: (cell: Cell) => Score): number =>
    shareOf(spread(twice, SAMPLED_CELLS), (cell) => agrees(read, cell));
  const [read] = [recordReader(2), recordReader(1)].sort((a, b) => agreement(b) - agreement(a));
  const isMirrored = twice.length === 0 || agreement(read) >= 0.6;
  const odd = isMirrored && twice.find((cell) => !agrees(read, cell));
  if (odd && !asMatches) {
    const mirror = mirrorOf(odd)!;
    throw InputError.at(
      place(odd.row.number, odd.index),
      `${quote(odd.text)} disagrees with ${quote(mirror.text)} in ${place(mirror.row.number, mirror.index)}. ` +
        'Correct one, or give the "kind" option RESULTS if each cell is a match of its own.',
    );
  }
  const areRecords = isMirrored && !asMatches;
  if (areRecords) {
    notes.warn(
      'Each cell was read as wins and losses of the player in its row. If they are the scores of single matches, give the "kind" option RESULTS.',
    );
  } else notes.warn('Each cell was read as the score of one match, with the player in its row first.');

  const games = isMirrored && !odd ? cells : [...cells, ...twice.map((cell) => mirrorOf(cell)!)];
  return games.map((cell) => {
    const [own, other] = read(cell);
    const points = (Math.sign(own - other) + 1) / 2;
    const [firstPoints, secondPoints] = areRecords ? [own, other] : [points, 1 - points];
    return { first: cell.first, second: cell.second, firstPoints, secondPoints };
  });
}

/** A record of three numbers has its draws second or third, and only the cell across the diagonal shows which. */
function recordReader(drawsAt: 1 | 2): (cell: Cell) => Score {
  const read = remember((text): Score | undefined => {
    const counts = WON_LOST_DRAWN.exec(text)?.slice(1).map(Number);
    return counts
      ? [counts[0] + counts[drawsAt] / 2, counts[3 - drawsAt] + counts[drawsAt] / 2]
      : readScore(text);
  });
  return (cell) => read(cell.text) ?? unreadable(cell);
}

/** Each cell is what its row's player took: wins, chess points, W or L, or the winner's name. */
function fromPoints(
  cells: readonly Cell[],
  mirrorOf: MirrorOf,
  names: readonly string[],
  notes: Notes,
): PairRecord[] {
  const read = remember(sumOfPoints);
  const pointsOf = (cell: Cell): number => {
    const { text, first, second } = cell;
    const points = read(text);
    if (points >= 0 && points <= MOST_POINTS) return points;
    const loser = [second, first].findIndex((player) => nameKey(names[player]) === nameKey(text));
    return loser >= 0 ? loser : unreadable(cell);
  };
  notes.warn(
    'Each cell was read as the points that the player in its row took from the player in its column.',
  );
  return cells.map((cell) => {
    const mirror = mirrorOf(cell);
    const firstPoints = pointsOf(cell);
    const secondPoints = mirror ? pointsOf(mirror) : Math.max(0, 1 - firstPoints);
    return { first: cell.first, second: cell.second, firstPoints, secondPoints };
  });
}

/** A double round has two results in a cell: "1 ½". Beside a number, a sign is a forfeit. In "W 3-1" the letter is enough. */
const sumOfPoints = (text: string): number =>
  text
    .replace(/^([WDTL]) \(?\d+[-–:]\d.*/i, '$1')
    .replace(/^[+-] (?=[01½]$)|(?<=^[01½]) ?[+-]$/, '')
    .split(' ')
    .reduce(
      (sum, part) =>
        sum + (LETTERS.get(part.toLowerCase()) ?? readNumber(part.replace(/^(\d+)%$/, '$1e-2')) ?? NaN),
      0,
    );
