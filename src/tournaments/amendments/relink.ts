/** A player who is removed and added again has a new id. These lead a draw's entrants back to their players. */
import { InputError } from '../../model/input-error';
import { listInWords, nameKey, quote } from '../../model/names';
import { Refusal } from '../../platform/refusal';
import { pairKey, type SetupWith } from '../setup/setup';
import { fingerprintOf } from '../snapshot';
import { open, type Amended, type NamedPlayer, type OpenDraw } from './draft';

export interface Relinking {
  /** Default: by name. */
  readonly links?: readonly { readonly entrantId: string; readonly playerId: string }[] | null;
}

/** From the id that a removed player had, to the player who they are now. */
type Links = ReadonlyMap<string, NamedPlayer>;

const MOST_NAMED = 16;

export function relink(
  before: OpenDraw,
  { links: given }: Relinking,
  setup: SetupWith<'players' | 'rivalries'>,
): Amended | undefined {
  const links = given ? readLinks(before, given, setup.players) : linksByName(before, setup.players);
  if (links.size === 0) return undefined;
  const { snapshot, row } = withLinks(before, links);

  const idOfPair = new Map(
    setup.rivalries.map(({ id, firstId, secondId }) => [pairKey(firstId, secondId), id]),
  );
  const rivalryIds = before.saved.draw.problem.rivalries.map(
    ({ winner, loser }, index) =>
      idOfPair.get(pairKey(snapshot.playerIds[winner], snapshot.playerIds[loser])) ??
      snapshot.rivalryIds[index],
  );
  const names = new Map(before.row.entrants.map(({ playerId, name }) => [playerId, name]));
  // A new name comes first, so that it is never among those that the sentence leaves out.
  const isRenamed = ([id, { name }]: [string, NamedPlayer]): number => Number(names.get(id) !== name);
  const linked = [...links]
    .sort((a, b) => isRenamed(b) - isRenamed(a))
    .map((link) => (isRenamed(link) ? `${names.get(link[0])} (now ${link[1].name})` : link[1].name));
  return {
    snapshot: { ...snapshot, rivalryIds },
    row,
    kind: 'RELINK',
    summary: `${listInWords(linked, MOST_NAMED)} ${links.size > 1 ? 'were' : 'was'} linked to the list of players again. Nobody moved.`,
  };
}

/** The draw, with each entrant who is cut off linked to their namesake among these players, if they have one. */
export const linkedByName = (draw: OpenDraw, players: readonly NamedPlayer[]): OpenDraw =>
  withLinks(draw, linksByName(draw, players));

function linksByName({ row }: OpenDraw, players: readonly NamedPlayer[]): Links {
  const entered = new Set(row.entrants.map(({ playerId }) => playerId));
  const free = new Map(
    players.filter(({ id }) => !entered.has(id)).map((player) => [nameKey(player.name), player]),
  );
  const links = new Map<string, NamedPlayer>();
  // Of two namesakes, one who is on a line has the better claim.
  const byClaim = row.entrants.toSorted((a, b) => Number(a.slot === null) - Number(b.slot === null));
  for (const { playerId, name } of byClaim.filter(({ isCutOff }) => isCutOff)) {
    const player = free.get(nameKey(name));
    if (player) links.set(playerId, player);
    free.delete(nameKey(name));
  }
  return links;
}

function readLinks(
  { row }: OpenDraw,
  given: NonNullable<Relinking['links']>,
  players: readonly NamedPlayer[],
): Links {
  const entrantOf = new Map(row.entrants.map((entrant) => [entrant.id, entrant]));
  const playerOf = new Map(players.map((player) => [player.id, player]));
  const entered = new Set(row.entrants.map(({ playerId }) => playerId));
  const links = new Map<string, NamedPlayer>();
  given.forEach(({ entrantId, playerId }, index) => {
    const [entrant, player] = [entrantOf.get(entrantId), playerOf.get(playerId)];
    if (!entrant || !player) throw Refusal.notFound(entrant ? 'player' : 'entrant');
    if (entrant.playerId === playerId) return;
    if (!entrant.isCutOff || links.has(entrant.playerId)) {
      const message = `${quote(entrant.name)} already has a player. To put someone else on their line, use placeEntrant.`;
      throw InputError.at(`links[${index}].entrantId`, message);
    }
    if (entered.has(playerId)) {
      const message = `${quote(player.name)} already has an entrant in this draw. Choose another player.`;
      throw InputError.at(`links[${index}].playerId`, message);
    }
    entered.add(playerId);
    links.set(entrant.playerId, player);
  });
  return links;
}

function withLinks(draw: OpenDraw, links: Links): OpenDraw {
  if (links.size === 0) return draw;
  const snapshot = {
    ...draw.snapshot,
    playerIds: draw.snapshot.playerIds.map((id) => links.get(id)?.id ?? id),
  };
  const entrants = draw.row.entrants.map((entrant) => {
    const player = links.get(entrant.playerId);
    return player ? { ...entrant, playerId: player.id, name: player.name, isCutOff: false } : entrant;
  });
  return open({ snapshot, row: { ...draw.row, entrants, fingerprint: fingerprintOf(snapshot) } });
}
