import { AmendmentFields, BracketAmendmentFields } from './amendment-fields';
import { AmendmentResolver } from './amendment-resolver';
import { AppraisalFields, BracketPreferenceFields } from './appraisal-fields';
import { BracketFields } from './bracket-fields';
import { BracketResolver } from './bracket-resolver';
import { EmbeddingResolver } from './embedding-resolver';
import { BracketHistoryFields, ResultChangeFields } from './result-history';
import { ResultResolver } from './result-resolver';
import { TournamentBracketFields } from './tournament-bracket-fields';

export const bracketResolvers = [
  BracketResolver,
  BracketFields,
  EmbeddingResolver,
  AppraisalFields,
  BracketPreferenceFields,
  TournamentBracketFields,
  ResultResolver,
  BracketHistoryFields,
  ResultChangeFields,
  AmendmentResolver,
  AmendmentFields,
  BracketAmendmentFields,
] as const;
