import { useRef, useState } from 'react';
import { Failure } from './failure';

export interface Action {
  readonly isBusy: boolean;
  readonly failure: Failure | undefined;
  /** Never rejects, and says whether the work was done. A second press during the first does nothing. */
  readonly run: (work: () => unknown) => Promise<boolean>;
  readonly forget: () => void;
}

/** The state of something that the user sets going. */
export function useAction(onFailure?: (failure: Failure) => void): Action {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const isRunning = useRef(false);

  async function run(work: () => unknown): Promise<boolean> {
    if (isRunning.current) return false;
    isRunning.current = true;
    setBusy(true);
    setFailure(undefined);
    try {
      await work();
      return true;
    } catch (error) {
      setFailure(Failure.of(error));
      onFailure?.(Failure.of(error));
      return false;
    } finally {
      isRunning.current = false;
      setBusy(false);
    }
  }
  return { isBusy, failure, run, forget: () => setFailure(undefined) };
}
