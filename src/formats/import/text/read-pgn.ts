import { cleanCell, type Row } from '../sheet';

const TAG = /\[(\w{1,40}) +"((?:[^"\\]|\\.){0,500})" *\]/g;
const STARTS_WITH_TAG = /^\s*\[\w+ +"/;
const TAGS = ['Event', 'Date', 'Round', 'White', 'Black', 'Result', 'Termination'];

/** The games of a PGN file, as a table of results. Undefined if the text is something else. */
export function readPgn(lines: readonly string[]): Row[] | undefined {
  if (!lines.slice(0, 100).some((line) => STARTS_WITH_TAG.test(line) && line.includes('[White '))) {
    return undefined;
  }
  const games: { number: number; tags: Map<string, string>; moves: string[] }[] = [];
  lines.forEach((line, at) => {
    if (!STARTS_WITH_TAG.test(line)) games.at(-1)?.moves.push(line);
    else {
      for (const [, tag, value] of line.matchAll(TAG)) {
        const last = games.at(-1);
        const isNext =
          !last ||
          last.tags.has(tag) ||
          (last.tags.has('White') && last.moves.some((moves) => moves.trim() !== ''));
        if (isNext) games.push({ number: at + 1, tags: new Map(), moves: [] });
        games.at(-1)!.tags.set(tag, value.replace(/\\(.)/g, '$1'));
      }
    }
  });

  const rows = games.map(({ number, tags, moves }) => {
    // A question mark stands for what is not known, and half a date is no use.
    const cells = TAGS.map((tag) => tags.get(tag) ?? '').map((value) =>
      /^\?|\.\?\?/.test(value) ? '' : value,
    );
    // The moves tell a rematch from a second copy of a game.
    return { number, cells: [...cells, moves.join(' ')].map(cleanCell) };
  });
  return [{ number: 0, cells: [...TAGS, 'Moves'] }, ...rows];
}
