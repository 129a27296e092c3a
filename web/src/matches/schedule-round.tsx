import { useEffect, useRef, useState, type ReactNode } from 'react';
import { refresh, send } from '../api/client';
import { Failure } from '../api/failure';
import { DrawDocument, UpdateMatchDocument } from '../api/generated';
import { isDecided, type Draw } from '../draws/draw';
import { readNumber } from '../lib/numbers';
import { roundOptions } from '../lib/rounds';
import { count } from '../lib/words';
import { Button } from '../ui/button';
import { FormDialog, type Closable } from '../ui/dialog';
import { CheckField, SelectField, TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { toast } from '../ui/toast';
import { localTime } from './schedule-form';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

/** Deals the open matches of a round out over the courts, from the top of the draw. */
export function ScheduleRound({ draw }: { draw: Draw }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onPress={() => setOpen(true)}>Set times and courts…</Button>
      {isOpen && <RoundForm draw={draw} onClose={() => setOpen(false)} />}
    </>
  );
}

function RoundForm({ draw, onClose }: Closable & { draw: Draw }): ReactNode {
  const [progress, setProgress] = useState<string>();
  // The matches are set one by one, which a large round makes slow enough to want to stop.
  const isClosed = useRef(false);
  useEffect(() => {
    isClosed.current = false;
    return () => void (isClosed.current = true);
  }, []);
  const open = draw.matches.filter((match) => !isDecided(match));
  const rounds = new Set(open.map(({ round }) => String(round)));

  async function save(values: Values): Promise<void> {
    const minutes = readNumber(values.minutes, 'minutes') ?? 0;
    if (minutes < 0 || minutes > 100_000) {
      throw Failure.at('minutes', 'Give 0 minutes or more, up to 100,000.');
    }
    const courts = values.courts.split(',').flatMap((court) => court.trim() || []);
    const dealt = open.filter(({ round }) => round === Number(values.round));
    const changes = dealt.flatMap(({ id, startsAt }, index) => {
      if (startsAt && !values.replaces) return [];
      const turn = Math.floor(index / Math.max(1, courts.length));
      const start = new Date(new Date(values.start).getTime() + turn * minutes * MINUTE_MS);
      return [{ matchId: id, startsAt: start.toISOString(), venue: courts[index % courts.length] }];
    });
    try {
      for (const [done, input] of changes.entries()) {
        if (isClosed.current) return;
        setProgress(`${done} of ${changes.length} are set.`);
        await send(UpdateMatchDocument, { input });
      }
    } finally {
      await refresh([DrawDocument]);
    }
    toast(`${count(changes.length, 'match has', 'matches have')} a new time.`);
  }

  return (
    <FormDialog title="Set times and courts" action="Set them" onSubmit={save} onClose={onClose}>
      <div className="columns">
        <SelectField
          label="Round"
          name="round"
          options={roundOptions(draw.rounds).filter(([round]) => rounds.has(round))}
          defaultValue={String(open.find(({ startsAt }) => !startsAt)?.round ?? '')}
        />
        <TextField
          label="First start"
          name="start"
          type="datetime-local"
          defaultValue={localTime(new Date(Math.ceil(Date.now() / HOUR_MS) * HOUR_MS))}
          required
        />
        <TextField label="Courts" name="courts" placeholder="Court 1, Court 2" hint="With commas between." />
        <TextField
          label="Minutes a match"
          name="minutes"
          inputMode="numeric"
          defaultValue={45}
          hint="With 0, all start at once."
        />
      </div>
      <CheckField label="Also change matches that have a time" name="replaces" />
      {progress && <p className="quiet-text">{progress}</p>}
    </FormDialog>
  );
}
