import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Job } from '../../solve-jobs/job';
import { drawCommand } from '../../solver/lot/lot-in-words';
import type { BracketRow } from '../../tournaments/brackets/find-brackets';
import { listLots, WITHOUT_TEXTS, type LotRow } from '../../tournaments/lots/find-lots';
import { Bracket } from '../brackets/bracket';
import { loadBracket, loadPublication } from '../brackets/loaders';
import { PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { defineLoader, defineRowLoader } from '../loader';
import { SolveJob } from '../solve-jobs/solve-job';
import { loadFingerprint, loadTournament } from '../tournaments/loaders';
import { mustExist } from '../tournaments/must-exist';
import { Tournament } from '../tournaments/tournament';
import { Lot, LotConnection } from './lot';

const loadLot = defineRowLoader(({ db }, ids) =>
  db.lot.findMany({ where: { id: { in: ids } }, ...WITHOUT_TEXTS }),
);

const loadLotOfBracket = defineLoader(async ({ db }, bracketIds) => {
  const lots = await db.lot.findMany({ where: { bracketId: { in: bracketIds } }, ...WITHOUT_TEXTS });
  return new Map(lots.map((lot) => [lot.bracketId!, lot]));
});

/** One at a time, so that the meter can stop a request for many large ones. */
const loadTerms = mustExist(
  'lot',
  defineLoader(async ({ db, meter }, ids) => {
    const found = new Map<string, string>();
    for (const id of ids) {
      const lot = await db.lot.findUnique({ where: { id }, select: { terms: true } });
      meter.countRead(lot?.terms.length ?? 0);
      if (lot) found.set(id, lot.terms);
    }
    return found;
  }),
);

@Resolver(() => Lot)
export class LotFields {
  @FieldResolver(() => Tournament, { description: 'The tournament, as it is now.' })
  tournament(@Root() { tournamentId }: LotRow, @Ctx() context: Context): Promise<Tournament> {
    return loadTournament(context, tournamentId);
  }

  @FieldResolver(() => String, {
    complexity: 500,
    description: 'All that it depends on but for its text: the JSON file that is published, to the byte.',
  })
  terms(@Root() { id }: LotRow, @Ctx() context: Context): Promise<string> {
    return loadTerms(context, id);
  }

  @FieldResolver(() => Boolean, {
    description: "True while the tournament's players or rules differ from those for which it was prepared.",
  })
  async isStale(@Root() { tournamentId, fingerprint }: LotRow, @Ctx() context: Context): Promise<boolean> {
    return (await loadFingerprint(context, tournamentId)) !== fingerprint;
  }

  @FieldResolver(() => Bracket, {
    nullable: true,
    description: 'The bracket that it gave; null until it is drawn, and if that has been deleted.',
  })
  async bracket(@Root() { bracketId }: LotRow, @Ctx() context: Context): Promise<BracketRow | undefined> {
    return bracketId === null ? undefined : loadBracket(context, bracketId);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Once it has its text: the command with which anybody can draw it again from its terms.',
  })
  command(@Root() { sha256, text }: LotRow): string | null {
    return text === null ? null : drawCommand(sha256, text);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Its page, which needs no account: once it is announced, or while its bracket is published.',
  })
  async publicUrl(@Root() lot: LotRow, @Ctx() context: Context): Promise<string | null> {
    if (lot.isImported) return null;
    const isPublic =
      lot.announcedAt !== null ||
      (await loadPublication(context, lot.tournamentId))?.bracketId === lot.bracketId;
    return isPublic ? `${context.requestInfo.origin}/lots/${lot.publicId}` : null;
  }
}

@Resolver(() => Tournament)
export class TournamentLotFields {
  @FieldResolver(() => LotConnection, { description: 'Its lots, newest first.' })
  lots(
    @Root() { id }: Tournament,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db }: Context,
  ): Promise<Connection<LotRow>> {
    return paginate(args, (page) => listLots(db, id, page));
  }
}

@Resolver(() => Bracket)
export class BracketLotField {
  @FieldResolver(() => Lot, {
    nullable: true,
    description: 'The lot that drew it, if its origin is LOT or LOT_ELSEWHERE.',
  })
  async lot(@Root() { id, origin }: BracketRow, @Ctx() context: Context): Promise<LotRow | undefined> {
    return origin === 'LOT' || origin === 'LOT_ELSEWHERE' ? loadLotOfBracket(context, id) : undefined;
  }
}

@Resolver(() => SolveJob)
export class JobLotField {
  @FieldResolver(() => Lot, {
    nullable: true,
    description: 'The lot that it draws, or that it has prepared.',
  })
  async lot(@Root() { lotId }: Job, @Ctx() context: Context): Promise<LotRow | undefined> {
    return lotId === null ? undefined : loadLot(context, lotId);
  }
}
