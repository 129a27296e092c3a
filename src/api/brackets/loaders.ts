import { WITHOUT_SNAPSHOT } from '../../tournaments/brackets/find-brackets';
import { loadDraws } from '../../tournaments/brackets/load-draws';
import { loadEntrants } from '../../tournaments/brackets/load-entrants';
import { defineListLoader, defineLoader, defineRowLoader } from '../loader';
import { mustExist } from '../tournaments/must-exist';

export const loadBracket = defineRowLoader(({ db }, ids) =>
  db.bracket.findMany({ where: { id: { in: ids } }, ...WITHOUT_SNAPSHOT }),
);

export const loadBracketOfJob = defineLoader(async ({ db }, jobIds) => {
  const brackets = await db.bracket.findMany({ where: { solveJobId: { in: jobIds } }, ...WITHOUT_SNAPSHOT });
  return new Map(brackets.map((bracket) => [bracket.solveJobId!, bracket]));
});

export const loadBracketEntrants = defineListLoader(
  ({ db }, bracketIds) => loadEntrants(db, bracketIds),
  ({ bracketId }) => bracketId,
);

export const loadDraw = mustExist(
  'bracket',
  defineLoader(
    async ({ db }, ids) => new Map((await loadDraws(db, ids)).map((saved) => [saved.row.bracketId, saved])),
  ),
);

/** By the id of the tournament. */
export const loadPublication = defineLoader(async ({ db }, tournamentIds) => {
  const publications = await db.publication.findMany({ where: { tournamentId: { in: tournamentIds } } });
  return new Map(publications.map((publication) => [publication.tournamentId, publication]));
});
