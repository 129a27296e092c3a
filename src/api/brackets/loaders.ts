import {
  readDrawSources,
  readSharedSource,
  sizeOf,
  type DrawSource,
  type Stamps,
} from '../../tournaments/brackets/draw-sources';
import { WITHOUT_SNAPSHOT } from '../../tournaments/brackets/find-brackets';
import { playDraw } from '../../tournaments/brackets/load-draws';
import type { SavedDraw } from '../../tournaments/brackets/saved-draw';
import type { Context } from '../context';
import { defineLoader, defineRowLoader, type Load } from '../loader';
import { mustExist } from '../tournaments/must-exist';

export const loadBracket = defineRowLoader(({ db }, ids) =>
  db.bracket.findMany({ where: { id: { in: ids } }, ...WITHOUT_SNAPSHOT }),
);

export const loadBracketOfJob = defineLoader(async ({ db }, jobIds) => {
  const brackets = await db.bracket.findMany({ where: { solveJobId: { in: jobIds } }, ...WITHOUT_SNAPSHOT });
  return new Map(brackets.map((bracket) => [bracket.solveJobId!, bracket]));
});

const loadSource = defineLoader(async ({ db, meter }, ids) => {
  const sources = await readDrawSources(db, ids, (bytes) => meter.countRead(bytes));
  return new Map(sources.map((source) => [source.bracketId, source]));
});

const stampsKnownTo = (context: Context): Map<string, Stamps> =>
  context.remember(stampsKnownTo, () => new Map<string, Stamps>());

/** Spares an event the reading of a stamp that was read for all of the bracket's subscribers. */
export const noteStamps = (context: Context, stamps: Stamps): void =>
  void stampsKnownTo(context).set(stamps.bracketId, stamps);

export const loadDrawSource = mustExist('bracket', (context, id) => {
  const stamps = stampsKnownTo(context).get(id);
  if (!stamps) return loadSource(context, id);
  return context.remember(stamps, async () => {
    const source = await readSharedSource(context.db, stamps);
    if (source) context.meter.countRead(sizeOf(source));
    return source;
  });
});

/** What a snapshot weighs shows only when it is read, so an operation reads one at a time, and stops at its limit. */
function playFirstTime(context: Context, source: DrawSource): Promise<SavedDraw> {
  return context.remember(source, () =>
    context.inOrder(async () => {
      const saved = await playDraw(source);
      context.meter.countRead(source.snapshot.weight!);
      return saved;
    }),
  );
}

export const loadDraw: Load<SavedDraw> = async (context, id) => {
  const source = await loadDrawSource(context, id);
  const { json, snapshot } = source;
  const saved = await (snapshot.weight === undefined ? playFirstTime(context, source) : playDraw(source));
  await context.meter.paceBytes(json.length + snapshot.weight!);
  return saved;
};

/** By the id of the tournament. */
export const loadPublication = defineLoader(async ({ db }, tournamentIds) => {
  const publications = await db.publication.findMany({ where: { tournamentId: { in: tournamentIds } } });
  return new Map(publications.map((publication) => [publication.tournamentId, publication]));
});
