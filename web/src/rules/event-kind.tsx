import { useState, type ReactNode } from 'react';
import { UpdateTournamentDocument } from '../api/generated';
import { useTournament } from '../tournament/use-tournament';
import { FieldError, SelectField } from '../ui/fields';
import { Card } from '../ui/layout';
import { useSetting } from '../ui/settings';
import { isOfKind, KINDS, seedCount, type Kind, type Seeding } from './event-kinds';

export function EventKind(): ReactNode {
  const { seeds, tiers, players, rounds, canOrganise, edit } = useTournament();
  const { shown, choose, error } = useSetting<Seeding>({
    value: { seeds, tiers },
    save: (seeding) => edit(UpdateTournamentDocument, seeding),
  });
  // With few seeds, several kinds have the same rules.
  const [picked, setPicked] = useState<Kind>();
  const kind = [picked ?? KINDS[0], ...KINDS].find((each) => isOfKind(shown, each));

  function pick(next: Kind): void {
    setPicked(next);
    choose(next.seeding(Math.min(players.length, Math.max(2, next.share * 2 ** rounds))));
  }

  const usual = Array.from({ length: rounds }, (_, index) => Math.min(players.length, 2 << index));
  const counts = [...new Set([...usual, seedCount(shown)])].sort((a, b) => a - b);

  return (
    <Card title="Kind of event" about="It decides where the strongest players stand.">
      <fieldset className="kinds" disabled={!canOrganise}>
        <legend className="spoken">Kind of event</legend>
        {KINDS.map((each) => (
          <label key={each.name} className="check choice">
            <input type="radio" name="kind" checked={each === kind} onChange={() => pick(each)} />
            <span>
              {each.name}
              <small>{each.about}</small>
            </span>
          </label>
        ))}
        {kind && kind.share > 0 && (
          <SelectField
            label="How many are seeded"
            options={counts.map((number) => [
              String(number),
              number === players.length ? 'Everyone' : `The best ${number}`,
            ])}
            value={String(seedCount(shown))}
            onChoose={(number) => choose(kind.seeding(Number(number)))}
          />
        )}
      </fieldset>
      {!kind && <p className="quiet-text">The seeding is your own, as set under “Advanced”.</p>}
      {error && <FieldError>{error}</FieldError>}
    </Card>
  );
}
