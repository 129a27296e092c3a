/** Too many connections, a lock that was not to be had, and a deadlock; then Prisma's codes for the first and last. */
const CODES = new Set<unknown>(['53300', '55P03', '40P01', 'P2037', 'P2034']);
/** The pool and Prisma give no code of their own to a wait for a connection that ran out. */
const WAITS = /timeout exceeded when trying to connect|Unable to start a transaction in the given time/;

interface DatabaseError extends Error {
  readonly code?: unknown;
  readonly cause?: { originalCode?: unknown };
  readonly meta?: { driverAdapterError?: { cause?: { originalCode?: unknown } } };
}

/** Its own code, and PostgreSQL's if Prisma has wrapped it. */
function codesOf(error: unknown): unknown[] {
  const { code, meta, cause } = (error ?? {}) as DatabaseError;
  return [code, (meta?.driverAdapterError?.cause ?? cause)?.originalCode];
}

export const isDiskFull = (error: unknown): boolean => codesOf(error).includes('53100');

/** Whether the database had no room for a statement, so that it did nothing and may well succeed later. */
export function isOverload(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, message } = error as DatabaseError;
  if (codesOf(error).some((each) => CODES.has(each))) return true;
  return (code === undefined || code === 'P2028') && WAITS.test(message);
}
