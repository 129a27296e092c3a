import './sharing.css';
import type { ReactNode } from 'react';
import { ask } from '../api/client';
import { ExportedDocument, type ExportFormat } from '../api/generated';
import { saveFile } from '../lib/files';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';

const FORMATS: Record<ExportFormat, { title: string; about: string; extension: string }> = {
  SVG: { title: 'Poster', about: 'One sheet of any size (SVG)', extension: 'svg' },
  CSV: { title: 'Spreadsheet', about: 'A row for each match (CSV)', extension: 'csv' },
  TEXT: { title: 'Text', about: 'For an e-mail or a forum', extension: 'txt' },
  SEED_LIST: { title: 'Seed list', about: 'To paste into another tool', extension: 'seeds.txt' },
  JSON: { title: 'JSON', about: 'For your own programs', extension: 'draw.json' },
  BRACKETS_MANAGER: {
    title: 'brackets-manager',
    about: 'For sites that are built on it',
    extension: 'brackets-manager.json',
  },
};

/** Without it, Excel takes a CSV file for the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A draw in each format, whether or not it is published. */
export function Downloads({ bracketId }: { bracketId: string }): ReactNode {
  const { name } = useTournament();

  async function download(format: ExportFormat): Promise<void> {
    const { bracket } = await ask(ExportedDocument, { id: bracketId, format });
    if (!bracket) throw new Error('This draw has been deleted.');
    const content = new Blob([format === 'CSV' ? BYTE_ORDER_MARK : '', bracket.export]);
    saveFile(`${name}.${FORMATS[format].extension}`, content);
  }

  return (
    <div className="downloads">
      {(Object.keys(FORMATS) as ExportFormat[]).map((format) => (
        <Button key={format} icon="download" onPress={() => download(format)}>
          <span>
            {FORMATS[format].title}
            <small>{FORMATS[format].about}</small>
          </span>
        </Button>
      ))}
    </div>
  );
}
