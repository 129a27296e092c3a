/** A value or a bound, without the noise in its last digits. */
export const figure = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));

export const duration = (ms: number): string =>
  ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
