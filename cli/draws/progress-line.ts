import type { Progress } from '../../src/solver/outcome';
import { figure } from './figures';

/** A solve that ends sooner than this shows nothing, rather than a flicker. */
const REDRAW_MS = 200;
const ERASE = '\r\u001B[K';

export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line that follows a solve, on a terminal only. It keeps its own time, so it moves while the solver is silent. */
export class ProgressLine {
  private latest: Progress | undefined;
  private isShown = false;
  private readonly startedAt = performance.now();
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(private readonly screen: Screen) {
    if (screen.isTTY && process.env.TERM !== 'dumb') this.timer = setInterval(() => this.draw(), REDRAW_MS);
  }

  update(progress: Progress): void {
    this.latest = progress;
  }

  end(): void {
    clearInterval(this.timer);
    if (this.isShown) this.screen.write(ERASE);
  }

  private draw(): void {
    const { phase = 'starting', value, bound } = this.latest ?? {};
    const parts = [
      `${((performance.now() - this.startedAt) / 1000).toFixed(1)} s`,
      phase,
      value !== undefined && `best ${figure(value)}`,
      bound !== undefined && Number.isFinite(bound) && `bound ${figure(bound)}`,
      value === undefined ? 'Ctrl-C stops' : 'Ctrl-C keeps the best',
    ];
    // A line that wrapped could not be erased.
    const room = (this.screen.columns || 80) - 1;
    this.screen.write(ERASE + parts.filter(Boolean).join(' · ').slice(0, room));
    this.isShown = true;
  }
}
