import { momentInWords } from '../annotations';
import type { ListedAmendment } from '../export-format';
import { markup, type Markup } from '../markup';
import { graphemes } from '../shorten';
import { mostEms } from './fit-text';
import { MARGIN } from './layout';

const FONT_SIZE = 11;
const LINE_HEIGHT = 16;

/** The amendments, to go under a poster of this width and height, and the height that they add. */
export function amendmentList(
  amendments: readonly ListedAmendment[],
  width: number,
  top: number,
): { list: Markup | undefined; height: number } {
  if (amendments.length === 0) return { list: undefined, height: 0 };
  const ems = (width - 2 * MARGIN) / FONT_SIZE;
  const lines = amendments.flatMap(({ createdAt, summary }) =>
    wrap(`${momentInWords(createdAt)}: ${summary}`, ems),
  );
  const list = markup`<g class="amendments" transform="translate(${MARGIN} ${top})" font-size="${FONT_SIZE}">${[
    markup`<text font-size="13" font-weight="700">Amendments</text>`,
    lines.map((line, index) => markup`<text y="${(index + 1.25) * LINE_HEIGHT}">${line}</text>`),
  ]}</g>\n`;
  return { list, height: (lines.length + 2) * LINE_HEIGHT };
}

/** Breaks at spaces, and within a word only if it is wider than a line. */
function wrap(text: string, ems: number): string[] {
  const words = text.split(/(?<= )/).flatMap((word) => (mostEms(word) > ems ? [...graphemes(word)] : word));
  const lines = [''];
  let room = ems;
  for (const word of words) {
    const width = mostEms(word);
    if (width > room) {
      lines.push('');
      room = ems;
    }
    lines[lines.length - 1] += word;
    room -= width;
  }
  return lines;
}
