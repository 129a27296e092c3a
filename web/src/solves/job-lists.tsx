/** The lots and the searches of a tournament, for the list of its draws. */
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { JobListDocument, LotListDocument, type JobFragment, type LotRecordFragment } from '../api/generated';
import { useRead } from '../api/use-read';
import { dayAndTime, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { LinkButton } from '../ui/button';
import { Card, Item } from '../ui/layout';
import { Badge, Notice } from '../ui/notice';
import { useCursor } from '../ui/pager';
import { taskOf } from './live-search';

/** No subscription tells of a new job or draw. */
export const POLL_MS = 4000;

export function RunningJobs(): ReactNode {
  const { id } = useTournament();
  const { data } = useRead(JobListDocument, { id, states: ['QUEUED', 'RUNNING'] }, POLL_MS);
  return data?.tournament?.solveJobs.nodes.map((job) => (
    <Notice key={job.id} actions={<LinkButton to={`/draws/making/${job.id}`}>Watch</LinkButton>}>
      {taskOf(job)}…
    </Notice>
  ));
}

export function Lots(): ReactNode {
  const { id } = useTournament();
  const { after, pager } = useCursor();
  const lots = useRead(LotListDocument, { id, after }, POLL_MS).data?.tournament?.lots;
  if (!lots?.nodes.length) return null;
  return (
    <Card title="Lots">
      <ul className="items">
        {lots.nodes.map((lot) => (
          <Item
            key={lot.id}
            title={<Link to={`/draws/lots/${lot.id}`}>Lot of {dayAndTime(lot.createdAt)}</Link>}
            detail={lot.source && isolate(lot.source)}
          >
            <LotBadge lot={lot} />
          </Item>
        ))}
      </ul>
      {pager(lots.pageInfo)}
    </Card>
  );
}

function LotBadge({ lot }: { lot: LotRecordFragment }): ReactNode {
  if (lot.drawnAt) return <Badge tone="good">Drawn</Badge>;
  return lot.announcedAt ? <Badge tone="warning">Announced</Badge> : <Badge>Not drawn</Badge>;
}

export function PastJobs(): ReactNode {
  const { id } = useTournament();
  const { after, pager } = useCursor();
  const jobs = useRead(JobListDocument, { id, after }, POLL_MS).data?.tournament?.solveJobs;
  if (!jobs?.nodes.length) return null;
  return (
    <details className="card">
      <summary>Earlier searches</summary>
      <ul className="items">
        {jobs.nodes.map((job) => (
          <Item
            key={job.id}
            title={<Link to={`/draws/making/${job.id}`}>{taskOf(job)}</Link>}
            detail={[dayAndTime(job.createdAt), job.requestedBy?.name].filter(Boolean).join(' · ')}
          >
            <Badge>{endOf(job)}</Badge>
          </Item>
        ))}
      </ul>
      {pager(jobs.pageInfo)}
    </details>
  );
}

const STATES = { QUEUED: 'Waiting', RUNNING: 'At work', FAILED: 'Failed', CANCELLED: 'Stopped' };
const STATUSES = { OPTIMAL: 'Done', FEASIBLE: 'Done', INFEASIBLE: 'Impossible', UNKNOWN: 'Out of time' };

const endOf = ({ state, status }: JobFragment): string =>
  state === 'DONE' ? STATUSES[status!] : STATES[state];
