import { useRef } from 'react';
import { isConflict } from './failure';

/**
 * Makes a form's change depend on the version that was there when the form opened. If someone else has come between,
 * the change is refused once, with the typing kept, and the next try goes ahead from what they left.
 */
export function useBasis(
  version: number,
): <Data>(save: (expectedVersion: number) => Promise<Data>) => Promise<Data> {
  const basis = useRef<number | undefined>(version);
  return async (save) => {
    try {
      const data = await save(basis.current ?? version);
      basis.current = undefined;
      return data;
    } catch (error) {
      if (isConflict(error)) basis.current = undefined;
      throw error;
    }
  };
}
