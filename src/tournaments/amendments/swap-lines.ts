import { InputError } from '../../model/input-error';
import { slotOfLine, withEntrants, type Amended, type OpenDraw } from './draft';

export interface Swap {
  readonly lines: readonly number[];
}

export function swap(before: OpenDraw, { lines }: Swap): Amended {
  if (lines.length !== 2 || lines[0] === lines[1]) throw InputError.at('lines', 'Give two different lines.');
  const [first, second] = lines.map((line, index) => slotOfLine(before, `lines[${index}]`, line));
  const { draw, entrantRows } = before.saved;
  const slots = draw.slots.with(first, draw.slots[second]).with(second, draw.slots[first]);
  if (slots[first] === slots[second]) {
    throw InputError.at('lines', 'Both lines are byes. Give one that has an entrant.');
  }
  const empty = [first, second].find((slot) => slots[slot] === null && slots[slot ^ 1] === null);
  if (empty !== undefined) {
    throw InputError.at(
      'lines',
      `A bye on line ${empty + 1} would meet the bye beside it. Choose another line.`,
    );
  }

  const moved = [second, first].flatMap((slot) => {
    const rank = slots[slot];
    return rank === null ? [] : [{ ...entrantRows[rank], slot }];
  });
  const moves = moved.map(
    ({ name, slot }) => `${name} moved from line ${first + second - slot + 1} to line ${slot + 1}`,
  );
  return {
    snapshot: before.snapshot,
    row: withEntrants(before.row, moved),
    kind: 'SWAP',
    summary: moves.length === 2 ? `${moves.join(', and ')}.` : `${moves[0]}, changing places with a bye.`,
  };
}
