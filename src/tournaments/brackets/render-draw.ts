import type { ExportFormat } from '../../formats/export/export-format';
import { SharedResults } from '../../platform/shared-results';
import { chores } from '../threads/on-thread';
import type { DrawSource } from './draw-sources';
import * as drawTasks from './draw-tasks';

const runDrawTask = chores('src/tournaments/brackets/draw-tasks', drawTasks);
const texts = new SharedResults<string>(32e6, (text) => text.length);

export const renderExport = (
  { account, stamp, snapshot, json }: DrawSource,
  format: ExportFormat,
): Promise<string> =>
  texts.get(`${format} ${stamp}`, () => runDrawTask(account, 'writeExport', snapshot.json, json, format));

/** The problem file for which it was drawn, as JSON text. */
export const renderProblem = ({ account, stamp, snapshot }: DrawSource): Promise<string> =>
  texts.get(`problem ${stamp}`, () => runDrawTask(account, 'writeProblem', snapshot.json));
