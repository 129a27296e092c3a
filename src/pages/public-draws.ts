import type { ExportFormat } from '../formats/export/export-format';
import type { Database } from '../platform/database';
import { findPublishedDraw } from '../tournaments/brackets/find-draw';
import { Download } from './download';
import { drawView, NO_DRAW_VIEW, type DrawView } from './draw-view';
import { SharedWork } from './shared-work';

/** What anyone with a draw's address may ask for. A hall full of people may ask at once, so they share the work. */
export class PublicDraws {
  private readonly views = new SharedWork<DrawView>();
  private readonly downloads = new SharedWork<Download | null>();

  constructor(private readonly db: Database) {}

  view(publicId: string): Promise<DrawView> {
    return this.views.run(publicId, async () => {
      const found = await findPublishedDraw(this.db, publicId);
      return found ? drawView(publicId, found) : NO_DRAW_VIEW;
    });
  }

  download(publicId: string, format: ExportFormat): Promise<Download | null> {
    return this.downloads.run(`${format} ${publicId}`, async () => {
      const found = await findPublishedDraw(this.db, publicId);
      return found && new Download(format, found);
    });
  }
}
