import { useState, type DragEvent, type ReactNode } from 'react';
import { useTournament } from '../tournament/use-tournament';
import { TextArea } from '../ui/fields';
import { FileButton } from '../ui/file-button';
import { Form, Submit } from '../ui/form';
import { ImportPreview } from './import-preview';

const EXAMPLE = 'Name\tClub\tRating\nInes Varga\tNorthgate\t2210\nFinn Adeyo\tHarbour\t2145';

/** Takes pasted text, or a file that is chosen or dropped, and opens its preview. */
export function ImportSource({ onKept }: { onKept?: () => void }): ReactNode {
  // What was pasted outlasts a reload, and a look at another screen.
  const draftKey = `pasted:${useTournament().id}`;
  const [file, setFile] = useState<File>();
  const [isOver, setOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') setFile(event.dataTransfer.files[0]);
  }

  function kept(): void {
    sessionStorage.removeItem(draftKey);
    setFile(undefined);
    onKept?.();
  }

  return (
    <div
      className={`drop-zone ${isOver ? 'over' : ''}`}
      onDragOver={hover}
      onDragLeave={hover}
      onDrop={hover}
    >
      <Form onSubmit={({ text }) => setFile(new File([text], 'The pasted list'))}>
        <TextArea
          label="Paste names, or cells from a spreadsheet"
          name="text"
          rows={10}
          placeholder={EXAMPLE}
          hint="One player a line. Or drop a file here: Excel, CSV, text or JSON."
          defaultValue={sessionStorage.getItem(draftKey) ?? ''}
          onChange={({ target }) => sessionStorage.setItem(draftKey, target.value)}
          required
        />
        <div className="row end">
          <FileButton onFile={setFile}>Choose a file</FileButton>
          <Submit>Read the list</Submit>
        </div>
      </Form>
      {file && <ImportPreview file={file} onKept={kept} onClose={() => setFile(undefined)} />}
    </div>
  );
}
