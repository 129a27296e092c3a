import { constants, crc32, deflateRawSync } from 'node:zlib';
import type { Response } from 'express';
import { chooseGzip } from './body';

/** A piece of a stream. It is deflated on its own, so the same bytes fit anywhere in anyone's stream. */
export interface Piece {
  readonly plain: Uint8Array;
  readonly deflated: Uint8Array;
}

export function pieceOf(text: string): Piece {
  const plain = Buffer.from(text);
  return { plain, deflated: deflateRawSync(plain, { finishFlush: constants.Z_SYNC_FLUSH }) };
}

// From RFC 1952 and 1951: a header with no name or time, and an empty block that is marked as the last.
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
const LAST_BLOCK = Buffer.from([3, 0]);

/** A response of server-sent events, gzipped if the client takes that. A crowd needs no compressor for each member. */
export class EventStream {
  private readonly isGzipped: boolean;
  private checksum = 0;
  private length = 0;

  constructor(private readonly response: Response) {
    this.isGzipped = chooseGzip(response);
    // Without the second header, nginx would hold the events back.
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    if (this.isGzipped) response.write(GZIP_HEADER);
  }

  get isWritable(): boolean {
    return !this.response.writableNeedDrain && !this.response.writableEnded;
  }

  write({ plain, deflated }: Piece): void {
    if (this.response.writableEnded) return;
    this.response.write(this.isGzipped ? deflated : plain);
    if (!this.isGzipped) return;
    this.checksum = crc32(plain, this.checksum);
    this.length += plain.length;
  }

  end(): void {
    if (this.response.writableEnded) return;
    if (!this.isGzipped) return void this.response.end();
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(this.checksum, 0);
    trailer.writeUInt32LE(this.length >>> 0, 4);
    this.response.end(Buffer.concat([LAST_BLOCK, trailer]));
  }
}
