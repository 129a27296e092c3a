/**
 * An archive holds no real id. Each table's rows are numbered from 1, and every number gets a new id on import, so no
 * archive can refer to anything outside itself.
 */
import { v7 as newId } from 'uuid';
import type { Setup } from '../setup/setup';

/** The players and rivalries of the archive's problem take the first numbers, in their order. */
const numberedRows = ({ players, rivalries }: Setup): [string, readonly { id: string }[]][] => [
  ['Player', players],
  ['Rivalry', rivalries],
];

export class IdNumbers {
  private readonly tables = new Map<string, Map<string, number>>();

  constructor(setup: Setup) {
    for (const [table, rows] of numberedRows(setup)) for (const { id } of rows) this.of(table, id);
  }

  of(table: string, id: string): number {
    const numbers = this.tables.get(table) ?? new Map<string, number>();
    this.tables.set(table, numbers);
    if (!numbers.has(id)) numbers.set(id, numbers.size + 1);
    return numbers.get(id)!;
  }
}

interface NewRow {
  readonly id: string;
  readonly parentId: string;
}

export class NewIds {
  private readonly rows = new Map<string, NewRow>();

  constructor(private readonly setup: Setup) {
    for (const [table, rows] of numberedRows(setup)) {
      rows.forEach(({ id }, index) => this.add(table, index + 1, { id, parentId: setup.id }));
    }
  }

  add(table: string, number: number, row: NewRow): void {
    this.rows.set(`${table} ${number}`, row);
  }

  find(table: string, number: unknown): NewRow | undefined {
    return typeof number === 'number' ? this.rows.get(`${table} ${number}`) : undefined;
  }

  findOrMake(table: string, number: number): string {
    if (!this.find(table, number)) this.add(table, number, { id: newId(), parentId: this.setup.id });
    return this.find(table, number)!.id;
  }
}
