import './draws.css';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/client';
import { Failure } from '../api/failure';
import { SaveDrawDocument } from '../api/generated';
import { count, inWords, isolate } from '../lib/words';
import { TooFewPlayers } from '../players/too-few-players';
import { useTournament, type Tournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { TextArea, TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { NamePicker } from '../ui/name-picker';
import { Missing } from '../ui/states';
import { boxesOfNames } from './bracket/boxes';
import { Bracket } from './bracket/bracket';

const BYE = /^(bye|[-–—])$/i;

const fold = (name: string): string => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

interface Lines {
  /** Null is a bye, and undefined a line that is open. */
  readonly slots: (string | null | undefined)[];
  readonly unplaced: Tournament['players'];
  readonly fault: string | undefined;
}

function readLines(text: string, { players, rounds }: Tournament): Lines {
  const size = 2 ** rounds;
  const unplaced = new Map(players.map((player) => [fold(player.name), player]));
  const known = new Set(unplaced.keys());
  const typed = text.split('\n').filter((line) => line.trim() !== '');
  let fault =
    typed.length > size ? `There are ${typed.length} lines here, and the draw has ${size}.` : undefined;
  const slots = Array.from({ length: size }, (_, slot) => {
    if (slot >= typed.length) return undefined;
    const key = fold(typed[slot]);
    const player = unplaced.get(key);
    if (unplaced.delete(key)) return player!.name;
    if (BYE.test(key)) return null;
    fault ??= `Line ${slot + 1}: “${isolate(typed[slot].trim())}” ${known.has(key) ? 'already has a line' : 'is not among the players'}.`;
    return undefined;
  });
  return { slots, unplaced: [...unplaced.values()], fault };
}

/** For a draw that came out of a hat, or out of another program. */
export function ByHandPage(): ReactNode {
  const { players, canOrganise } = useTournament();
  if (!canOrganise) return <Missing what="page" />;
  return players.length < 2 ? <TooFewPlayers /> : <ByHand />;
}

function ByHand(): ReactNode {
  const tournament = useTournament();
  const { id: tournamentId, players, rounds } = tournament;
  const [, navigate] = useLocation();
  // What was typed outlasts a reload, and a look at another screen.
  const draftKey = `by-hand:${tournamentId}`;
  const [text, setText] = useState(sessionStorage.getItem(draftKey) ?? '');
  const shownText = useDeferredValue(text);
  const { slots, unplaced } = useMemo(() => readLines(shownText, tournament), [shownText, tournament]);
  const boxes = useMemo(() => boxesOfNames(slots, tournament, false), [slots, tournament]);
  const nextLine = slots.indexOf(undefined) + 1;
  const byes = 2 ** rounds - players.length;

  function write(next: string): void {
    setText(next);
    sessionStorage.setItem(draftKey, next);
  }
  const append = (name: string): void => write(`${text.trimEnd()}\n${name}\n`.trimStart());

  async function save({ name }: Values): Promise<void> {
    const read = readLines(text, tournament);
    if (read.fault) throw Failure.at('slots', read.fault);
    if (read.unplaced.length > 0) {
      throw Failure.at(
        'slots',
        `Still without a line: ${inWords(read.unplaced.map((player) => player.name))}.`,
      );
    }
    const input = { tournamentId, name: name.trim() || null, slots: read.slots.map((slot) => slot ?? null) };
    const { saveDraw } = await send(SaveDrawDocument, { input });
    sessionStorage.removeItem(draftKey);
    navigate(`/draws/${saveDraw.id}`, { replace: true });
  }

  return (
    <div className="beside side-first form-first">
      <Card
        title="Enter a draw by hand"
        about={`From the top: ${count(players.length, 'player')} and ${count(byes, 'bye')}. It is saved even if it breaks a rule, and says which.`}
      >
        <div className="inline-form">
          <NamePicker
            label="Who is on the next line"
            placeholder={nextLine > 0 ? `Who is on line ${nextLine}?` : 'Every line is taken'}
            isBare
            items={unplaced}
            onPick={({ name }) => append(name)}
          />
          {byes > 0 && <Button onPress={() => append('bye')}>A bye</Button>}
        </div>
        <Form onSubmit={save}>
          <TextArea
            label="The lines"
            name="slots"
            rows={10}
            value={text}
            onChange={({ target }) => write(target.value)}
            hint={`Or paste them: one name a line, and “bye” for a bye. ${count(unplaced.length, 'player')} to go.`}
          />
          <TextField label="A name for it, if you like" name="name" />
          <Submit>Save the draw</Submit>
        </Form>
      </Card>
      <Bracket label="The draw so far" boxes={boxes} />
    </div>
  );
}
