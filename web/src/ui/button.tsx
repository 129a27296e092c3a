import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAction } from '../api/use-action';
import { Icon, type IconName } from './icon';
import { toastFailure } from './toast';

export type Look = 'plain' | 'primary' | 'quiet' | 'danger';

interface Face {
  look?: Look;
  icon?: IconName;
  children?: ReactNode;
}

interface ButtonProps extends Face {
  /** If it returns a promise, the button is busy until then, and tells of a failure. */
  onPress: () => unknown;
  /** For a button that shows only an icon, or whose words need their surroundings. */
  label?: string;
  disabled?: boolean;
}

export function Button({ onPress, look = 'plain', icon, label, disabled, children }: ButtonProps): ReactNode {
  const { run, isBusy } = useAction(toastFailure);
  return (
    <button
      type="button"
      className={`button ${look} ${children ? '' : 'square'}`}
      aria-label={label}
      title={children ? undefined : label}
      aria-busy={isBusy}
      disabled={disabled}
      onClick={() => void run(onPress)}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A link within the app, or with a whole address to a new tab. */
export function LinkButton({ to, look = 'plain', icon, children }: Face & { to: string }): ReactNode {
  const face = (
    <>
      {icon && <Icon name={icon} />}
      {children}
    </>
  );
  return URL.canParse(to) ? (
    <a className={`button ${look}`} href={to} target="_blank" rel="noreferrer">
      {face}
    </a>
  ) : (
    <Link className={`button ${look}`} to={to}>
      {face}
    </Link>
  );
}
