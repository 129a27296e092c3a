import type { Slots } from '../../model/bracket';
import type { Answer } from '../shrink';

/** A bracket, a proof that there is none, or neither within the effort allowed. */
export type Decision = Slots | 'impossible' | 'open';

export const answerOf = (decision: Decision): Answer =>
  typeof decision === 'string' ? decision : 'possible';
