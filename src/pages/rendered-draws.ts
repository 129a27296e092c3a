import type { Caller } from '../accounts/access';
import type { ExportFormat } from '../formats/export/export-format';
import type { Database } from '../platform/database';
import { FairQueue } from '../platform/fair-queue';
import { SharedResults } from '../platform/shared-results';
import { SharedWork } from '../platform/shared-work';
import type { DrawSource } from '../tournaments/brackets/draw-sources';
import { findDraw, findPublishedDraw, type PublishedDraw } from '../tournaments/brackets/find-draw';
import { chores } from '../tournaments/threads/on-thread';
import * as pageTasks from './page-tasks';
import { NO_DRAW, type ShownDraw } from './shown-draw';

const MOST_BYTES = 2 ** 26;

const runPageTask = chores('src/pages/page-tasks', pageTasks);

/** Pages and downloads. A hall full of people may ask at once, so they share the reading, and the rendering is kept. */
export class RenderedDraws {
  /** However many draws are asked for, they take few of the database's connections. */
  private readonly readings = new FairQueue({ slots: 3, slotsEach: 1, waitingEach: 200 });
  private readonly published = new SharedWork<PublishedDraw | undefined>();
  private readonly pages = new SharedResults<ShownDraw>(MOST_BYTES, ({ content }) => 4 * content.length);
  private readonly downloads = new SharedResults<pageTasks.Download>(
    MOST_BYTES,
    ({ body }) => body.plain.length,
  );

  constructor(private readonly db: Database) {}

  findPublished(publicId: string): Promise<PublishedDraw | undefined> {
    return this.published.run(publicId, () =>
      this.readings.run(publicId, () => findPublishedDraw(this.db, publicId)),
    );
  }

  find(caller: Caller, bracketId: string): Promise<DrawSource | undefined> {
    return this.readings.run(caller.userId, () => findDraw(this.db, caller, bracketId));
  }

  async page(publicId: string): Promise<ShownDraw> {
    return this.pageOf(publicId, await this.findPublished(publicId));
  }

  async pageOf(publicId: string, source: PublishedDraw | undefined): Promise<ShownDraw> {
    if (!source) return NO_DRAW;
    const { account, stamp, snapshot, json, bracketId, lots } = source;
    return this.pages.get(`${publicId} ${stamp} ${JSON.stringify(lots)}`, () =>
      runPageTask(account, 'renderPage', snapshot.json, json, { publicId, bracketId, lots }),
    );
  }

  download(
    { account, stamp, snapshot, json }: DrawSource,
    format: ExportFormat,
  ): Promise<pageTasks.Download> {
    return this.downloads.get(`${format} ${stamp}`, () =>
      runPageTask(account, 'renderDownload', snapshot.json, json, format),
    );
  }
}
