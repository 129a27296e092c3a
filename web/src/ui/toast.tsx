import { useEffect, type ReactNode } from 'react';
import type { Failure } from '../api/failure';
import { createStore, useStore } from '../lib/store';
import { Icon } from './icon';

const SHOWN_MS = 4000;

const latest = createStore<{ text: string; isFailure: boolean } | undefined>(undefined);

export const toast = (text: string): void => latest.set({ text, isFailure: false });

/** For a failure that has no field to stand beside. It stays until it is dismissed. */
export const toastFailure = ({ message }: Failure): void => latest.set({ text: message, isFailure: true });

export function Toasts(): ReactNode {
  const shown = useStore(latest);
  useEffect(() => {
    if (!shown || shown.isFailure) return undefined;
    const timer = setTimeout(() => latest.set(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div className="toasts" role="status">
      {shown && (
        <div className={`toast ${shown.isFailure ? 'failed' : ''}`}>
          <Icon name={shown.isFailure ? 'alert' : 'check'} />
          <p>{shown.text}</p>
          {shown.isFailure && (
            <button
              className="button quiet square"
              aria-label="Dismiss"
              onClick={() => latest.set(undefined)}
            >
              <Icon name="close" />
            </button>
          )}
        </div>
      )}
    </div>
  );
}
