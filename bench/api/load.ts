export type Action = () => Promise<unknown>;

/** One line of the report. */
export interface Figure {
  readonly name: string;
  /** The two measurements, in words. */
  readonly measured: string;
  readonly ratio: number;
  readonly target: { atLeast: number } | { atMost: number };
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const ms = (time: number): string => `${time.toFixed(2)} ms`;

/** The time of each of `count` calls, one after another. */
export async function timeEach(count: number, action: Action): Promise<number[]> {
  const times = [];
  while (times.length < count) {
    const startedAt = performance.now();
    await action();
    times.push(performance.now() - startedAt);
  }
  return times;
}

/** Makes `count` calls, `atOnce` at a time, and returns how many that was a second. */
export async function perSecond(count: number, atOnce: number, action: Action): Promise<number> {
  const startedAt = performance.now();
  let left = count;
  const lane = async (): Promise<void> => {
    while (left-- > 0) await action();
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
  return (1000 * count) / (performance.now() - startedAt);
}

/** Takes two kinds of sample in turn, so that a drift in the machine's speed reaches both alike. */
export async function inTurns(
  turns: number,
  ...samplers: [() => Promise<number | number[]>, () => Promise<number | number[]>]
): Promise<[number[], number[]]> {
  const samples: [number[], number[]] = [[], []];
  for (let turn = 0; turn < turns; turn++) {
    for (const side of [0, 1]) samples[side].push(...[await samplers[side]()].flat());
  }
  return samples;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);
