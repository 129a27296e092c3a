import { useState, type ReactNode } from 'react';
import type { PageFragment } from '../api/generated';
import { Button } from './button';

interface PagerProps {
  onBack?: () => void;
  onNext?: () => void;
  children?: ReactNode;
}

function Pager({ onBack, onNext, children }: PagerProps): ReactNode {
  if (!onBack && !onNext) return null;
  return (
    <div className="row pager">
      <Button icon="back" label="Previous page" disabled={!onBack} onPress={() => onBack?.()} />
      <span aria-live="polite">{children}</span>
      <Button icon="next" label="Next page" disabled={!onNext} onPress={() => onNext?.()} />
    </div>
  );
}

/** Pages through one of the API's connections. */
export function useCursor(): {
  after: string | null;
  pager: (page: PageFragment) => ReactNode;
  rewind: () => void;
} {
  const [cursors, setCursors] = useState<(string | null)[]>([]);
  return {
    after: cursors.at(-1) ?? null,
    rewind: () => setCursors([]),
    pager: ({ hasNextPage, endCursor }) => (
      <Pager
        onBack={cursors.length > 0 ? () => setCursors(cursors.slice(0, -1)) : undefined}
        onNext={hasNextPage ? () => setCursors([...cursors, endCursor]) : undefined}
      >
        Page {cursors.length + 1}
      </Pager>
    ),
  };
}

/** Pages through a list that is at hand, so that a long one is as quick as a short one. */
export function usePages<Row>(rows: readonly Row[], size: number): { shown: Row[]; pager: ReactNode } {
  const [wanted, setPage] = useState(0);
  const page = Math.max(0, Math.min(wanted, Math.ceil(rows.length / size) - 1));
  const end = Math.min(rows.length, (page + 1) * size);
  return {
    shown: rows.slice(page * size, end),
    pager: (
      <Pager
        onBack={page > 0 ? () => setPage(page - 1) : undefined}
        onNext={end < rows.length ? () => setPage(page + 1) : undefined}
      >
        {page * size + 1}–{end} of {rows.length}
      </Pager>
    ),
  };
}
