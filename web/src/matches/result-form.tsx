import { useEffect, useRef, useState, type ReactNode } from 'react';
import { change } from '../api/client';
import { Failure } from '../api/failure';
import { ClearResultDocument, DrawDocument, ReportResultDocument } from '../api/generated';
import { useBasis } from '../api/use-basis';
import { hasResult, stageOf, type Draw, type Entrant, type Match } from '../draws/draw';
import { count, isolate, versus } from '../lib/words';
import { Button } from '../ui/button';
import type { Closable } from '../ui/dialog';
import { CheckField, TextField } from '../ui/fields';
import { Form, type Values } from '../ui/form';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { toast } from '../ui/toast';

/** Besides an entrant's id, what the button that was pressed can say. */
const NEITHER = 'neither';
const CLEAR = 'clear';

/** A change that waits for a yes, since results would be lost by it. */
interface Doubt {
  readonly words: string;
  readonly values: Values;
  readonly clearLaterResults: boolean;
}

/** Pressing a name makes them the winner, and is all that a result needs. */
export function ResultForm({ draw, match, onClose }: Closable & { draw: Draw; match: Match }): ReactNode {
  const onBasis = useBasis(match.version);
  const [doubt, setDoubt] = useState<Doubt>();
  const question = useRef<HTMLDivElement>(null);
  const entrants = match.entrants.map((entrant) => draw.entrantOn(entrant)!);
  const winner = draw.entrantOn(match.winner);

  const chosenIn = ({ choice }: Values): Entrant | undefined => entrants.find(({ id }) => id === choice);
  // On a small phone the question is below the edge of the screen.
  useEffect(() => void (doubt && question.current?.scrollIntoView({ block: 'nearest' })), [doubt]);

  async function store(values: Values, clearLaterResults: boolean): Promise<void> {
    const { choice, score, forfeit } = values;
    const chosen = chosenIn(values);
    await onBasis((expectedVersion): Promise<unknown> => {
      const terms = { matchId: match.id, expectedVersion, clearLaterResults };
      if (choice === CLEAR) return change(ClearResultDocument, { input: terms }, [DrawDocument]);
      const result = chosen
        ? { winnerId: chosen.id, score: score.trim() || null, forfeit: Boolean(forfeit) }
        : { winnerId: null };
      return change(ReportResultDocument, { input: { ...terms, ...result } }, [DrawDocument]);
    });
    toast(
      chosen
        ? `${isolate(chosen.name)} has won.`
        : choice === CLEAR
          ? 'The result is taken back.'
          : 'Both are out.',
    );
    onClose();
  }

  async function attempt(values: Values, clearLaterResults = false): Promise<void> {
    setDoubt(undefined);
    try {
      await store(values, clearLaterResults);
    } catch (error) {
      const later = Failure.of(error).matchIds.flatMap((id) => draw.matchById.get(id) ?? []);
      if (later.length === 0) throw error;
      const lost = later
        .map((each) => `${pairIn(each, draw)} (${stageOf(each, draw).toLowerCase()})`)
        .join(', ');
      const chosen = chosenIn(values);
      setDoubt({
        values,
        clearLaterResults: true,
        words: `${chosen ? `A win for ${isolate(chosen.name)}` : 'This'} also clears ${count(later.length, 'later result')}: ${lost}.`,
      });
    }
  }

  function submit(values: Values): unknown {
    const words = {
      [CLEAR]: 'The match will be open again.',
      [NEITHER]: 'Both are out, and nobody goes through.',
    }[values.choice];
    return words ? setDoubt({ words, values, clearLaterResults: false }) : attempt(values);
  }

  return (
    <Form onSubmit={submit}>
      {/* The focus starts here: in the field it would raise a phone's keyboard, and on a name a held key would give a result. */}
      <span className="spoken" tabIndex={-1} data-autofocus>
        {pairIn(match, draw)}
      </span>
      {/* Enter in a field presses the first button. It must not pick a winner. */}
      <button hidden name="choice" value={winner?.id} disabled={!winner} />
      <TextField label="Score, if you want one" name="score" defaultValue={match.score ?? ''} />
      <CheckField label="The loser did not play" name="forfeit" defaultChecked={match.state === 'FORFEIT'} />
      <fieldset className="winners">
        <legend>{hasResult(match) ? 'To correct it, press the winner' : 'Press the winner'}</legend>
        {entrants.map(({ id, name }) => (
          <button
            key={id}
            name="choice"
            value={id}
            className={`winner ${id === winner?.id ? 'seat-won' : ''}`}
          >
            <bdi>{name}</bdi>
            {id === winner?.id && <Icon name="check" />}
            <span className="spoken">{id === winner?.id ? 'has won' : 'wins'}</span>
          </button>
        ))}
      </fieldset>
      <div className="row">
        {match.state !== 'DOUBLE_FORFEIT' && (
          <button className="button plain" name="choice" value={NEITHER}>
            Neither played
          </button>
        )}
        {hasResult(match) && (
          <button className="button plain" name="choice" value={CLEAR}>
            Take the result back
          </button>
        )}
      </div>
      {doubt && (
        <div ref={question}>
          <Notice
            tone="danger"
            actions={
              <>
                <Button onPress={() => setDoubt(undefined)}>No</Button>
                <Button look="danger" onPress={() => attempt(doubt.values, doubt.clearLaterResults)}>
                  Yes, do it
                </Button>
              </>
            }
          >
            {doubt.words}
          </Notice>
        </div>
      )}
    </Form>
  );
}

const pairIn = ({ entrants }: Match, draw: Draw): string =>
  versus(entrants.map((entrant) => draw.entrantOn(entrant)?.name ?? 'someone'));
