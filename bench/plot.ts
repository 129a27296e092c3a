import { figure } from './figures';

export interface Series {
  readonly name: string;
  /** In milliseconds, one for each number of players; undefined where there was no verdict in time. */
  readonly times: readonly (number | undefined)[];
}

const WIDTH = 720;
const HEIGHT = 420;
const AREA = { left: 70, right: 590, top: 44, bottom: 364 };
/** Told apart by colour-blind readers too. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const GREY = '#666';

/** Time against players on logarithmic axes, as SVG, with the slope of n² for comparison. */
export function plot(playerCounts: readonly number[], series: readonly Series[]): string {
  const times = series.flatMap((line) => line.times).filter((ms) => ms !== undefined);
  const lowest = Math.floor(Math.log10(Math.min(...times)));
  const highest = Math.floor(Math.log10(Math.max(...times))) + 1;
  const [fewest, most] = [playerCounts[0], playerCounts[playerCounts.length - 1]];
  const x = logScale(fewest, most, AREA.left, AREA.right);
  const y = logScale(10 ** lowest, 10 ** highest, AREA.bottom, AREA.top);
  const middle = (AREA.left + AREA.right) / 2;

  const parts = [
    text(middle, 24, 'middle', 'Time to solve, from a cold start'),
    text(middle, 408, 'middle', 'players'),
  ];
  for (let power = lowest; power <= highest; power++) {
    const ms = 10 ** power;
    parts.push(line(`${AREA.left},${y(ms)} ${AREA.right},${y(ms)}`, '#ddd'));
    parts.push(
      text(AREA.left - 8, y(ms) + 4, 'end', ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`),
    );
  }
  for (const count of playerCounts) parts.push(text(x(count), AREA.bottom + 20, 'middle', figure(count)));

  const addKey = (place: number, name: string, colour: string, dashes?: string): void => {
    const height = AREA.top + 10 + 22 * place;
    parts.push(line(`${AREA.right + 14},${height} ${AREA.right + 38},${height}`, colour, dashes));
    parts.push(text(AREA.right + 44, height + 4, 'start', name));
  };
  series.forEach(({ name, times }, index) => {
    const colour = COLOURS[index % COLOURS.length];
    const points = times.flatMap((ms, at) => (ms === undefined ? [] : `${x(playerCounts[at])},${y(ms)}`));
    parts.push(line(points.join(' '), colour));
    addKey(index, name, colour);
  });
  const squareFrom = Math.max(fewest, most / 10 ** ((highest - lowest) / 2));
  const squareStart = 10 ** highest * (squareFrom / most) ** 2;
  parts.push(line(`${x(squareFrom)},${y(squareStart)} ${x(most)},${y(10 ** highest)}`, GREY, '5 5'));
  addKey(series.length, 'slope of n²', GREY, '5 5');

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    '<title>Time to solve against the number of players</title>',
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}

const logScale =
  (least: number, most: number, from: number, to: number) =>
  (value: number): number =>
    Math.round(from + ((to - from) * Math.log(value / least)) / Math.log(most / least));

const line = (points: string, colour: string, dashes = 'none'): string =>
  `<polyline points="${points}" fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"/>`;

const text = (x: number, y: number, anchor: string, words: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="#222">${words}</text>`;
