import { useMemo, useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { DrawChancesDocument, DrawListDocument, type DrawOutlineFragment } from '../api/generated';
import { useRead } from '../api/use-read';
import { theRound } from '../lib/rounds';
import { isolate, percentage } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { LinkButton } from '../ui/button';
import { SelectField } from '../ui/fields';
import { Card } from '../ui/layout';
import { Loaded, Missing } from '../ui/states';
import { Table } from '../ui/table';
import { boxesOf } from './bracket/boxes';
import { Bracket } from './bracket/bracket';
import { earlyMeetings, isDrawn, originOf, titleOf, type Draw } from './draw';
import { fateOf } from './draw-summary';
import { pairOf } from './effects';
import { FairLots } from './fair-lots';
import { useAbout, WithDraw } from './with-draw';

const FAIR_LOT = 'lot';
const SIDES = ['First', 'Second'];

/** Two draws side by side, or one beside a fair lot. The choice is part of the address. */
export function ComparePage(): ReactNode {
  const { id } = useTournament();
  return (
    <Loaded reading={useRead(DrawListDocument, { id, first: 100 })}>
      {({ tournament }) =>
        tournament?.brackets.nodes.length ? (
          <Choice draws={tournament.brackets.nodes} />
        ) : (
          <Missing what="draw" />
        )
      }
    </Loaded>
  );
}

function Choice({ draws }: { draws: readonly DrawOutlineFragment[] }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const first = search.get('first') ?? draws[0].id;
  const second = search.get('second') ?? draws.find(({ id }) => id !== first)?.id ?? FAIR_LOT;
  const choose = (choice: Record<string, string>): void =>
    setSearch({ first, second, ...choice }, { replace: true });
  const options = draws.map(
    (draw) => [draw.id, `${isolate(titleOf(draw))} (${originOf(draw).toLowerCase()})`] as const,
  );
  return (
    <>
      <Card title="Compare draws" actions={<LinkButton to="/draws">All draws</LinkButton>}>
        <div className="columns">
          <SelectField
            label="First"
            options={options}
            value={first}
            onChoose={(id) => choose({ first: id })}
          />
          <SelectField
            label="Second"
            options={[[FAIR_LOT, 'A fair lot'], ...options]}
            value={second}
            onChoose={(id) => choose({ second: id })}
          />
        </div>
      </Card>
      {second === FAIR_LOT ? (
        <FairLots key={first} id={first} />
      ) : (
        <WithDraw id={first}>
          {(a) => <WithDraw id={second}>{(b) => <Comparison a={a} b={b} />}</WithDraw>}
        </WithDraw>
      )}
    </>
  );
}

function Comparison({ a, b }: { a: Draw; b: Draw }): ReactNode {
  const draws = [a, b];
  const [playerId, setPlayerId] = useState<string | null>();
  const boxes = useMemo(() => [boxesOf(a), boxesOf(b)], [a, b]);
  const rows = useMemo(() => rowsOf([a, b]), [a, b]);
  return (
    <>
      <div className="halves comparison">
        <Card title="Rules and rivalries">
          <Table
            label="Rules and rivalries"
            headings={['What', ...SIDES]}
            rows={rows}
            cells={(row) => row}
            pageSize={12}
          />
        </Card>
        <TitleChances a={a} b={b} />
      </div>
      <div className="halves">
        {draws.map((draw, side) => (
          <Bracket
            key={side}
            label={`The ${SIDES[side].toLowerCase()} draw`}
            boxes={boxes[side]}
            chosenLine={
              (playerId && draw.slots.findLast((entrant) => entrant?.playerId === playerId)?.line) ||
              undefined
            }
            onPress={({ line = null }) => setPlayerId(draw.entrantOn({ line })?.playerId)}
            tools={<LinkButton to={`/draws/${draw.id}`}>Open the {SIDES[side].toLowerCase()}</LinkButton>}
          />
        ))}
      </div>
    </>
  );
}

const MEASURES: Record<string, (draw: Draw) => string | number> = {
  'Rivalries drawn': (draw) =>
    `${draw.rivalries.filter((each) => isDrawn(each, draw)).length} of ${draw.rivalries.length}`,
  'Rivalries played, on average': ({ rivalries }) =>
    rivalries.some(({ chanceNow }) => chanceNow === null)
      ? 'Needs ratings'
      : rivalries.reduce((sum, { chanceNow }) => sum + chanceNow!, 0).toFixed(1),
  'Musts broken': ({ brokenRules }) => brokenRules.length,
  'Players off their wished lines': (draw) => draw.missedPreferences.length - earlyMeetings(draw).length,
  'Early meetings of those kept apart': (draw) => {
    const early = earlyMeetings(draw);
    return early.length > 0 ? `${early.length}, from ${theRound(early[0].round!, draw.rounds)}` : 'None';
  },
};

function rowsOf(draws: readonly Draw[]): ReactNode[][] {
  const byId = draws.map(
    ({ rivalries }) => new Map(rivalries.map((rivalry) => [rivalry.rivalryId, rivalry])),
  );
  const all = [...new Map(byId.flatMap((rivalries) => [...rivalries])).values()];
  const fates = all.map((any) => [
    <b>{pairOf(any)}</b>,
    ...draws.map((draw, side) => {
      const rivalry = byId[side].get(any.rivalryId);
      if (!rivalry) return 'Not asked for';
      const fate = rivalry.state === 'PLAYED' || isDrawn(rivalry, draw) ? fateOf(rivalry, draw) : 'Left out';
      return rivalry.chanceNow ? `${fate}, ${percentage(rivalry.chanceNow)}` : fate;
    }),
  ]);
  return [...Object.entries(MEASURES).map(([name, measure]) => [name, ...draws.map(measure)]), ...fates];
}

function TitleChances({ a, b }: { a: Draw; b: Draw }): ReactNode {
  const [first, second] = [useTitleChances(a), useTitleChances(b)];
  if (!first || !second) return null;
  return (
    <Card title="Chances of the title">
      <Table
        label="Chances of the title"
        headings={['Player', ...SIDES]}
        rows={[...new Set([...first.keys(), ...second.keys()])]}
        cells={(name) => [
          <bdi>{name}</bdi>,
          ...[first, second].map((side) => percentage(side.get(name) ?? 0)),
        ]}
        pageSize={8}
      />
    </Card>
  );
}

/** By name, strongest first. */
function useTitleChances(draw: Draw): Map<string, number> | undefined {
  const chances = useAbout(draw, DrawChancesDocument, {}).data?.bracket?.chances;
  if (!chances) return undefined;
  const drawn = chances.filter(({ entrant }) => draw.entrantOn(entrant));
  return new Map(drawn.map(({ entrant, ofWinningNow }) => [draw.entrantOn(entrant)!.name, ofWinningNow]));
}
