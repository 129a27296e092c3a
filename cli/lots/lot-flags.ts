import type { OutputFlags } from '../draws/output-flags';
import type { SearchFlags } from '../draws/read-solve-options';

export interface SettlingFlags extends SearchFlags {
  readonly sameRivalriesAs?: string;
}

export type PrepareFlags = SettlingFlags & Pick<OutputFlags, 'json' | 'out'>;

export interface NowFlags extends SettlingFlags, OutputFlags {
  readonly terms?: string;
}

export interface DrawFlags extends OutputFlags {
  readonly sha256?: string;
}
