/** A lot's record in an archive. It is checked to be one that can be drawn again, but is not drawn: that may take minutes. */
import { InputError } from '../../model/input-error';
import { disclosures } from '../../solver/lot/disclosures';
import { digestOf, readTerms, termsFile, type Terms } from '../../solver/lot/terms';
import { newPublicId } from '../brackets/publishing';
import { faultsUnder } from '../setup/read-given-problem';
import type { Snapshot } from '../snapshot';
import { oneLine, type Column, type Row } from './columns';

export const terms: Column = {
  write: (stored) => JSON.parse(stored as string) as unknown,
  read: (path, value) => faultsUnder(path, () => readTerms(value)),
};

export const lotText: Column = {
  read(path, value, reading) {
    const isPlain = typeof value === 'string' && /^[ -~]*$/.test(value) && /[a-z\d]/i.test(value);
    if (isPlain) return oneLine('text').read(path, value, reading);
    return reading.reader.expected(path, 'a text in ASCII, with a letter or a digit', value);
  },
};

export function completeLot(lot: Row, _lists: unknown, bracket: Row): Row {
  if (bracket.origin !== 'LOT_ELSEWHERE') {
    throw InputError.at('', 'Only a bracket whose origin is LOT_ELSEWHERE has a lot. Remove it.');
  }
  if ((lot.source === null) !== (lot.announcedAt === null)) {
    throw InputError.at('source', 'An announcement is a source and its announcedAt. Give both, or neither.');
  }
  const checked = lot.terms as Terms;
  return {
    tournamentId: bracket.tournamentId,
    terms: termsFile(checked.written),
    sha256: digestOf(checked),
    discloses: disclosures(checked),
    fingerprint: (bracket.snapshot as Snapshot).fingerprint,
    isImported: true,
    publicId: newPublicId(),
    snapshot: {},
  };
}
