import type { ReactNode } from 'react';

const PATHS = {
  alert: 'M12 4 2.5 20h19zM12 10v4M12 17v.2',
  back: 'M15 5l-7 7 7 7',
  bracket: 'M3 6h8v12H3M11 12h10',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6 6 18',
  compare: 'M4 5h6v14H4zM14 5h6v14h-6z',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  dice: 'M4 4h16v16H4zM8 8h1v1H8zM15 8h1v1h-1zM11.5 11.5h1v1h-1zM8 15h1v1H8zM15 15h1v1h-1z',
  down: 'M6 9l6 6 6-6',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  edit: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  grip: 'M9 6h.1M15 6h.1M9 12h.1M15 12h.1M9 18h.1M15 18h.1',
  info: 'M12 3a9 9 0 1 0 .01 0zM12 11v5M12 8v.2',
  more: 'M5 12h.6M11.7 12h.6M18.4 12h.6',
  next: 'M9 5l7 7-7 7',
  open: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  people: 'M9 4a3.5 3.5 0 1 0 .01 0zM2.5 20c0-7 13-7 13 0M16 4.5c3 1 3 5 0 6M18 15c2.5 1 3.5 3 3.5 5',
  pin: 'M9 3h6l-.5 7 3.5 4H6l3.5-4zM12 14v7',
  plus: 'M12 5v14M5 12h14',
  print: 'M7 8V3h10v5M7 17H3V8h18v9h-4M7 14h10v7H7z',
  screen: 'M3 4h18v12H3zM8 20h8M12 16v4',
  star: 'M12 3.5l2.6 5.6 6 .7-4.4 4.2 1.2 6-5.4-3-5.4 3 1.2-6L3.4 9.8l6-.7z',
  swap: 'M8 20V4M4 8l4-4 4 4M16 4v16M12 16l4 4 4-4',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  trophy: 'M7 4h10v6a5 5 0 0 1-10 0zM7 6H3.5c0 4 1.5 5 3.5 5M17 6h3.5c0 4-1.5 5-3.5 5M12 15v5M8 20h8',
  upload: 'M12 16V5M7 9l5-5 5 5M5 20h14',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
