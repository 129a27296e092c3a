import { packBody, type Body } from './body';
import { NO_DRAW_VIEW, type DrawView } from './draw-view';
import { pieceOf, type Piece } from './event-stream';
import { drawPage } from './pages';
import { writePage } from './send-page';

/** A view in each form in which it is sent. */
export interface ShownDraw {
  readonly version: string;
  readonly content: string;
  readonly page: Body;
  /** The whole view, as an event. */
  readonly event: Piece;
}

export function showView(view: DrawView): ShownDraw {
  const { version, title } = view;
  const content = view.content.text;
  const event = pieceOf(`id: ${version}\ndata: ${JSON.stringify({ title, content })}\n\n`);
  return { version, content, page: packBody(writePage(drawPage(view))), event };
}

export const NO_DRAW = showView(NO_DRAW_VIEW);

/** An element that results can change has the attribute `data-part`, and a line of the content to itself. */
const PART = /^<[^>]* data-part>/;

/** The event that turns one view into another by replacing parts. Undefined if more than parts differs. */
export function patchBetween(before: ShownDraw, after: ShownDraw): Piece | undefined {
  const [oldLines, lines] = [before, after].map(({ content }) => content.split('\n'));
  if (oldLines.length !== lines.length) return undefined;
  const changes: [part: number, html: string][] = [];
  let part = 0;
  for (const [index, line] of lines.entries()) {
    const isPart = PART.test(line);
    if (line !== oldLines[index]) {
      if (!isPart || !PART.test(oldLines[index])) return undefined;
      changes.push([part, line]);
    }
    if (isPart) part++;
  }
  return pieceOf(`id: ${after.version}\nevent: patch\ndata: ${JSON.stringify(changes)}\n\n`);
}
