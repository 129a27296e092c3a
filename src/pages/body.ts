import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Response } from 'express';

/** A response's body, encoded and compressed once however many are sent it. */
export interface Body {
  readonly plain: Uint8Array;
  readonly gzipped: Uint8Array;
  readonly etag: string;
}

export function packBody(text: string): Body {
  const plain = Buffer.from(text);
  return {
    plain,
    gzipped: gzipSync(plain),
    etag: `W/"${createHash('sha256').update(plain).digest('base64url')}"`,
  };
}

/** Says in the response's headers whether it will be gzipped. */
export function chooseGzip(response: Response): boolean {
  const isGzipped = response.req.acceptsEncodings('gzip', 'identity') === 'gzip';
  response.vary('Accept-Encoding');
  if (isGzipped) response.set('Content-Encoding', 'gzip');
  return isGzipped;
}

export function sendBody(response: Response, { plain, gzipped, etag }: Body): void {
  const bytes = chooseGzip(response) ? gzipped : plain;
  response.set('ETag', etag).send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
