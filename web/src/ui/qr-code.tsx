import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** Scanners need four modules of white around a code. */
export const QR_OPTIONS = { border: 4, ecc: 'M' } as const;

export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { size, data } = encode(text, QR_OPTIONS);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label}>
      <path d={squares.join('')} />
    </svg>
  );
}
