import {
  RemoveApartRulesDocument,
  RemovePlayersDocument,
  UpdateTournamentDocument,
  type PlayerFragment,
} from '../api/generated';
import { count, isolate } from '../lib/words';
import { seedCount, withSeedsUpTo } from '../rules/event-kinds';
import { useTournament } from '../tournament/use-tournament';
import { askFirst } from '../ui/confirm';

/**
 * Asks, and then removes players. The API refuses to leave a rule that no longer fits, so those that came from a
 * simple choice on the rules screen are first made to fit: the number of seeds, and a label that nobody else has.
 */
export function useRemovePlayers(): (leaving: readonly PlayerFragment[]) => void {
  const { players, seeds, tiers, apartRules, edit } = useTournament();

  return (leaving) => {
    const playerIds = new Set(leaving.map(({ id }) => id));
    const staying = players.filter(({ id }) => !playerIds.has(id));
    const labels = new Set(staying.flatMap((player) => player.labels.map(({ name }) => name)));
    const ruleIds = apartRules
      .filter(({ label }) => label !== null && !labels.has(label))
      .map(({ id }) => id);
    const hasTooManySeeds = Math.max(seeds ?? 0, seedCount({ seeds, tiers })) > staying.length;

    async function remove(): Promise<void> {
      if (hasTooManySeeds) {
        await edit(UpdateTournamentDocument, withSeedsUpTo({ seeds, tiers }, staying.length));
      }
      if (ruleIds.length > 0) await edit(RemoveApartRulesDocument, { ruleIds });
      await edit(RemovePlayersDocument, { playerIds: [...playerIds] });
    }

    const effects = [
      'Their rivalries go with them.',
      ruleIds.length > 0 && 'So does a rule that keeps nobody else apart.',
      hasTooManySeeds && 'There will be fewer seeds.',
      'Saved draws stay as they are: to take a player out of one, withdraw them there.',
    ];
    askFirst({
      title: `Remove ${leaving.length === 1 ? isolate(leaving[0].name) : count(leaving.length, 'player')}?`,
      effect: effects.filter(Boolean).join(' '),
      action: 'Remove',
      onConfirm: remove,
    });
  };
}
