import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type FormEvent,
  type ReactNode,
} from 'react';
import type { Fault } from '../api/failure';
import { useAction } from '../api/use-action';
import type { Look } from './button';
import { Notice } from './notice';

/** What the named fields of a form hold. A box that is not ticked is absent, as is a button that was not pressed. */
export type Values = Readonly<Record<string, string>>;

interface FormState {
  readonly isBusy: boolean;
  readonly faults: readonly Fault[];
  /** The names of the fields that show their own faults. */
  readonly names: Set<string>;
}

const FormContext = createContext<FormState>({ isBusy: false, faults: [], names: new Set() });

const concerns = ({ path }: Fault, name: string): boolean => path.split(/\W+/).includes(name);

interface FormProps {
  onSubmit: (values: Values) => unknown;
  /** Empties the fields once the work is done. A failure always leaves them as they were typed. */
  resets?: boolean;
  className?: string;
  children: ReactNode;
}

/** Shows each fault beside the field that its path names, and the rest at its foot. */
export function Form({ onSubmit, resets, className = 'stack', children }: FormProps): ReactNode {
  const { run, isBusy, failure } = useAction();
  const [names] = useState(() => new Set<string>());
  const form = useRef<HTMLFormElement>(null);
  const faults = failure?.faults ?? [];
  const others = faults.filter((fault) => ![...names].some((name) => concerns(fault, name)));

  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [failure]);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React would pass it on to a form around the dialog that this one is in.
    event.stopPropagation();
    const values = Object.fromEntries(
      new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter),
    ) as Values;
    if ((await run(() => onSubmit(values))) && resets) form.current?.reset();
  }

  return (
    <form ref={form} className={className} onSubmit={(event) => void submit(event)}>
      <FormContext.Provider value={{ isBusy, faults, names }}>{children}</FormContext.Provider>
      {others.length > 0 && <Notice tone="danger">{others.map(({ message }) => message).join(' ')}</Notice>}
    </form>
  );
}

/** What the form's last failure says of one field. */
export function useFault(name: string | undefined): string | undefined {
  const { faults, names } = useContext(FormContext);
  useEffect(() => {
    if (!name) return undefined;
    names.add(name);
    return () => void names.delete(name);
  }, [name, names]);
  return name && faults.find((fault) => concerns(fault, name))?.message;
}

export function Submit({
  look = 'primary',
  disabled,
  children,
}: {
  look?: Look;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <button className={`button ${look}`} disabled={disabled} aria-busy={useContext(FormContext).isBusy}>
      {children}
    </button>
  );
}
