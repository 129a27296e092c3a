/** The library. Everything here is a promise to keep; docs/library.md describes it. */
export { InputError, type Fault } from './model/input-error';
export type {
  ApartEntry,
  ByeRule,
  Goal,
  PlaceEntry,
  PlayerEntry,
  PredictionBasis,
  ProblemFile,
  RivalryEntry,
} from './model/problem-file';
export type { BrokenRule } from './model/broken-rules';
export type { MissedPreference } from './model/rules/rule';
export type { Chances, Score } from './model/score';
export { scoreDraw } from './model/score-draw';

export type { AlgorithmName } from './solver/algorithm';
export type { Conflict, Outcome, Progress, SolveOptions, SolveStatus } from './solver/outcome';
export { solve } from './solver/solve';

export { drawLot, type Lot } from './solver/lot/draw-lot';
export { prepareLot, type LotOptions, type PreparedLot } from './solver/lot/prepare-lot';
export type { LotTerms } from './solver/lot/terms';
export type { LotWay } from './solver/lot/version-1/draw';

export { arborescenceToBracket } from './solver/paper/library/arborescence-to-bracket';
export { bracketToArborescence } from './solver/paper/library/bracket-to-arborescence';
export {
  rankByFewestUpsets,
  type Ranking,
  type RankingOptions,
} from './solver/paper/library/rank-by-fewest-upsets';
export { reduceTournamentFixing } from './solver/paper/library/reduce-tournament-fixing';
