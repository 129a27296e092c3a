import { useEffect, useId, type ReactNode } from 'react';

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Marquee`;
  }, [title]);
}

interface Headed {
  title: string;
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A screen outside any tournament. */
export function Page({
  title,
  about,
  actions,
  isNarrow,
  children,
}: Headed & { isNarrow?: boolean }): ReactNode {
  useTitle(title);
  return (
    <div className={`page stack roomy ${isNarrow ? 'narrow' : ''}`}>
      <header className="heading">
        <div>
          <h1>{title}</h1>
          {about && <p>{about}</p>}
        </div>
        <div className="row">{actions}</div>
      </header>
      {children}
    </div>
  );
}

export function Heading({ title, about, actions, id }: Headed & { id?: string }): ReactNode {
  return (
    <div className="heading">
      <div>
        <h2 id={id} dir="auto">
          {title}
        </h2>
        {about && <p>{about}</p>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Card({ children, ...heading }: Headed): ReactNode {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <Heading {...heading} id={id} />
      {children}
    </section>
  );
}

/** One line of a list: what it is, a detail below, and what can be done with it. */
export function Item({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="item">
      <div>
        <div className="item-title">{title}</div>
        {detail && <small>{detail}</small>}
      </div>
      <div className="row">{children}</div>
    </li>
  );
}
