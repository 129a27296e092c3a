import { InputError } from '../../../model/input-error';
import { isTooLong, nameFault, nameKey } from '../../../model/names';
import { membersOf, spellingKey } from '../cells/names';
import type { Notes } from '../notes';

/** Throws an InputError at `path` if this text cannot be a name. */
export function checkName(name: string, path: string): string {
  const fault = nameFault(name);
  if (fault) throw InputError.at(path, fault, isTooLong(name) ? 'LIMIT_EXCEEDED' : undefined);
  return name;
}

/** Says that two spellings were taken for one, unless they differ only in case or in the order of a pair. */
export function noteSpellings(kept: string, other: string, notes: Notes): void {
  const keyOf = (name: string): string => membersOf(nameKey(name)).sort().join();
  if (kept !== other && keyOf(kept) !== keyOf(other)) notes.respell(other, kept);
}

/** Numbers the names of a file as they turn up. A name is shown as it was first spelt. */
export class NameIndex {
  readonly names: string[] = [];
  private readonly bySpelling = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  constructor(private readonly notes: Notes) {}

  add(name: string, path: string): number {
    const seen = this.bySpelling.get(name);
    if (seen !== undefined) return seen;
    const key = spellingKey(checkName(name, path));
    const index = this.byKey.get(key) ?? this.names.push(name) - 1;
    noteSpellings(this.names[index], name, this.notes);
    this.byKey.set(key, index);
    this.bySpelling.set(name, index);
    return index;
  }
}
