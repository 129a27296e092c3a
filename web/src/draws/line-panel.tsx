import { useState, type ReactNode } from 'react';
import { DrawChancesDocument, RemovePlaceRulesDocument, type PlaceRuleFragment } from '../api/generated';
import { positionOf, roundNumbers } from '../lib/rounds';
import { isolate, percentage } from '../lib/words';
import { MatchDialog } from '../matches/match-dialog';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { CheckField } from '../ui/fields';
import { Icon } from '../ui/icon';
import { boxOf } from './bracket/boxes';
import { hasPlayed, isDecided, stageOf, type Draw, type Entrant, type Match } from './draw';
import { pinPlayer } from './pins';
import { PlacePlayer } from './place-player';
import type { Amendments } from './use-amendments';
import { useAbout } from './with-draw';

interface LinePanelProps extends Closable {
  draw: Draw;
  line: number;
  pin: PlaceRuleFragment | undefined;
  amendments: Amendments;
  onSwap: () => void;
}

/** Who stands on a line, the path ahead of them, and what an organiser can do about it. */
export function LinePanel(props: LinePanelProps): ReactNode {
  const { draw, line, onClose } = props;
  const { playerById, canOrganise } = useTournament();
  const entrant = draw.entrantOn({ line });
  const player = playerById.get(entrant?.playerId ?? '');
  const facts = [
    `Line ${line}`,
    player && `No. ${player.rank}`,
    ...(player?.labels.map(({ value }) => isolate(value)) ?? []),
    player?.rating && `Rated ${Math.round(player.rating)}`,
  ];
  return (
    <section className="card stack line-panel" aria-label="The chosen line">
      <div>
        <h3>
          <bdi>{entrant?.name ?? 'A bye'}</bdi>
        </h3>
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </div>
      {canOrganise && <LineActions {...props} entrant={entrant} />}
      {entrant && <Path draw={draw} line={line} />}
      <div className="dismiss">
        <Button look="quiet" icon="close" label="Close" onPress={onClose} />
      </div>
    </section>
  );
}

function Path({ draw, line }: { draw: Draw; line: number }): ReactNode {
  const [openId, setOpenId] = useState<string>();
  const chances = useAbout(draw, DrawChancesDocument, {}).data?.bracket?.chances;
  const own = chances?.find(({ entrant }) => entrant.line === line);
  const exit = draw.exits.get(line);
  const matches = roundNumbers(exit ?? draw.rounds).map((round) =>
    draw.matchAt(round, positionOf(line, round)),
  );

  function step(match: Match): ReactNode {
    const { seats, isRivalry, remark } = boxOf(match, draw);
    const side = positionOf(line, match.round - 1) & 1;
    const [self, other] = [seats[side], seats[1 - side]];
    const lead =
      { won: 'Beat', lost: 'Lost to' }[self.kind as string] ?? (other.kind === 'known' ? 'v' : 'Likely v');
    const isAhead = own && !isDecided(match) && self.kind !== 'known';
    return (
      <li key={match.id}>
        <button type="button" disabled={match.state === 'BYE'} onClick={() => setOpenId(match.id)}>
          <span>
            <small>{[stageOf(match, draw), remark && isolate(remark)].filter(Boolean).join(' · ')}</small>
            {other.kind === 'empty' ? other.name : `${lead} ${isolate(other.name)}`}
          </span>
          {isRivalry && self.line === line && (
            <span className="starred">
              <Icon name="star" />
              <span className="spoken">A rivalry</span>
            </span>
          )}
          {isAhead && <b>{percentage(own.ofReachingNow[match.round - 1])}</b>}
        </button>
      </li>
    );
  }

  return (
    <div>
      <ol className="path" aria-label="Their path">
        {matches.map(step)}
      </ol>
      {own && !exit && (
        <small>
          The figures are the chances of getting that far. Of the title: <b>{percentage(own.ofWinningNow)}</b>
          .
        </small>
      )}
      {openId && <MatchDialog draw={draw} id={openId} onClose={() => setOpenId(undefined)} />}
    </div>
  );
}

function LineActions({
  draw,
  line,
  entrant,
  pin,
  amendments,
  onSwap,
}: LinePanelProps & { entrant?: Entrant }): ReactNode {
  const tournament = useTournament();
  const [dialog, setDialog] = useState<'place' | 'withdraw'>();
  const close = (): void => setDialog(undefined);
  const isFree = !hasPlayed(draw, line);
  const playerId = entrant?.playerId;
  const togglePin = (): Promise<unknown> =>
    pin
      ? tournament.edit(RemovePlaceRulesDocument, { ruleIds: [pin.id] })
      : pinPlayer(tournament, playerId!, line);

  return (
    <div className="line-actions">
      {isFree && (
        <Button icon="swap" onPress={onSwap}>
          Swap
        </Button>
      )}
      {isFree && playerId && (
        <Button icon="pin" onPress={togglePin}>
          {pin ? 'Unpin' : 'Pin'}
        </Button>
      )}
      {isFree && <Button onPress={() => setDialog('place')}>{entrant ? 'Replace…' : 'Add a player…'}</Button>}
      {entrant && (
        <Button
          onPress={() =>
            entrant.status === 'ENTERED' ? setDialog('withdraw') : amendments.reinstate(entrant)
          }
        >
          {entrant.status === 'ENTERED' ? 'Withdraw…' : 'Reinstate'}
        </Button>
      )}
      {dialog === 'place' && <PlacePlayer {...{ draw, line }} place={amendments.place} onClose={close} />}
      {dialog === 'withdraw' && entrant && (
        <FormDialog
          title={`Withdraw ${isolate(entrant.name)}?`}
          action="Withdraw"
          look="danger"
          onSubmit={({ disqualified }) => amendments.withdraw(entrant, Boolean(disqualified))}
          onClose={close}
        >
          <p>
            They keep what they have won, and their next opponent gets a walkover. You can reinstate them.
          </p>
          <CheckField
            name="disqualified"
            label="They are disqualified"
            hint="Then they take no place in the standings."
          />
        </FormDialog>
      )}
    </div>
  );
}
