import { useEffect, useState, type ReactNode } from 'react';
import { ask } from '../api/client';
import { Failure } from '../api/failure';
import { DrawBesideLotsDocument, type DrawBesideLotsQuery, type DrawFigureFragment } from '../api/generated';
import { useAction } from '../api/use-action';
import { count, percentage } from '../lib/words';
import { Button } from '../ui/button';
import { Card } from '../ui/layout';
import { Notice } from '../ui/notice';
import { Empty, FailureNotice, Loading } from '../ui/states';
import { Table } from '../ui/table';

const USUAL_SECONDS = 3;
const MOST_SECONDS = 20;
const ENOUGH_LOTS = 200;

const compare = (id: string, timeLimitSeconds: number): Promise<DrawBesideLotsQuery> =>
  ask(DrawBesideLotsDocument, { id, timeLimitSeconds });

/** Under tight rules the usual time gives too few lots, and the server says so. */
async function compareSoon(id: string): Promise<DrawBesideLotsQuery> {
  try {
    return await compare(id, USUAL_SECONDS);
  } catch (error) {
    if (Failure.of(error).code !== 'LIMIT_EXCEEDED') throw error;
    return compare(id, MOST_SECONDS);
  }
}

/** Who gains and who loses by a draw. It takes the server seconds, so it is asked once and not followed. */
export function FairLots({ id }: { id: string }): ReactNode {
  const [answer, setAnswer] = useState<DrawBesideLotsQuery>();
  const { run, failure } = useAction();

  const start = (): Promise<boolean> => run(() => compareSoon(id).then(setAnswer));
  useEffect(() => void start(), [id]);

  if (failure) return <FailureNotice failure={failure} retry={start} />;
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
      actions={
        lotCount < ENOUGH_LOTS && (
          <Button onPress={() => compare(id, MOST_SECONDS).then(setAnswer)}>Draw more lots</Button>
        )
      }
    >
      {worth.bracket + worth.lots > 0 && (
        <Notice>
          The rivalries that get played are worth <b>{worth.bracket.toFixed(2)}</b> on average in this draw,
          and <b>{worth.lots.toFixed(2)}</b> (±&nbsp;{worth.error.toFixed(2)}) by lot. One is worth 1 unless
          you said otherwise.
        </Notice>
      )}
      <Table
        label="Each player in this draw and by lot"
        headings={['Player', 'Gets through round 1', 'Rounds got through', 'Wins the title']}
        rows={entrants}
        cells={({ entrant, firstRound, rounds, title }) => [
          <bdi className="item-title breaking">{entrant.name}</bdi>,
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
    <div className="figure">
      <span className={gain === 0 ? undefined : gain > 0 ? 'tone-good' : 'tone-danger'}>
        {here} {gain !== 0 && (gain > 0 ? '↑' : '↓')}
      </span>
      <small>Lot: {byLot}</small>
    </div>
  );
}
