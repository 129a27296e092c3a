import { markup, type Markup } from '../markup';
import type { ShownMatch, ShownSide } from '../shown-matches';
import { fitLine, fitName, mostEms, type FittedText } from './fit-text';
import { ROW_HEIGHT, type Point } from './layout';

export const COLOURS = {
  ink: '#1b2430',
  quiet: '#626d7a',
  line: '#b4bcc6',
  wash: '#f1f3f6',
  win: '#e2f1e7',
  rivalry: '#b4530a',
} as const;

const NAME_SIZE = 13;
const NAME_LEFT = 34;
const NAME_RIGHT = 8;
const [NARROWEST_BOX, WIDEST_BOX] = [160, 230];

/** Weight and slant tell the kinds apart as well as colour does, for a printer that has none. */
export const SIDE_STYLES: Record<ShownSide['kind'], Markup> = {
  IN: markup``,
  WON: markup` font-weight="700"`,
  LOST: markup` fill="${COLOURS.quiet}"`,
  PREDICTED: markup` fill="${COLOURS.quiet}" font-style="italic"`,
  EMPTY: markup` fill="${COLOURS.quiet}" font-variant="small-caps"`,
};

/** Lines of text about a vertical middle. */
export function textAt(x: number, middle: number, { fontSize, lines }: FittedText, style?: Markup): Markup[] {
  return lines.map(({ text, length }, index) => {
    const y = middle + fontSize * (0.35 + 1.08 * (index - (lines.length - 1) / 2));
    const held = length !== undefined && markup` textLength="${length}" lengthAdjust="spacingAndGlyphs"`;
    return markup`<text x="${x}" y="${y}" font-size="${fontSize}"${held}${style}>${text}</text>`;
  });
}

/** Draws boxes of one width, which suits the longest name as far as that is reasonable. */
export class MatchBoxes {
  readonly width: number;
  private readonly fitted = new Map<string, FittedText>();

  constructor(names: readonly string[]) {
    const needed = NAME_LEFT + Math.max(...names.map(mostEms)) * NAME_SIZE + NAME_RIGHT;
    this.width = Math.ceil(Math.min(WIDEST_BOX, Math.max(NARROWEST_BOX, needed)));
  }

  /** Clipping paths: a box's rounds its corners, and a row's holds accents that are stacked to any height. */
  definitions(): Markup {
    return markup`<defs>${[
      markup`<clipPath id="box"><rect width="${this.width}" height="${2 * ROW_HEIGHT}" rx="5"/></clipPath>`,
      markup`<clipPath id="row"><rect width="${this.width}" height="${ROW_HEIGHT}"/></clipPath>`,
    ]}</defs>`;
  }

  match({ sides, isRivalry, note }: ShownMatch, { x, y }: Point, schedule = ''): Markup {
    const { width } = this;
    const isPredicted = sides.some(({ kind }) => kind === 'PREDICTED');
    const below = 2 * ROW_HEIGHT + 9;
    const noteStyle = markup` text-anchor="end"`;
    return markup`<g class="match" transform="translate(${x} ${y - ROW_HEIGHT})">${[
      markup`<g clip-path="url(#box)">${sides.map((side, row) => this.side(side, row * ROW_HEIGHT))}</g>`,
      markup`<path d="M0 ${ROW_HEIGHT}H${width}" stroke="${COLOURS.line}" stroke-width="0.5"/>`,
      markup`<rect width="${width}" height="${2 * ROW_HEIGHT}" rx="5" fill="none"`,
      isRivalry ? markup` stroke="${COLOURS.rivalry}" stroke-width="2"` : markup` stroke="${COLOURS.line}"`,
      isPredicted && markup` stroke-dasharray="5 3"`,
      markup`/>`,
      isRivalry &&
        markup`<text x="2" y="${below + 3.5}" font-size="10" font-weight="700" fill="${COLOURS.rivalry}">★ Rivalry</text>`,
      note && textAt(width - 2, below, fitLine(note, 10, width - (isRivalry ? 64 : 4)), noteStyle),
      schedule && textAt(2, -7, fitLine(schedule, 9, width - 4), markup` fill="${COLOURS.quiet}"`),
    ]}</g>\n`;
  }

  /** The winner of the final, in a box of their own. */
  champion({ kind, name }: ShownSide, { x, y }: Point): Markup {
    const isKnown = kind === 'WON';
    const frame = isKnown
      ? markup`fill="${COLOURS.ink}"`
      : markup`fill="${COLOURS.wash}" stroke="${COLOURS.line}" stroke-dasharray="5 3"`;
    const style = markup` text-anchor="middle"${isKnown ? markup` fill="#fff" font-weight="700"` : SIDE_STYLES[kind]}`;
    return markup`<g class="champion" transform="translate(${x} ${y - ROW_HEIGHT})" clip-path="url(#box)">${[
      markup`<title>${name}</title><rect width="${this.width}" height="${2 * ROW_HEIGHT}" rx="5" ${frame}/>`,
      textAt(this.width / 2, ROW_HEIGHT, fitName(name, 17, this.width - 2 * NAME_RIGHT), style),
    ]}</g>\n`;
  }

  private side({ kind, name, seed }: ShownSide, top: number): Markup {
    let text = this.fitted.get(name);
    if (!text) this.fitted.set(name, (text = fitName(name, NAME_SIZE, this.width - NAME_LEFT - NAME_RIGHT)));
    const fill = kind === 'WON' ? COLOURS.win : kind === 'EMPTY' ? COLOURS.wash : '#fff';
    const middle = ROW_HEIGHT / 2;
    return markup`<g class="side" transform="translate(0 ${top})" clip-path="url(#row)">${[
      text.lines[0].text !== name && markup`<title>${name}</title>`,
      markup`<rect width="${this.width}" height="${ROW_HEIGHT}" fill="${fill}"/>`,
      seed !== undefined &&
        markup`<text x="${NAME_LEFT - 8}" y="${middle + 3.5}" font-size="9.5" text-anchor="end" fill="${COLOURS.quiet}">${seed}</text>`,
      textAt(NAME_LEFT, middle, text, SIDE_STYLES[kind]),
    ]}</g>`;
  }
}
