import { useEffect, useState, type ReactNode } from 'react';
import { send } from '../api/client';
import { Failure, isConflict, type Fault } from '../api/failure';
import { ImportFileDocument, type ReportFragment, type SeenFragment } from '../api/generated';
import { toBase64 } from '../lib/files';
import { capitalise } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { Dialog, type Closable } from '../ui/dialog';
import { Form, Submit } from '../ui/form';
import { Notice } from '../ui/notice';
import { Loading } from '../ui/states';
import { toast } from '../ui/toast';
import { ImportOptions, type Choices, type Remedy } from './import-options';
import { ImportReport } from './import-report';
import { inScreenWords } from './import-words';

interface ImportFault extends Fault {
  readonly seen?: SeenFragment;
  readonly remedies?: readonly Remedy[];
}

/** A dry run with these choices, which ended in a report or a refusal. */
interface Trial {
  readonly choices: Choices;
  readonly report?: ReportFragment;
  readonly failure?: Failure;
}

const MOST_FAULTS = 5;

/** A path is a place in the file, unless it is the name of an option. */
const faultInWords = ({ path, message }: Fault): string =>
  (/[ .[]/.test(path) ? `${capitalise(path)}: ` : '') + inScreenWords(message);

/** Shows how a file is read, lets that be changed, and only then keeps it. */
export function ImportPreview({
  file,
  onKept,
  onClose,
}: Closable & { file: File; onKept: () => void }): ReactNode {
  const { id, edit } = useTournament();
  const [choices, setChoices] = useState<Choices>({});
  const [trial, setTrial] = useState<Trial>();
  const readAgain = (): void => setChoices({ ...choices });

  useEffect(() => {
    let isWanted = true;
    void tryFile(id, file, choices).then((ended) => isWanted && setTrial(ended));
    return () => void (isWanted = false);
  }, [id, file, choices]);

  const { report, failure } = trial ?? {};
  const fault: ImportFault | undefined = failure?.faults[0];
  const isCurrent = trial?.choices === choices;

  async function keep(): Promise<void> {
    if (!report || !isCurrent) return;
    const input = { ...choices, fileName: file.name, contentBase64: await toBase64(file) };
    try {
      await edit(ImportFileDocument, { ...input, expectedVersion: report.tournament.version });
    } catch (error) {
      if (isConflict(error)) readAgain();
      throw error;
    }
    toast(report.summary);
    onKept();
  }

  return (
    <Dialog title={failure ? 'This could not be read yet' : 'How it was read'} isWide onClose={onClose}>
      {!trial && <Loading />}
      {failure && (
        <Notice tone="danger" actions={!fault?.seen && <Button onPress={readAgain}>Try again</Button>}>
          {failure.faults.slice(0, MOST_FAULTS).map((each, index) => (
            <p key={index}>{faultInWords(each)}</p>
          ))}
        </Notice>
      )}
      {report && (
        <Notice tone="good">
          {report.summary}
          <small>This is a trial: nothing has been kept yet.</small>
        </Notice>
      )}
      {report?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {inScreenWords(warning)}
        </Notice>
      ))}
      {trial && (
        <ImportOptions
          seen={report ?? fault?.seen}
          remedies={fault?.remedies ?? []}
          warnings={report?.warnings ?? []}
          choices={choices}
          onChange={setChoices}
        />
      )}
      {report && <ImportReport report={report} />}
      <Form onSubmit={keep} className="stack dialog-foot">
        <div className="row end">
          <Button onPress={onClose}>Cancel</Button>
          {report && <Submit disabled={!isCurrent}>Keep it</Submit>}
        </div>
      </Form>
    </Dialog>
  );
}

async function tryFile(tournamentId: string, file: File, choices: Choices): Promise<Trial> {
  try {
    const input = {
      ...choices,
      tournamentId,
      fileName: file.name,
      contentBase64: await toBase64(file),
      dryRun: true,
    };
    return { choices, report: (await send(ImportFileDocument, { input })).importFile };
  } catch (error) {
    return { choices, failure: Failure.of(error) };
  }
}
