import { InputError, type Fault } from '../../src/model/input-error';

/** Gathers the faults of every file and flag, so that one run reports them all. */
export class FaultList {
  private readonly faults: Fault[] = [];

  /** What `read` returns, or undefined once its faults are noted under `source`. */
  async check<Value>(source: string, read: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { path, message } of error.faults) {
        this.faults.push({ path: [source, path].filter(Boolean).join(': '), message });
      }
      return undefined;
    }
  }

  /** Throws an InputError if anything was wrong. */
  finish(): void {
    if (this.faults.length > 0) throw new InputError(this.faults);
  }
}
