/** Work on a draw that grows with it, and so runs on a thread if it is large. A draw comes as its two JSON texts. */
import { exportDraw } from '../../formats/export/export-draw';
import type { ExportFormat, TitledDraw } from '../../formats/export/export-format';
import type { Snapshot } from '../snapshot';
import { readDrawnFor, SavedDraw, type DrawRow } from './saved-draw';

export function parseDraw(snapshotJson: string, rowJson: string): TitledDraw {
  const drawnFor = readDrawnFor(JSON.parse(snapshotJson) as Snapshot);
  const { row, draw } = new SavedDraw(JSON.parse(rowJson) as DrawRow, drawnFor);
  return { title: row.title, draw, origin: row.origin, schedules: row.matches, amendments: row.amendments };
}

export const writeExport = (snapshotJson: string, rowJson: string, format: ExportFormat): string =>
  exportDraw(format, parseDraw(snapshotJson, rowJson));

export const writeProblem = (snapshotJson: string): string =>
  JSON.stringify((JSON.parse(snapshotJson) as Snapshot).problem);
