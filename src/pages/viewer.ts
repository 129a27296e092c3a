import type { Response } from 'express';
import type { DrawView } from './draw-view';

const RECONNECT_MS = 2000;
const POLL_MS = 20_000;

const events = new WeakMap<DrawView, Buffer>();

/** Encoded once, however many watch. */
function eventOf(view: DrawView): Buffer {
  const { version, title, content } = view;
  const event =
    events.get(view) ??
    Buffer.from(`id: ${version}\ndata: ${JSON.stringify({ title, content: content.text })}\n\n`);
  events.set(view, event);
  return event;
}

/** One open page, as a stream of server-sent events. Each event is the whole view, so any may be missed. */
export class Viewer {
  private wanted: DrawView | undefined;

  /** `version` is that of the view that the page already shows. */
  constructor(
    private readonly response: Response,
    private version: string | undefined,
  ) {
    // Without the second header, nginx would hold the events back.
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    response.write(`retry: ${Math.round(RECONNECT_MS * (1 + Math.random()))}\n\n`);
    response.on('drain', () => this.wanted && this.show(this.wanted));
  }

  /** A slow reader skips to the latest view, so no more than one is ever queued for it. */
  show(view: DrawView): void {
    this.wanted = view;
    if (view.version === this.version || !this.isWritable()) return;
    this.version = view.version;
    this.response.write(eventOf(view));
  }

  /** Keeps proxies from closing a quiet stream, and finds out a reader who has gone. */
  ping(): void {
    if (this.isWritable()) this.response.write(':\n\n');
  }

  /** The page's browser comes back in a moment. */
  end(): void {
    this.response.end();
  }

  /** The page's browser comes back after a while. */
  endForNow(): void {
    if (!this.response.writableEnded) this.response.end(`retry: ${POLL_MS}\nevent: later\ndata:\n\n`);
  }

  private isWritable(): boolean {
    return !this.response.writableNeedDrain && !this.response.writableEnded;
  }
}
