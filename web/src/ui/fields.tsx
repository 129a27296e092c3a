import { useId, type ComponentProps, type ReactNode } from 'react';
import { useFault } from './form';

export interface Labelled {
  label: string;
  /** Its name in the form's values, and in the path of a fault that is its own. */
  name?: string;
  hint?: ReactNode;
  error?: string;
  /** Leaves the label to screen readers, where the surroundings say it. */
  isBare?: boolean;
}

interface ControlProps {
  id: string;
  name?: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

/** A label, a hint and an error around any control. */
export function Field({
  label,
  name,
  hint,
  error,
  isBare,
  control,
}: Labelled & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const fault = useFault(name) || error;
  return (
    <div className="field">
      <label htmlFor={id} className={isBare ? 'spoken' : undefined}>
        {label}
      </label>
      {control({ id, name, 'aria-invalid': Boolean(fault), 'aria-describedby': `${id}-about` })}
      <div id={`${id}-about`} className="field-about">
        {fault ? <FieldError>{fault}</FieldError> : hint}
      </div>
    </div>
  );
}

export function FieldError({ children }: { children: string }): ReactNode {
  return (
    <p className="field-error" role="alert">
      {children}
    </p>
  );
}

export function TextField({
  label,
  name,
  hint,
  error,
  isBare,
  ...input
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field
      {...{ label, name, hint, error, isBare }}
      control={(props) => <input dir="auto" autoComplete="off" {...props} {...input} />}
    />
  );
}

export function TextArea({
  label,
  name,
  hint,
  error,
  isBare,
  ...area
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field
      {...{ label, name, hint, error, isBare }}
      control={(props) => <textarea rows={6} spellCheck={false} {...props} {...area} />}
    />
  );
}

/** Each value with its words, in order. */
export type Options<Value extends string = string> = readonly (readonly [Value, string])[];

export const optionsOf = <Value extends string>(words: Record<Value, string>): Options<Value> =>
  Object.entries(words) as [Value, string][];

interface SelectProps<Value extends string> extends Labelled {
  options: Options<Value>;
  value?: Value;
  defaultValue?: Value;
  onChoose?: (value: Value) => void;
}

export function SelectField<Value extends string>({
  options,
  value,
  defaultValue,
  onChoose,
  ...labelled
}: SelectProps<Value>): ReactNode {
  return (
    <Field
      {...labelled}
      control={(props) => (
        <select
          {...props}
          {...{ value, defaultValue }}
          onChange={({ target }) => onChoose?.(target.value as Value)}
        >
          {options.map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export function CheckField({
  label,
  hint,
  ...input
}: { label: ReactNode; hint?: ReactNode } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...input} />
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}
