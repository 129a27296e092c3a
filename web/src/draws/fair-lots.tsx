import { useEffect, useState, type ReactNode } from 'react';
import { ask } from '../api/client';
import { DrawBesideLotsDocument, type DrawBesideLotsQuery, type DrawFigureFragment } from '../api/generated';
import { useAction } from '../api/use-action';
import { count, percentage } from '../lib/words';
import { Button } from '../ui/button';
import { Card } from '../ui/layout';
import { Notice } from '../ui/notice';
import { Empty, FailureNotice, Loading } from '../ui/states';
import { Table } from '../ui/table';

/** Who gains and who loses by a draw. It takes the server seconds, so it is asked once and not followed. */
export function FairLots({ id }: { id: string }): ReactNode {
  const [answer, setAnswer] = useState<DrawBesideLotsQuery>();
  const { run, failure } = useAction();
  const read = (timeLimitSeconds = 3): Promise<boolean> =>
    run(async () => setAnswer(await ask(DrawBesideLotsDocument, { id, timeLimitSeconds })));
  useEffect(() => void read(), [id]);

  if (failure) return <FailureNotice failure={failure} retry={() => read()} />;
  if (!answer) {
    return (
      <Card title="Drawing lots to compare with…">
        <Loading />
      </Card>
    );
  }
  const comparison = answer.bracket?.comparedWithLots;
  if (!comparison) {
    return (
      <Empty icon="dice" title="This draw cannot be compared with a lot">
        That needs a draw in which everyone had a rating, and nobody has been replaced or redrawn since.
      </Empty>
    );
  }

  const { lotCount, expectedWeight: worth, entrants } = comparison;
  const error = Math.max(...entrants.flatMap(({ firstRound, title }) => [firstRound.error, title.error]));
  return (
    <Card
      title="Who gains, and who pays"
      about={`Beside the average of ${count(lotCount, 'fair lot')}, with the same rules but no rivalries. Those who gain most come first.`}
      actions={<Button onPress={() => read(20)}>Draw more lots</Button>}
    >
      {worth.bracket + worth.lots > 0 && (
        <Notice>
          The rivalries that get played are worth <b>{worth.bracket.toFixed(2)}</b> on average in this draw,
          and <b>{worth.lots.toFixed(2)}</b> (± {worth.error.toFixed(2)}) by lot. One is worth 1 unless you
          said otherwise.
        </Notice>
      )}
      <Table
        label="Each player in this draw and by lot"
        headings={['Player', 'Gets through round 1', 'Rounds got through', 'Wins the title']}
        rows={entrants}
        cells={({ entrant, firstRound, rounds, title }) => [
          <bdi className="item-title">{entrant.name}</bdi>,
          <Figure of={firstRound} inWords={percentage} />,
          <Figure of={rounds} inWords={(value) => value.toFixed(2)} />,
          <Figure of={title} inWords={percentage} />,
        ]}
      />
      <small>
        The figures by lot are estimates: the standard error of a percentage is at most{' '}
        {(100 * error).toFixed(1)} points. An arrow marks a difference of more than twice its error.
      </small>
    </Card>
  );
}

function Figure({ of, inWords }: { of: DrawFigureFragment; inWords: (value: number) => string }): ReactNode {
  const [here, byLot] = [inWords(of.bracket), inWords(of.lots)];
  const gain = here !== byLot && Math.abs(of.bracket - of.lots) > 2 * of.error ? of.bracket - of.lots : 0;
  return (
    <>
      <span className={gain === 0 ? undefined : `figure ${gain > 0 ? 'tone-good' : 'tone-danger'}`}>
        {here} {gain !== 0 && (gain > 0 ? '↑' : '↓')}
      </span>
      <small>{byLot} by lot</small>
    </>
  );
}
