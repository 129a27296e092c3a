import { markup, type Markup } from '../formats/export/markup';
import { percentage } from '../formats/export/percentage';
import { roundName } from '../model/bracket';
import type { LiveDraw } from '../model/live/live-draw';
import { rivalryFates, type RivalryFate } from '../model/live/rivalry-fates';

function inWords({ state, match, chance }: RivalryFate): string {
  if (state === 'PLAYED') return 'Played';
  if (state === 'LOST') return 'Will not be played';
  if (match?.rivalry !== undefined) return 'To be played';
  return chance === undefined ? 'Possible' : `Possible: ${percentage(chance)} chance`;
}

/** The rivalries that the draw has room for, in the order of their matches, which tells nothing of their weights. */
export function rivalriesView(draw: LiveDraw): Markup | undefined {
  const { players, rivalries, rounds } = draw.problem;
  const nameOf = (rank: number): Markup => markup`<bdi>${players[rank].name}</bdi>`;
  const rows = rivalryFates(draw)
    .flatMap((fate, index) => (fate.match ? [{ fate, match: fate.match, rivalry: rivalries[index] }] : []))
    .sort((a, b) => a.match.round - b.match.round || a.match.position - b.match.position)
    .map(
      ({ fate, match, rivalry }) =>
        markup`<tr class="${fate.state.toLowerCase()}" data-part>${[
          markup`<th scope="row">${nameOf(rivalry.winner)} v ${nameOf(rivalry.loser)}</th>`,
          markup`<td>${roundName(match.round, rounds)}</td><td>${inWords(fate)}</td>`,
        ]}</tr>\n`,
    );
  return rows.length === 0
    ? undefined
    : markup`<section class="rivalries"><h2>Rivalries</h2><table>\n${rows}</table></section>`;
}
