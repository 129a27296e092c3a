import type { ReactNode } from 'react';
import { change } from '../api/client';
import { DrawDocument, UpdateMatchDocument } from '../api/generated';
import { useBasis } from '../api/use-basis';
import type { Match } from '../draws/draw';
import type { Closable } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';

/** A moment as a field for a date and time holds it: in the user's own zone. */
export function localTime(moment: Date): string {
  return new Date(moment.getTime() - 60_000 * moment.getTimezoneOffset()).toISOString().slice(0, 16);
}

export function ScheduleForm({ match, onClose }: Closable & { match: Match }): ReactNode {
  const onBasis = useBasis(match.version);

  async function save({ startsAt, venue, note }: Values): Promise<void> {
    const terms = {
      matchId: match.id,
      startsAt: startsAt ? new Date(startsAt).toISOString() : null,
      venue: venue.trim() || null,
      note: note.trim() || null,
    };
    await onBasis((expectedVersion) =>
      change(UpdateMatchDocument, { input: { ...terms, expectedVersion } }, [DrawDocument]),
    );
    onClose();
  }

  return (
    <Form onSubmit={save}>
      <div className="columns">
        <TextField
          label="Starts"
          name="startsAt"
          type="datetime-local"
          defaultValue={match.startsAt ? localTime(new Date(match.startsAt)) : ''}
        />
        <TextField label="Court" name="venue" defaultValue={match.venue ?? ''} />
      </div>
      <TextField label="Note" name="note" defaultValue={match.note ?? ''} hint="All three are public." />
      <div className="row end">
        <Submit>Save</Submit>
      </div>
    </Form>
  );
}
