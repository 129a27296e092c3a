import type { ReactNode } from 'react';
import { Icon, type IconName } from './icon';

export type Tone = 'info' | 'good' | 'warning' | 'danger';

const ICONS: Record<Tone, IconName> = { info: 'info', good: 'check', warning: 'alert', danger: 'alert' };

interface NoticeProps {
  tone?: Tone;
  /** Buttons that deal with it. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', actions, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon name={ICONS[tone]} />
      <div className="notice-text">{children}</div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Badge({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}
