import { useLocation } from 'wouter';
import { send } from '../api/client';
import {
  DrawLotDocument,
  PrepareLotDocument,
  SolveDocument,
  type DrawLotInput,
  type PrepareLotInput,
  type SolveTournamentInput,
} from '../api/generated';
import { useTournament } from '../tournament/use-tournament';

/** A search that has stopped improving ends after this long. */
export const STALL_SECONDS = 2;

export type SolveOptions = Omit<SolveTournamentInput, 'tournamentId'>;

export interface Solves {
  readonly arrange: (options?: SolveOptions) => Promise<void>;
  readonly prepareLot: (options?: Omit<PrepareLotInput, 'tournamentId'>) => Promise<void>;
  /** Arranges a draw, and then prepares a lot that plays the same rivalries. */
  readonly arrangeForLot: () => Promise<void>;
  readonly drawLot: (input: DrawLotInput) => Promise<void>;
}

/** Each starts a job, and goes to the screen that follows it. */
export function useSolves({ replace = false } = {}): Solves {
  const { id: tournamentId } = useTournament();
  const [, navigate] = useLocation();
  const follow = ({ job }: { job: { id: string } }, query = ''): void =>
    navigate(`/draws/making/${job.id}${query}`, { replace });
  const usual = { tournamentId, stallSeconds: STALL_SECONDS };
  return {
    arrange: async (options) => follow(await send(SolveDocument, { input: { ...usual, ...options } })),
    arrangeForLot: async () =>
      follow(await send(SolveDocument, { input: { ...usual, balance: false } }), '?then=lot'),
    async prepareLot(options) {
      // A job does not tell this, and a second try needs it.
      const query = options?.sameRivalriesAs ? `?like=${options.sameRivalriesAs}` : '';
      follow(await send(PrepareLotDocument, { input: { ...usual, ...options } }), query);
    },
    drawLot: async (input) => follow(await send(DrawLotDocument, { input })),
  };
}

/** With the same seed, arranging again would give the same draw. */
export const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);
