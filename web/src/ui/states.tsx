/** What stands in for content that is on its way, has failed, or does not exist. */
import type { ReactNode } from 'react';
import type { Reading } from '../api/use-read';
import { Button, LinkButton } from './button';
import { Icon, type IconName } from './icon';
import { Notice } from './notice';

interface EmptyProps {
  icon: IconName;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon, title, actions, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <span className="medallion">
        <Icon name={icon} />
      </span>
      <h2>{title}</h2>
      <p>{children}</p>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

/** The way back is to the open tournament, if there is one. */
export function Missing({ what, back = '/' }: { what: string; back?: string }): ReactNode {
  return (
    <Empty
      icon="info"
      title={`There is no such ${what}`}
      actions={<LinkButton to={back}>Go back</LinkButton>}
    >
      It may have been deleted, or you may not have been invited to it.
    </Empty>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status">
      <span className="spoken">Loading…</span>
      <i />
      <i />
      <i />
    </div>
  );
}

/** For work that started by itself, and so has no button at which to fail. */
export function FailureNotice({ failure, retry }: { failure: Error; retry: () => unknown }): ReactNode {
  return (
    <Notice tone="danger" actions={<Button onPress={retry}>Try again</Button>}>
      {failure.message}
    </Notice>
  );
}

export function Loaded<Data>({
  reading,
  children,
}: {
  reading: Reading<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, failure, reread } = reading;
  if (data) return children(data);
  if (!failure || failure.code === 'UNAUTHENTICATED') return <Loading />;
  return (
    <Empty
      icon="alert"
      title="This could not be loaded"
      actions={<Button onPress={reread}>Try again</Button>}
    >
      {failure.message}
    </Empty>
  );
}
