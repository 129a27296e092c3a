import type { ReactNode } from 'react';
import { roundsInWords, theRound } from '../lib/rounds';
import { count, percentage } from '../lib/words';
import { Card, Item } from '../ui/layout';
import { Badge } from '../ui/notice';
import { usePages } from '../ui/pager';
import { earlyMeetings, isDrawn, stageOf, type Draw, type Rivalry } from './draw';
import { pairOf } from './effects';

/** How a draw treats the rivalries and the rules. */
export function DrawSummary({ draw, onChoose }: { draw: Draw; onChoose: (line: number) => void }): ReactNode {
  return (
    <>
      {draw.rivalries.length > 0 && <Rivalries draw={draw} onChoose={onChoose} />}
      <Rules draw={draw} />
    </>
  );
}

function Rivalries({ draw, onChoose }: { draw: Draw; onChoose: (line: number) => void }): ReactNode {
  const drawn = draw.rivalries.filter((rivalry) => isDrawn(rivalry, draw));
  const others = draw.rivalries.filter((rivalry) => !isDrawn(rivalry, draw));
  const { shown, pager } = usePages([...drawn, ...others], 10);
  const lacksChances = drawn.some(({ chanceNow }) => chanceNow === null);
  return (
    <Card
      title="Rivalries"
      about={`${drawn.length} of ${draw.rivalries.length} are played if the favourites win.`}
    >
      <ul className="items">
        {shown.map((rivalry) => {
          const { rivalryId, entrants, state, chanceNow } = rivalry;
          const title = (
            <button type="button" onClick={() => entrants[0].line && onChoose(entrants[0].line)}>
              {pairOf(rivalry)}
            </button>
          );
          return (
            <Item key={rivalryId} title={title} detail={fateOf(rivalry, draw)}>
              {state === 'PLAYED' && <Badge tone="good">Played</Badge>}
              {state === 'POSSIBLE' && chanceNow !== null && (
                <Badge tone={isDrawn(rivalry, draw) ? 'warning' : 'info'}>
                  {percentage(chanceNow)} chance
                </Badge>
              )}
            </Item>
          );
        })}
      </ul>
      {pager}
      {lacksChances && <small>Give every player a rating, and new draws show each rivalry’s chance.</small>}
    </Card>
  );
}

export function fateOf(rivalry: Rivalry, draw: Draw): string {
  const match = rivalry.match && draw.matchById.get(rivalry.match.id);
  if (!match) {
    const isOut = rivalry.entrants.some(({ line }) => line === null);
    return isOut
      ? 'Left out: one is not in the draw'
      : `Left out: they cannot meet ${roundsInWords(rivalry, draw.rounds)}`;
  }
  if (rivalry.state === 'LOST') return 'No longer possible';
  return isDrawn(rivalry, draw)
    ? stageOf(match, draw)
    : `Left out: only after an upset, in ${theRound(match.round, draw.rounds)}`;
}

function Rules({ draw }: { draw: Draw }): ReactNode {
  const { brokenRules, missedPreferences, rounds } = draw;
  const early = earlyMeetings(draw);
  const firstRound = early[0]?.round ?? 0;
  const misplaced = missedPreferences.filter(({ round }) => round === null);
  const broken = `${count(brokenRules.length, 'must is', 'musts are')} broken.`;
  return (
    <Card title="Rules" about={brokenRules.length > 0 ? broken : 'Every must is kept.'}>
      <Sentences of={[...brokenRules, ...misplaced]} />
      {firstRound > 1 && brokenRules.length === 0 && (
        <p>Those who should be kept apart cannot meet before {theRound(firstRound, rounds)}.</p>
      )}
      {early.length > 0 && (
        <details>
          <summary>Who can meet early ({early.length})</summary>
          <Sentences of={early} />
        </details>
      )}
    </Card>
  );
}

function Sentences({ of }: { of: readonly { message: string }[] }): ReactNode {
  const { shown, pager } = usePages(of, 6);
  return (
    <>
      <ul className="items">
        {shown.map(({ message }, index) => (
          <li key={index} className="item">
            {message}
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}
