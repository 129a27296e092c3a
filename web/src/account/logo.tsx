import type { ReactNode } from 'react';
import icon from '../../../src/pages/assets/icon.svg';

export function Logo(): ReactNode {
  return (
    <span className="logo">
      <img src={icon} alt="" width={30} height={30} />
      Marquee
    </span>
  );
}
