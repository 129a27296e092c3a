import { roundName } from '../../../model/bracket';
import { playerCountOf } from '../../../model/live/live-draw';
import { printable } from '../../../model/names';
import { scheduleInWords } from '../annotations';
import { captionOf } from '../caption';
import type { TitledDraw } from '../export-format';
import { markup, type Markup } from '../markup';
import { championTitle, NUMBERS_KEY, shownMatches } from '../shown-matches';
import { amendmentList } from './amendment-list';
import { fitLine } from './fit-text';
import { Layout, MARGIN, PODIUM_OFFSET, ROW_HEIGHT } from './layout';
import { COLOURS, MatchBoxes, SIDE_STYLES, textAt } from './match-box';

const FONTS = "'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif";

/** The bracket as a poster. It loads nothing and runs nothing, and a browser prints it on one page of any size. */
export function toSvg(titled: TitledDraw): string {
  const { title, draw, schedules = [], amendments = [] } = titled;
  const { players, rounds, size } = draw.problem;
  const matches = shownMatches(draw);
  const boxes = new MatchBoxes(players.map(({ name }) => name));
  const whens = matches.map((_, index) => scheduleInWords(schedules.at(index)));
  const layout = new Layout(rounds, boxes.width, whens.some(Boolean));
  const { width } = layout;
  const amended = amendmentList(amendments, width, layout.height + 8);
  const height = layout.height + amended.height;
  const heading = printable(title);

  const caption = (text: string, x: number, y: number): Markup =>
    markup`<text x="${x + boxes.width / 2}" y="${y}" font-size="12" font-weight="700" text-anchor="middle">${text}</text>\n`;
  const columnHeads = layout.columns.map((round, column) => {
    const x = layout.columnX(column);
    const band = markup`<rect x="${x}" y="${layout.top - 34}" width="${boxes.width}" height="26" rx="5" fill="${COLOURS.wash}"/>`;
    return [band, caption(roundName(round, rounds), x, layout.top - 17)];
  });
  const paths = matches.slice(0, size - 2).map((match) => layout.pathOnward(match));

  const final = matches[size - 2];
  const { x, y } = layout.pointOf(final);
  const aboveBox = ROW_HEIGHT + 8;

  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" fill="${COLOURS.ink}">
<title>${heading}</title>
<style>@media print { svg:root { width: 100%; height: 100% } }</style>
${boxes.definitions()}
<rect width="${width}" height="${height}" fill="#fff"/>
${textAt(MARGIN, 44, fitLine(heading, layout.isFolded ? 44 : 28, width - 2 * MARGIN), markup` font-weight="700"`)}
<text x="${MARGIN}" y="84" font-size="13" fill="${COLOURS.quiet}">${playerCountOf(draw)} players. ${captionOf(titled)}</text>
${columnHeads}
<path d="${paths.join('')}M${x + boxes.width / 2} ${y}v${ROW_HEIGHT - PODIUM_OFFSET}" fill="none" stroke="${COLOURS.line}" stroke-width="1.25"/>
${matches.map((match, index) => boxes.match(match, layout.pointOf(match), whens[index]))}
${lineNumbers(layout, size)}
${caption(championTitle(final), x, y - PODIUM_OFFSET - aboveBox)}${boxes.champion(final.winner, { x, y: y - PODIUM_OFFSET })}
${draw.thirdPlace && caption('Third place', x, y + PODIUM_OFFSET - aboveBox - (whens[size - 1] ? 12 : 0))}${key(layout.height - 28)}
${amended.list}</svg>
`.text;
}

/** In the margin: on the left, and on the right for the half that faces the other way. */
function lineNumbers(layout: Layout, size: number): Markup {
  const numbers = Array.from({ length: size }, (_, slot) => {
    const { x, y } = layout.pointOf({ round: 1, position: slot >> 1 });
    const baseline = y + ((slot % 2) - 0.5) * ROW_HEIGHT + 3.5;
    return x === MARGIN
      ? markup`<text x="${x - 6}" y="${baseline}" text-anchor="end">${slot + 1}</text>`
      : markup`<text x="${x + layout.boxWidth + 6}" y="${baseline}">${slot + 1}</text>`;
  });
  return markup`<g class="lines" font-size="10" font-weight="700">${numbers}</g>`;
}

function key(y: number): Markup {
  return markup`<g transform="translate(${MARGIN} ${y})" font-size="12">${[
    markup`<rect y="-14" width="60" height="20" rx="4" fill="${COLOURS.win}"/>`,
    markup`<text x="30" text-anchor="middle"${SIDE_STYLES.WON}>Winner</text>`,
    markup`<rect x="76" y="-14" width="80" height="20" rx="4" fill="none" stroke="${COLOURS.line}" stroke-dasharray="5 3"/>`,
    markup`<text x="116" text-anchor="middle"${SIDE_STYLES.PREDICTED}>Prediction</text>`,
    markup`<text x="172" font-weight="700" fill="${COLOURS.rivalry}">★ Rivalry</text>`,
    markup`<text x="248" fill="${COLOURS.quiet}">${NUMBERS_KEY}</text>`,
  ]}</g>`;
}
