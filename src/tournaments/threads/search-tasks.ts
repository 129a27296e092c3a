/** Work that may be slow on any input, and so always runs on a thread. A setup comes as JSON text. */
import { importFile } from '../../formats/import/import-file';
import type { ImportedFile, ImportOptions } from '../../formats/import/import-options';
import type { ImportReport } from '../../formats/import/import-report';
import { orderByRating } from '../../model/predictions';
import { SearchContext } from '../../solver/search-context';
import { fewestUpsets } from '../../solver/paper/fewest-upsets';
import { checkSetup } from '../setup/check-setup';
import { differenceOf, type Difference } from '../setup/difference';
import { fromProblemFile } from '../setup/from-problem-file';
import { predictionsOf } from '../setup/predictions-of';
import type { Setup } from '../setup/setup';
import { toProblemFile } from '../setup/to-problem-file';
import { playersOf, type PlayerView } from '../setup/views';

export { applyEdit } from './setup-tasks';

export interface AppliedFile {
  readonly difference: Difference | undefined;
  readonly report: ImportReport;
  /** The tournament after the import, as a problem file. */
  readonly problemJson: string;
}

export async function applyFile(
  setupJson: string,
  file: ImportedFile,
  options?: ImportOptions,
): Promise<AppliedFile> {
  const before = JSON.parse(setupJson) as Setup;
  const { problem, report } = await importFile(toProblemFile(before), file, options);
  const after = checkSetup({ setup: fromProblemFile(before, problem) });
  return {
    difference: differenceOf(before, { ...after, version: before.version + 1 }),
    report,
    problemJson: JSON.stringify(toProblemFile(after)),
  };
}

export interface SuggestedRanking {
  readonly players: readonly PlayerView[];
  readonly upsetCount: number;
  readonly isExact: boolean;
}

export function suggestRanking(setupJson: string, seconds: number): SuggestedRanking {
  const setup = JSON.parse(setupJson) as Setup;
  // In the order of their ratings, players who are predicted by them have only the stated upsets, and not millions.
  const ranked = playersOf(setup);
  const players =
    setup.predictions === 'RATINGS' ? orderByRating(ranked).map((rank) => ranked[rank]) : ranked;
  if (setup.upsets.length === 0) return { players, upsetCount: 0, isExact: true };
  const { ranking, upsetCount, isExact } = fewestUpsets(
    predictionsOf({ ...setup, players }),
    new SearchContext({ seconds }),
  );
  return { players: ranking.map((rank) => players[rank]), upsetCount, isExact };
}
