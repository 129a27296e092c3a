import { Refusal } from '../../platform/refusal';
import type { Load } from '../loader';

/** For what was there earlier in the operation: if it is missing now, someone has just deleted it. */
export function mustExist<Value>(what: string, load: Load<Value | undefined>): Load<Value> {
  return async (context, key) => {
    const value = await load(context, key);
    if (value === undefined) throw Refusal.notFound(what);
    return value;
  };
}
