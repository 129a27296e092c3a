import { useMemo, useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useAction } from '../api/use-action';
import { isolate } from '../lib/words';
import { RunningJobs } from '../solves/job-lists';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { Heading } from '../ui/layout';
import { NamePicker } from '../ui/name-picker';
import { Badge } from '../ui/notice';
import { toastFailure } from '../ui/toast';
import { boxesOf, type Seat } from './bracket/boxes';
import { Bracket } from './bracket/bracket';
import { originOf, titleOf, type Draw } from './draw';
import { DrawAgainMenu, DrawMenu } from './draw-menus';
import { DrawNotices } from './draw-notices';
import { DrawSummary } from './draw-summary';
import { Effects } from './effects';
import { LinePanel } from './line-panel';
import { pinsOf } from './pins';
import { PublishButton } from './publish-button';
import { useAmendments, type Amendments } from './use-amendments';
import { WithDraw } from './with-draw';

export const DrawPage = ({ id }: { id: string }): ReactNode => (
  <WithDraw id={id}>{(draw) => <DrawView draw={draw} />}</WithDraw>
);

function DrawView({ draw }: { draw: Draw }): ReactNode {
  const tournament = useTournament();
  const { canOrganise } = tournament;
  const [line, choose] = useChosenLine(draw);
  const [isSwapping, setSwapping] = useState(false);
  const amendments = useAmendments(draw);
  const { run } = useAction(toastFailure);
  const boxes = useMemo(() => boxesOf(draw), [draw]);
  const entrants = useMemo(() => draw.slots.filter((entrant) => entrant !== null), [draw]);
  const pins = useMemo(() => pinsOf(draw, tournament), [draw, tournament]);

  function swap(from: number, to: number): void {
    focusSheet();
    setSwapping(false);
    choose(undefined);
    if (from !== to) void run(() => amendments.swap(from, to));
  }

  function press({ line: pressed }: Pick<Seat, 'line'>): void {
    if (!pressed) return;
    if (isSwapping && line) swap(line, pressed);
    else choose(pressed === line ? undefined : pressed);
  }

  function startSwap(): void {
    focusSheet();
    setSwapping(true);
  }

  function letGo(): void {
    focusSheet();
    if (isSwapping) setSwapping(false);
    else choose(undefined);
  }

  const finder = (label: string): ReactNode => (
    <NamePicker
      label={label}
      placeholder={label}
      isBare
      items={entrants}
      onPick={(found) => press({ line: found.line! })}
    />
  );

  return (
    <>
      <DrawHeading draw={draw} />
      <RunningJobs />
      <DrawNotices draw={draw} pinCount={pins.size} />
      <div
        className="beside"
        onKeyDown={({ key, target, currentTarget, defaultPrevented }) => {
          // React also brings the keys of dialogs here, which stand elsewhere in the page.
          if (key === 'Escape' && line && !defaultPrevented && currentTarget.contains(target as Node)) {
            letGo();
          }
        }}
      >
        <Bracket
          label="The bracket"
          boxes={boxes}
          chosenLine={line}
          pinnedLines={new Set(pins.keys())}
          onPress={press}
          onSwap={canOrganise ? swap : undefined}
          tools={entrants.length > 8 && finder('Find a player')}
        />
        <div className="side stack">
          {line && isSwapping && (
            <div className="card stack line-panel">
              <Heading
                title={`Swap ${isolate(draw.entrantOn({ line })?.name ?? 'this bye')} with…`}
                about={<span role="alert">Pick the other line in the bracket, or type a name.</span>}
              />
              <div className="inline-form">
                {finder('The other player')}
                <Button onPress={letGo}>Cancel</Button>
              </div>
            </div>
          )}
          {line && !isSwapping && (
            <LinePanel
              {...{ draw, line, amendments }}
              pin={pins.get(line)}
              onSwap={startSwap}
              onClose={letGo}
            />
          )}
          <DrawSummary draw={draw} onChoose={choose} />
        </div>
      </div>
      <LastAmendment draw={draw} amendments={amendments} />
    </>
  );
}

/** For when the panel that has the focus goes away. */
function focusSheet(): void {
  document.querySelector<HTMLElement>('.sheet [tabindex="0"]')?.focus({ preventScroll: true });
}

/** It is part of the address, so that other screens can point at a line. */
function useChosenLine({ slots }: Draw): [number | undefined, (line: number | undefined) => void] {
  const [search, setSearch] = useSearchParams();
  const line = Number(search.get('line'));
  return [
    line - 1 in slots ? line : undefined,
    (next) => setSearch(next ? { line: String(next) } : {}, { replace: true }),
  ];
}

function DrawHeading({ draw }: { draw: Draw }): ReactNode {
  const { canOrganise } = useTournament();
  const about = (
    <span className="row">
      {draw.publishedAt ? <Badge tone="good">Public</Badge> : <Badge>Draft</Badge>}
      {originOf(draw)} ·
      <Link to="/draws" className="link">
        All draws
      </Link>
    </span>
  );
  const actions = (
    <>
      {canOrganise && <DrawAgainMenu draw={draw} />}
      <DrawMenu draw={draw} />
      {canOrganise && !draw.publishedAt && <PublishButton draw={draw} />}
    </>
  );
  return <Heading title={titleOf(draw)} about={about} actions={actions} />;
}

function LastAmendment({
  draw,
  amendments: { last, dismiss },
}: {
  draw: Draw;
  amendments: Amendments;
}): ReactNode {
  return (
    <div className="outcome" role="status">
      {last && (
        <div className="foot-bar">
          <div className="stack tight">
            <b>{last.words}</b>
            <Effects before={last.before} after={draw} most={4} />
          </div>
          <div className="row">
            {last.undo && <Button onPress={last.undo}>Undo</Button>}
            <Button look="quiet" icon="close" label="Dismiss" onPress={dismiss} />
          </div>
        </div>
      )}
    </div>
  );
}
