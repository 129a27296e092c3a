import { BracketComparisonField } from './comparison';
import { BracketLotField, JobLotField, LotFields, TournamentLotFields } from './lot-fields';
import { LotResolver } from './lot-resolver';

export const lotResolvers = [
  LotResolver,
  LotFields,
  TournamentLotFields,
  BracketLotField,
  BracketComparisonField,
  JobLotField,
] as const;
