import type { ReactNode } from 'react';
import type { ReportFragment } from '../api/generated';
import { count, isolate } from '../lib/words';
import { Table } from '../ui/table';
import { inScreenWords } from './import-words';

/** As much of a problem file as the preview shows. */
interface Problem {
  players: (string | { name: string; rating?: number; labels?: Record<string, string | string[]> })[];
}

/** What the tournament would be with the file taken in. */
export function ImportReport({ report }: { report: ReportFragment }): ReactNode {
  const { skippedRows, skippedRowCount, changes, changedPlayerCount } = report;
  const players = (report.problem as Problem).players.map((player) =>
    typeof player === 'string' ? { name: player } : player,
  );
  return (
    <>
      {skippedRowCount > 0 && (
        <details>
          <summary>{count(skippedRowCount, 'row')} left out</summary>
          <Table
            label="Rows left out"
            headings={['Row', 'Why']}
            rows={skippedRows}
            cells={({ row, reason }) => [row, inScreenWords(reason)]}
            pageSize={8}
          />
        </details>
      )}
      {changedPlayerCount > 0 && (
        <details>
          <summary>{count(changedPlayerCount, 'player')} changed</summary>
          <Table
            label="Changes"
            headings={['Player', 'What', 'Before', 'After']}
            rows={changes}
            cells={({ name, detail, before, after }) => [isolate(name), detail, before, after]}
            pageSize={8}
          />
        </details>
      )}
      <Table
        label="The players"
        headings={['No.', 'Name', 'Rating', 'Belongs to']}
        rows={[...players.entries()]}
        cells={([index, { name, rating, labels = {} }]) => [
          index + 1,
          <b>{isolate(name)}</b>,
          rating,
          Object.values(labels).flat().map(isolate).join(', '),
        ]}
        pageSize={8}
      />
    </>
  );
}
