import type { Response } from 'express';
import { EventStream, pieceOf, type Piece } from './event-stream';
import type { ShownDraw } from './shown-draw';

const RECONNECT_MS = 2000;
const POLL_MS = 20_000;
const PING = pieceOf(':\n\n');
const LATER = pieceOf(`retry: ${POLL_MS}\nevent: later\ndata:\n\n`);

/** What a page says of itself when it connects. */
export interface Showing {
  readonly version: string | undefined;
  readonly takesPatches: boolean;
}

/** A view, and a shorter way to it from the one before. */
export interface Update {
  readonly draw: ShownDraw;
  readonly patch?: { readonly from: string; readonly event: Piece | undefined };
}

/** One open page. If it has missed an event, or takes no patches, it is sent the whole view. */
export class Viewer {
  private readonly stream: EventStream;
  private version: string | undefined;
  private wanted: Update | undefined;

  constructor(
    response: Response,
    private readonly showing: Showing,
  ) {
    this.version = showing.version;
    this.stream = new EventStream(response);
    this.stream.write(pieceOf(`retry: ${Math.round(RECONNECT_MS * (1 + Math.random()))}\n\n`));
    response.on('drain', () => this.wanted && this.show(this.wanted));
  }

  /** A slow reader skips to the latest view, so no more than one is ever queued for it. */
  show(update: Update): void {
    this.wanted = update;
    const { draw, patch } = update;
    if (draw.version === this.version || !this.stream.isWritable) return;
    const fits = this.showing.takesPatches && patch?.from === this.version;
    this.stream.write((fits ? patch?.event : undefined) ?? draw.event);
    this.version = draw.version;
  }

  /** Keeps proxies from closing a quiet stream, and finds out a reader who has gone. */
  ping(): void {
    if (this.stream.isWritable) this.stream.write(PING);
  }

  /** The page's browser comes back in a moment. */
  end(): void {
    this.stream.end();
  }

  /** The page's browser comes back after a while. */
  endForNow(): void {
    this.stream.write(LATER);
    this.stream.end();
  }
}
