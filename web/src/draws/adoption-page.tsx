import { useMemo, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { AdoptLinesDocument, DeleteBracketDocument, DrawMovesDocument } from '../api/generated';
import { theRound } from '../lib/rounds';
import { count, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { Card, Heading, Item } from '../ui/layout';
import { usePages } from '../ui/pager';
import { Loading } from '../ui/states';
import { toast } from '../ui/toast';
import { boxesOf } from './bracket/boxes';
import { Bracket } from './bracket/bracket';
import type { Draw } from './draw';
import { Effects } from './effects';
import { useAbout, WithDraw } from './with-draw';

/** The preview of a mend or a redraw: what would change if one draw took the lines of another. */
export const AdoptionPage = ({ id, targetId }: { id: string; targetId: string }): ReactNode => (
  <WithDraw id={targetId}>
    {(target) => <WithDraw id={id}>{(source) => <Adoption source={source} target={target} />}</WithDraw>}
  </WithDraw>
);

function Adoption({ source, target }: { source: Draw; target: Draw }): ReactNode {
  const { canOrganise } = useTournament();
  const [, navigate] = useLocation();
  const [line, setLine] = useState<number>();
  const boxes = useMemo(() => boxesOf(source), [source]);
  const moves = useAbout(target, DrawMovesDocument, { source: source.id }).data?.bracket?.moves;
  const { shown, pager } = usePages(moves ?? [], 10);
  const isProposal = source.solveJob?.nearId === target.id && !source.publishedAt;
  const redrawn = isProposal && source.solveJob?.redraw && source.redrawableAfterRound;

  /** A proposal has no use once it is taken or turned down. */
  async function leaveFor({ id }: Draw): Promise<void> {
    navigate(`/draws/${id}`, { replace: true });
    if (isProposal) await send(DeleteBracketDocument, { id: source.id });
  }

  async function adopt(): Promise<void> {
    const input = { bracketId: target.id, fromBracketId: source.id, expectedVersion: target.version };
    await send(AdoptLinesDocument, { input });
    toast(target.publishedAt ? 'The draw is changed, and its public page says so.' : 'The draw is changed.');
    await leaveFor(target);
  }

  const actions = canOrganise && (
    <>
      <Button onPress={() => leaveFor(isProposal ? target : source)}>Leave it as it was</Button>
      <Button look="primary" onPress={adopt}>
        Make this change
      </Button>
    </>
  );
  return (
    <>
      <Heading
        title={redrawn ? `A new draw for ${theRound(redrawn + 1, source.rounds)}` : 'The draw as it would be'}
        about={`This is a preview. Results and times are kept${target.publishedAt ? ', and so is the public link' : ''}.`}
        actions={actions}
      />
      <div className="beside side-first">
        <Bracket
          label="The draw as it would be"
          boxes={boxes}
          chosenLine={line}
          markedLines={new Set(moves?.flatMap(({ toLine }) => toLine ?? []))}
          onPress={(seat) => setLine(seat.line)}
        />
        <div className="side stack">
          <Card title="What it does">
            <Effects before={target} after={source} most={12} />
          </Card>
          {!moves && <Loading />}
          {moves && (
            <Card
              title={
                moves.length === 0 ? 'Nobody moves' : count(moves.length, 'player moves', 'players move')
              }
            >
              <ul className="items">
                {shown.map(({ name, fromLine, toLine }, index) => (
                  <Item
                    key={index}
                    title={
                      <button type="button" onClick={() => setLine(toLine ?? undefined)}>
                        {isolate(name)}
                      </button>
                    }
                    detail={moveInWords(fromLine, toLine)}
                  />
                ))}
              </ul>
              {pager}
            </Card>
          )}
        </div>
      </div>
    </>
  );
}

function moveInWords(from: number | null, to: number | null): string {
  if (from === null) return `Enters on line ${to}`;
  return to === null ? `Leaves line ${from}` : `From line ${from} to line ${to}`;
}
