/** What visitors are sent, rendered and compressed. For a large draw this runs on a thread. */
import { exportFile } from '../formats/export/export-draw';
import type { ExportFormat } from '../formats/export/export-format';
import { parseDraw } from '../tournaments/brackets/draw-tasks';
import { packBody, type Body } from './body';
import { drawView, type Publicity } from './draw-view';
import { showView, type ShownDraw } from './shown-draw';

export const renderPage = (snapshotJson: string, rowJson: string, publicity: Publicity): ShownDraw =>
  showView(drawView(publicity, parseDraw(snapshotJson, rowJson)));

export interface Download {
  readonly title: string;
  readonly format: ExportFormat;
  readonly body: Body;
}

export function renderDownload(snapshotJson: string, rowJson: string, format: ExportFormat): Download {
  const titled = parseDraw(snapshotJson, rowJson);
  return { title: titled.title, format, body: packBody(exportFile(format, titled)) };
}
