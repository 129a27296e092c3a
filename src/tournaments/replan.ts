import type { Transaction } from '../platform/database';

/**
 * Call this before writing or deleting many rows. A connection keeps its plans for checking foreign keys, and one
 * that was made while a table was small scans the whole table for each row, however large it has grown since.
 */
export async function replan(tx: Transaction): Promise<void> {
  await tx.$executeRaw`DISCARD PLANS`;
}
