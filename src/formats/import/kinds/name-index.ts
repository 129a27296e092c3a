import { InputError } from '../../../model/input-error';
import { isTooLong, nameFault, nameKey } from '../../../model/names';

/** Throws an InputError at `path` if this text cannot be a name. */
export function checkName(name: string, path: string): string {
  const fault = nameFault(name);
  if (fault) throw InputError.at(path, fault, isTooLong(name) ? 'LIMIT_EXCEEDED' : undefined);
  return name;
}

/** Numbers the names of a file as they turn up. A name is shown as it was first spelt. */
export class NameIndex {
  readonly names: string[] = [];
  private readonly bySpelling = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  add(name: string, path: string): number {
    const seen = this.bySpelling.get(name);
    if (seen !== undefined) return seen;
    const key = nameKey(checkName(name, path));
    const index = this.byKey.get(key) ?? this.names.push(name) - 1;
    this.byKey.set(key, index);
    this.bySpelling.set(name, index);
    return index;
  }
}
