import * as Ariakit from '@ariakit/react';
import type { ReactNode } from 'react';
import { Failure } from '../api/failure';
import { Icon, type IconName } from './icon';
import { toastFailure } from './toast';

interface MenuProps {
  label: string;
  /** What the button shows. Default: three dots. */
  face?: ReactNode;
  children: ReactNode;
}

export function Menu({ label, face, children }: MenuProps): ReactNode {
  return (
    <Ariakit.MenuProvider placement="bottom-end">
      <Ariakit.MenuButton
        className={face ? 'button plain' : 'button plain square'}
        aria-label={face ? undefined : label}
      >
        {face ?? <Icon name="more" />}
        {face && <Icon name="down" />}
      </Ariakit.MenuButton>
      <Ariakit.Menu className="popover" aria-label={label} gutter={4} fixed unmountOnHide>
        {children}
      </Ariakit.Menu>
    </Ariakit.MenuProvider>
  );
}

interface MenuItemProps {
  onPress: () => unknown;
  icon?: IconName;
  isDangerous?: boolean;
  children: ReactNode;
}

export function MenuItem({ onPress, icon, isDangerous, children }: MenuItemProps): ReactNode {
  async function press(): Promise<void> {
    try {
      await onPress();
    } catch (error) {
      toastFailure(Failure.of(error));
    }
  }
  return (
    <Ariakit.MenuItem className={`option ${isDangerous ? 'dangerous' : ''}`} onClick={() => void press()}>
      {icon && <Icon name={icon} />}
      {children}
    </Ariakit.MenuItem>
  );
}
