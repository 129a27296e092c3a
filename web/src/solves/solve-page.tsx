import './solves.css';
import { useEffect, type ReactNode } from 'react';
import { Redirect, useSearchParams } from 'wouter';
import { JobChangedDocument, SolveJobDocument, type JobFragment, type SolveJobQuery } from '../api/generated';
import { useAction } from '../api/use-action';
import { useChanges } from '../api/use-changes';
import { useRead } from '../api/use-read';
import { count } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { Empty, FailureNotice, Loaded, Loading, Missing } from '../ui/states';
import { Impossible } from './impossible';
import { LiveSearch } from './live-search';
import { useSolves, type SolveOptions } from './use-solves';

const LONGEST_SECONDS = 3600;

/** Follows a job, and then goes on to what it made, or says why it made nothing. */
export function SolvePage({ id }: { id: string }): ReactNode {
  const reading = useRead(SolveJobDocument, { id });
  useChanges(JobChangedDocument, id, reading);
  return (
    <Loaded reading={reading}>
      {({ solveJob }) => (solveJob ? <Job job={solveJob} /> : <Missing what="search" />)}
    </Loaded>
  );
}

function Job({ job }: { job: NonNullable<SolveJobQuery['solveJob']> }): ReactNode {
  const { state, kind, bracket, lot, nearId, conflict, progress } = job;
  const repeat = useRepeat(job);
  const [search] = useSearchParams();
  if (state === 'QUEUED' || state === 'RUNNING') return <LiveSearch job={job} progress={progress} />;
  if (bracket && search.get('then') === 'lot') return <OnToLot drawId={bracket.id} />;
  if (bracket) return <Redirect to={`/draws/${bracket.id}${nearId ? `/into/${nearId}` : ''}`} replace />;
  if (lot && kind === 'PREPARE_LOT') {
    return <Redirect to={`/draws/lots/${lot.id}${search.has('like') ? '?wishes=kept' : ''}`} replace />;
  }
  if (conflict) return <Impossible conflict={conflict} repeat={repeat} />;
  return <NoDraw job={job} repeat={repeat} />;
}

function OnToLot({ drawId }: { drawId: string }): ReactNode {
  const { prepareLot } = useSolves({ replace: true });
  const { run, failure } = useAction();
  const start = (): Promise<boolean> => run(() => prepareLot({ sameRivalriesAs: drawId }));
  useEffect(() => void start(), [drawId]);
  return failure ? <FailureNotice failure={failure} retry={start} /> : <Loading />;
}

/** Asks for the same again, of the tournament as it is now. */
function useRepeat(job: JobFragment): (changes?: Pick<SolveOptions, 'timeLimitSeconds'>) => Promise<void> {
  const { arrange, prepareLot, drawLot } = useSolves({ replace: true });
  const sameRivalriesAs = useSearchParams()[0].get('like');
  const { kind, lot, nearId, redraw, algorithm, balance, seed, timeLimitSeconds, stallSeconds } = job;
  return (changes) => {
    const times = { timeLimitSeconds, stallSeconds, ...changes };
    if (kind === 'DRAW_LOT') return drawLot({ lotId: lot!.id });
    if (kind === 'PREPARE_LOT') return prepareLot({ ...times, sameRivalriesAs });
    return arrange({ ...times, near: nearId, redraw, algorithm, balance, seed });
  };
}

function NoDraw({ job, repeat }: { job: JobFragment; repeat: ReturnType<typeof useRepeat> }): ReactNode {
  const { canOrganise } = useTournament();
  const isOutOfTime = job.state === 'DONE' && job.status === 'UNKNOWN';
  const timeLimitSeconds = Math.min(LONGEST_SECONDS, job.timeLimitSeconds * (isOutOfTime ? 4 : 1));
  const [title, words] = explain(job);
  const actions = (
    <>
      <LinkButton to="/rules">Go to the rules</LinkButton>
      {canOrganise && (
        <Button look="primary" onPress={() => repeat({ timeLimitSeconds })}>
          {isOutOfTime ? 'Search for longer' : 'Start again'}
        </Button>
      )}
    </>
  );
  return (
    <Empty icon={job.state === 'FAILED' ? 'alert' : 'info'} title={title} actions={actions}>
      {words}
    </Empty>
  );
}

function explain({ state, status, failure, timeLimitSeconds }: JobFragment): [title: string, words: string] {
  if (state === 'FAILED') return ['The draw could not be made', failure ?? ''];
  if (status === 'OPTIMAL' || status === 'FEASIBLE') {
    return ['This draw is gone', 'It has been deleted, or taken into another.'];
  }
  if (state === 'CANCELLED') return ['The search was stopped', 'It had not found a draw yet.'];
  return [
    'No draw was found in time',
    `After ${count(timeLimitSeconds, 'second')} it is still open whether one exists. With fewer musts it is easier.`,
  ];
}
