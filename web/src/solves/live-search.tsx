import { useMemo, type ReactNode } from 'react';
import { change } from '../api/client';
import {
  CancelJobDocument,
  SolveJobDocument,
  type JobFragment,
  type JobProgressFragment,
} from '../api/generated';
import { boxesOfNames } from '../draws/bracket/boxes';
import { Bracket } from '../draws/bracket/bracket';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { Heading } from '../ui/layout';
import { Loading } from '../ui/states';

export function taskOf({ kind, nearId, redraw }: JobFragment): string {
  if (kind !== 'SOLVE') return kind === 'DRAW_LOT' ? 'Drawing the lot' : 'Preparing the lot';
  if (nearId) return redraw ? 'Pairing the survivors afresh' : 'Mending the draw';
  return 'Arranging the draw';
}

/** A job at work, with the best bracket so far. */
export function LiveSearch({
  job,
  progress,
}: {
  job: JobFragment;
  progress: JobProgressFragment | null;
}): ReactNode {
  const tournament = useTournament();
  const slots = progress?.slots;
  // Upsets and results are not at hand here, and a wrong prediction is worse than none.
  const predicts = tournament.upsetCount === 0 && !job.nearId;
  const boxes = useMemo(
    () => slots && boxesOfNames(slots, tournament, predicts),
    [slots, tournament, predicts],
  );
  const stop = tournament.canOrganise && (
    <Button
      look={boxes ? 'primary' : 'plain'}
      onPress={() => change(CancelJobDocument, { id: job.id }, [SolveJobDocument])}
    >
      {boxes ? 'Keep this one' : 'Stop'}
    </Button>
  );
  return (
    <>
      <div className="card stack searching">
        <Heading
          title={`${taskOf(job)}…`}
          about={<span role="status">{stageOf(job, progress)}</span>}
          actions={stop}
        />
      </div>
      {boxes ? <Bracket label="The best draw so far" boxes={boxes} /> : <Loading />}
    </>
  );
}

function stageOf(
  { state, kind, cancelRequestedAt }: JobFragment,
  progress: JobProgressFragment | null,
): string {
  if (cancelRequestedAt) return 'Finishing.';
  if (state === 'QUEUED') return 'Waiting for its turn.';
  if (kind === 'DRAW_LOT') return 'Chance is deciding all that the rules leave open.';
  if (progress?.phase === 'explaining') return 'The musts cannot all hold. Working out why.';
  if (!progress?.slots) return 'Looking for a draw that keeps every must.';
  if (progress.phase === 'balancing') return 'The rivalries are settled. Spreading the strong players.';
  const { value, bound } = progress;
  const share =
    value && bound ? `, and is at least ${Math.floor((100 * value) / bound)}% as good as any` : '';
  return `This draw keeps every must${share}. Looking for a better one.`;
}
