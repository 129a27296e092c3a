import { useEffect, useRef, useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { positionOf, roundName, roundNumbers } from '../../lib/rounds';
import { seedCount } from '../../rules/event-kinds';
import { useTournament } from '../../tournament/use-tournament';
import { Icon } from '../../ui/icon';
import type { Boxes, Seat } from './boxes';
import { positionsOn, type Sheet } from './sheets';

export interface SheetProps {
  label: string;
  boxes: Boxes;
  sheet: Sheet;
  /** Its path is lit, as is that of a line that is pointed at. */
  chosenLine?: number;
  pinnedLines?: ReadonlySet<number>;
  /** Lines to draw the eye to. */
  markedLines?: ReadonlySet<number>;
  onPress?: (seat: Seat, round: number, position: number) => void;
  /** One line has been dragged onto another. */
  onSwap?: (from: number, to: number) => void;
}

/** Longer names are set smaller. */
const LONG_NAME = 20;

const SPOKEN: Partial<Record<Seat['kind'], string>> = { won: 'won', lost: 'lost', expected: 'expected' };

/** From a seat's round, and its place in that round from the top. */
const ARROWS: Record<string, (round: number, row: number) => [number, number]> = {
  ArrowUp: (round, row) => [round, row - 1],
  ArrowDown: (round, row) => [round, row + 1],
  ArrowLeft: (round, row) => [round - 1, row * 2],
  ArrowRight: (round, row) => [round + 1, row >> 1],
};

/** One sheet of a bracket. It is one stop for the Tab key, and the arrow keys move within it. */
export function SheetView(props: SheetProps): ReactNode {
  const { label, boxes, sheet, chosenLine, pinnedLines, markedLines, onPress, onSwap } = props;
  const seeds = seedCount(useTournament());
  const frame = useRef<HTMLDivElement>(null);
  const dragged = useRef<number>();
  const [pointedLine, setPointedLine] = useState<number>();
  const [visited, setVisited] = useState<{ sheet: Sheet; at: string }>();
  const top = `${sheet.firstRound} ${2 * positionsOn(sheet, sheet.firstRound)[0]}`;
  const tabStop = visited?.sheet === sheet ? visited.at : top;
  const litLine = pointedLine ?? chosenLine;
  const litUntil = litLine ? lastRoundOf(litLine, boxes) : 0;

  useEffect(() => {
    const chosen = frame.current?.querySelector('.chosen:focus') ?? frame.current?.querySelector('.chosen');
    chosen?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosenLine]);

  function step(event: KeyboardEvent, round: number, row: number): void {
    const next = ARROWS[event.key]?.(round, row).join(' ');
    if (!next || event.altKey) return;
    event.preventDefault();
    frame.current?.querySelector<HTMLElement>(`[data-at="${next}"]`)?.focus();
  }

  function drop(event: DragEvent, line: number): void {
    if (!dragged.current || dragged.current === line) return;
    event.preventDefault();
    if (event.type === 'drop') onSwap?.(dragged.current, line);
  }

  function seatView(seat: Seat, round: number, row: number): ReactNode {
    const { name, kind, line, rank = Infinity, tag } = seat;
    const at = `${round} ${row}`;
    const ownLine = round === 1 ? line : undefined;
    const isChosen = line !== undefined && line === chosenLine;
    const looks = [`seat seat-${kind}`, isChosen && 'chosen', line && markedLines?.has(line) && 'marked'];
    const face = (
      <>
        {ownLine && <span className="seat-line">{ownLine}</span>}
        <bdi className={`seat-name ${name.length > LONG_NAME ? 'long' : ''}`}>{name}</bdi>
        {tag && <span className="seat-tag">{tag}</span>}
        {ownLine && pinnedLines?.has(ownLine) && (
          <>
            <Icon name="pin" />
            <span className="spoken">pinned</span>
          </>
        )}
        {rank <= seeds && (
          <span className="seat-seed">
            <span className="spoken">seed </span>
            {rank}
          </span>
        )}
        {SPOKEN[kind] && <span className="spoken">{SPOKEN[kind]}</span>}
      </>
    );
    const shared = {
      className: looks.filter(Boolean).join(' '),
      title: name.length > LONG_NAME ? name : undefined,
      onMouseEnter: () => setPointedLine(kind === 'empty' ? undefined : line),
      onMouseLeave: () => setPointedLine(undefined),
    };
    if (!onPress) {
      return (
        <div key={row} {...shared}>
          {face}
        </div>
      );
    }
    const dragging = onSwap &&
      line && {
        draggable: true,
        onDragStart: () => (dragged.current = line),
        onDragEnd: () => (dragged.current = undefined),
        onDragOver: (event: DragEvent) => drop(event, line),
        onDrop: (event: DragEvent) => drop(event, line),
      };
    return (
      <button
        key={row}
        type="button"
        {...shared}
        {...dragging}
        data-at={at}
        tabIndex={at === tabStop ? 0 : -1}
        aria-current={isChosen || undefined}
        onFocus={() => setVisited({ sheet, at })}
        onKeyDown={(event) => step(event, round, row)}
        onClick={() => onPress(seat, round, row >> 1)}
      >
        {face}
      </button>
    );
  }

  function boxView(round: number, position: number): ReactNode {
    const { seats, isRivalry, remark } = boxes.at(round, position);
    return (
      <div className={`box ${isRivalry ? 'rivalry' : ''}`}>
        {seats.map((seat, side) => seatView(seat, round, 2 * position + side))}
        <p className="box-remarks">
          {isRivalry && (
            <b>
              <Icon name="star" /> Rivalry
            </b>
          )}
          {remark && <bdi title={remark}>{remark}</bdi>}
        </p>
      </div>
    );
  }

  const rounds = roundNumbers(sheet.lastRound).slice(sheet.firstRound - 1);
  return (
    <div ref={frame} className="sheet" role="group" aria-label={label} tabIndex={onPress ? undefined : 0}>
      {rounds.map((round) => (
        <div key={round} className="sheet-round">
          <h3>{roundName(round, boxes.rounds)}</h3>
          <ol>
            {positionsOn(sheet, round).map((position) => {
              const isLit = round <= litUntil && positionOf(litLine!, round) === position;
              return (
                <li key={position} className={isLit ? (round < litUntil ? 'lit goes-on' : 'lit') : undefined}>
                  {boxView(round, position)}
                  {round === boxes.rounds && boxes.hasThirdPlace && (
                    <div className="third-place">
                      <h4>Third place</h4>
                      {boxView(round, 1)}
                    </div>
                  )}
                </li>
              );
            })}
          </ol>
        </div>
      ))}
    </div>
  );
}

/** The round in which a line's player has lost, or else the final. */
function lastRoundOf(line: number, { rounds, at }: Boxes): number {
  const hasLost = (round: number): boolean =>
    at(round, positionOf(line, round)).seats.some((seat) => seat.line === line && seat.kind === 'lost');
  return line > 2 ** rounds ? 0 : (roundNumbers(rounds).find(hasLost) ?? rounds);
}
