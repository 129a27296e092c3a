import { InputReader } from '../model/reading/input-reader';

/** Tournaments and brackets are named by the same rules as players. */
export function checkName(name: string): string {
  const reader = new InputReader();
  reader.name('name', name);
  reader.finish();
  return name;
}
