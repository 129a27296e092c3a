import type { ReactNode } from 'react';
import { usePages } from './pager';

interface TableProps<Row> {
  label: string;
  headings: readonly ReactNode[];
  rows: readonly Row[];
  cells: (row: Row) => ReactNode[];
  pageSize?: number;
}

/** A table to read, a page at a time. Where it is too wide, it scrolls, by keyboard too. */
export function Table<Row>({ label, headings, rows, cells, pageSize = 32 }: TableProps<Row>): ReactNode {
  const { shown, pager } = usePages(rows, pageSize);
  return (
    <div className="stack tight">
      <div className="scroller" role="group" aria-label={label} tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              {headings.map((heading, column) => (
                <th key={column}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr key={index}>
                {cells(row).map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pager}
    </div>
  );
}
